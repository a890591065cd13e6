// Times the problems on given composition series as the order grows, and prints a Markdown table.
// `cargo xtask bench` builds what it needs and runs it.

import assert from "node:assert/strict";
import { solve } from "../../dist/npm/cosetree.js";
import { seriesFamilies } from "./table-families.mjs";

const row = (cells) => console.log(`| ${cells.join(" | ")} |`);
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

/** The best of three runs. Reading and checking the tables counts too. */
function timed(request) {
  const runs = [0, 1, 2].map(() => {
    const began = performance.now();
    return { response: solve(request), milliseconds: performance.now() - began };
  });
  return runs.sort((one, other) => one.milliseconds - other.milliseconds)[0];
}

/** The e for which time is most nearly proportional to order^e, by least squares on logarithms. */
function exponent(orders, times) {
  const [xs, ys] = [orders.map(Math.log), times.map(Math.log)];
  const spread = (others) => mean(xs.map((x, at) => (x - mean(xs)) * others[at]));
  return spread(ys) / spread(xs);
}

const keeping = ([own], method) => ({ problem: "series-automorphisms", ...own, method });
const matching = ([from, to], method) => ({
  problem: "series-isomorphism",
  from: from.table,
  fromSeries: from.series,
  to: to.table,
  toSeries: to.series,
  method,
});

row([
  "Family",
  "Largest",
  "Automorphisms",
  "Keep, up",
  "Keep, down",
  "Match, up",
  "Match, down",
  "Enumeration",
]);
row(["---", ...Array(7).fill("--:")]);
for (const { name, sizes } of seriesFamilies()) {
  const orders = sizes.map(({ order }) => order);
  const answers = sizes.map(({ copies }) => solve(keeping(copies)).order);
  const cells = [keeping, matching].flatMap((request) =>
    ["bottom-up", "top-down"].map((method) => {
      const times = sizes.map(({ copies }, at) => {
        const { response, milliseconds } = timed(request(copies, method));
        assert.ok(response.found ?? (response.order && response.order === answers[at]), name);
        return milliseconds;
      });
      return `${Math.round(times.at(-1))} ms, n^${exponent(orders, times).toFixed(1)}`;
    }),
  );
  const beyond = sizes.find(({ copies }, at) => {
    const { order, error } = solve(keeping(copies, "generators"));
    assert.ok(error || order === answers[at], name);
    return error;
  });
  const baseline = beyond ? `gives up at ${beyond.order}` : "finishes";
  row([name, orders.at(-1), Number(answers.at(-1)).toPrecision(2), ...cells, baseline]);
}
console.log();
