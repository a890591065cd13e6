// Times the black-box method on the paper's large problems, and counts its incomplete answers.
// `cargo xtask bench` builds what it needs and runs it.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { filmNormalizer, initSync } from "../../www/engine/generated/methods.js";

const SEEDS = 100;
const read = (path) => readFileSync(new URL(`../../www/${path}`, import.meta.url));
const LARGE = JSON.parse(read("app/two-normalizers/large.json"));

const pairs = (from, count) =>
  Array.from({ length: count }, (_, at) => `(${from + 2 * at},${from + 2 * at + 1})`);
const small = (title, group, subgroup, order, field) => ({ title, group, subgroup, order, field });

// Each has too many conjugates for them to be counted, so nothing mends a miss.
const SMALL = [
  small(
    "2³ in Sym(12)",
    "S12",
    `${pairs(1, 4).join("")}, (1,3)(2,4)(5,7)(6,8), (1,5)(2,6)(3,7)(4,8)`,
    1344 * 24,
  ),
  small("D8 × C4 in Alt(14)", "A14", "(1,2,3,4)(5,6), (1,3)(5,6), (7,8,9,10)(11,12)", 256),
  small(
    "Inside a normal 2-subgroup",
    "C2 wr S20",
    pairs(1, 10).join(""),
    2n ** 20n * 3628800n ** 2n,
  ),
  small(
    "An odd quotient in a product",
    "A5 x A5 x A5 x A5 x A5 x A5",
    [0, 5, 10, 15, 20, 25]
      .map(
        (at) =>
          `(${at + 1},${at + 2})(${at + 3},${at + 4}), (${at + 1},${at + 3})(${at + 2},${at + 4})`,
      )
      .join(", "),
    12 ** 6,
  ),
  small("A Sylow 2-subgroup of Sym(16)", "S16", "C2 wr C2 wr C2 wr C2", 2 ** 15),
  small(
    "The regular 2³ in GL(8,2)",
    "GL(8,2)",
    `${pairs(1, 4).join("")}, (1,3)(2,4)(5,7)(6,8), (1,5)(2,6)(3,7)(4,8)`,
    2 ** 7 * 168,
    "2",
  ),
  small("The regular C8 in GL(8,3)", "GL(8,3)", "(1,2,3,4,5,6,7,8)", 2 * 2 * 8 ** 3 * 4, "3"),
];

function solve({ group, subgroup, field }, seed, onProgress = () => {}) {
  const request = { problem: "two-normalizer", group, subgroup, field, seed };
  const began = performance.now();
  const { response } = filmNormalizer({ request, usesColours: true, isFilmed: false }, onProgress);
  assert.equal(response.error, undefined);
  return { order: response.order, milliseconds: performance.now() - began };
}

initSync({ module: read("engine/generated/methods_bg.wasm") });

for (const problem of LARGE) {
  let [last, began] = [-1, performance.now()];
  const { order } = solve(problem, 1, ({ say, done }) => {
    if (done !== last)
      console.error(`${problem.title}, ${Math.round(performance.now() - began)} ms: ${say}`);
    last = done;
  });
  assert.equal(order, problem.order, problem.title);
}

console.log(`\n| Case | Order of N | Median, ms | Slowest, ms | Incomplete of ${SEEDS} |`);
console.log("|---|--:|--:|--:|--:|");
for (const problem of [...LARGE, ...SMALL]) {
  const runs = Array.from({ length: SEEDS }, (_, seed) => solve(problem, seed + 1));
  for (const { order } of runs)
    assert.equal(BigInt(problem.order) % BigInt(order), 0n, problem.title);
  const times = runs.map(({ milliseconds }) => Math.round(milliseconds)).sort((a, b) => a - b);
  const short = runs.filter(({ order }) => order !== String(problem.order)).length;
  console.log(
    `| ${[problem.title, problem.order, times[SEEDS / 2], times.at(-1), short].join(" | ")} |`,
  );
}
