// Timing cases beside peers, as a Markdown table. The answers must agree.

import assert from "node:assert/strict";

export function timed(answer) {
  const began = performance.now();
  const response = answer();
  return { milliseconds: performance.now() - began, response };
}

const mean = (ratios) => Math.exp(ratios.reduce((sum, r) => sum + Math.log(r), 0) / ratios.length);
export const short = (number) => (number >= 10 ? Math.round(number).toString() : number.toFixed(1));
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
