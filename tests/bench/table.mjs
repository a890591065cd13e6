// Timing cases beside peers, as a Markdown table. The answers must agree.

import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";

export function timed(answer) {
  const began = performance.now();
  const response = answer();
  return { milliseconds: performance.now() - began, response };
}

const mean = (ratios) => Math.exp(ratios.reduce((sum, r) => sum + Math.log(r), 0) / ratios.length);
const short = (number) => (number >= 10 ? Math.round(number).toString() : number.toFixed(1));
const row = (cells) => console.log(`| ${cells.join(" | ")} |`);

export function table(cases, ours, peers) {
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

export function printPeakMemory() {
  // Linux lets maxRSS inherit the peak of the process that started this one, which may be cargo.
  const status = existsSync("/proc/self/status") ? readFileSync("/proc/self/status", "utf8") : "";
  const kilobytes = status.match(/VmHWM:\s*(\d+)/)?.[1] ?? process.resourceUsage().maxRSS;
  console.log(`Peak memory of this process: ${short(kilobytes / 1024)} MB\n`);
}
