// Times the engine beside its peers, checks that the answers agree, and prints Markdown tables.
// `cargo xtask bench` builds what it needs and runs it.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { solve } from "../../dist/npm/cosetree.js";
import { graphCases, groupCases } from "./families.mjs";
import { bliss, gap, traces } from "./peers.mjs";

const COMMAND = fileURLToPath(new URL("../../target/release/cosetree", import.meta.url));

function timed(answer) {
  const began = performance.now();
  const response = answer();
  return { milliseconds: performance.now() - began, response };
}

const inWasm = (request) => timed(() => solve(request));
const natively = (request) =>
  timed(() => {
    const options = { input: JSON.stringify(request), encoding: "utf8", maxBuffer: 1 << 28 };
    return JSON.parse(spawnSync(COMMAND, ["batch"], options).stdout);
  });

const mean = (ratios) => Math.exp(ratios.reduce((sum, r) => sum + Math.log(r), 0) / ratios.length);
const short = (number) => (number >= 10 ? Math.round(number).toString() : number.toFixed(1));
const row = (cells) => console.log(`| ${cells.join(" | ")} |`);

function table(cases, ours, peers) {
  const names = Object.keys(peers);
  row(["Case", "cosetree, ms", ...names.map((name) => `${name} ÷ cosetree`)]);
  row(["---", "--:", ...names.map(() => "--:")]);
  const ratios = names.map(() => []);
  for (const { name, request } of cases) {
    const { milliseconds, response } = ours(request);
    assert.equal(response.error, undefined, name);
    const cells = Object.values(peers).map((peer, column) => {
      const theirs = peer(request);
      if (!theirs) return "not installed";
      if (theirs.answer)
        assert.equal(String(response.order ?? response.found), theirs.answer, name);
      ratios[column].push(theirs.milliseconds / milliseconds);
      return `${theirs.isOut ? "over " : ""}${short(theirs.milliseconds / milliseconds)}`;
    });
    row([name.replace("/", ": "), short(milliseconds), ...cells]);
  }
  row([
    "**Geometric mean**",
    "",
    ...ratios.map((all) => (all.length ? `**${short(mean(all))}**` : "")),
  ]);
  console.log();
}

// The first calls compile the module, which the peers' times leave out as well.
solve({ problem: "normalizer", group: "M24", subgroup: "M12" });
table(groupCases(), inWasm, { GAP: gap });
console.log(`Peak memory of this process: ${short(process.resourceUsage().maxRSS / 1024)} MB\n`);
table(graphCases(), natively, { bliss, Traces: traces });
