// The package in dist/npm, as a Node program meets it.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import * as cosetree from "../../dist/npm/cosetree.js";

const { solve } = cosetree;
const local = (path) => fileURLToPath(new URL(path, import.meta.url));

/** Runs Node in a new project that has the package and `files`, and returns what it prints. */
function inProject(files, ...args) {
  const project = mkdtempSync(join(tmpdir(), "cosetree-"));
  try {
    cpSync(local("../../dist/npm"), join(project, "node_modules/cosetree"), { recursive: true });
    for (const [name, text] of Object.entries(files)) writeFileSync(join(project, name), text);
    return execFileSync(process.execPath, args, { cwd: project, encoding: "utf8" }).trim();
  } finally {
    rmSync(project, { recursive: true });
  }
}

test("exports nothing but solve and its loaders", () => {
  assert.deepEqual(Object.keys(cosetree), ["init", "initSync", "solve"]);
});

test("has the crate's version", () => {
  const { version } = JSON.parse(readFileSync(local("../../dist/npm/package.json")));
  assert.ok(readFileSync(local("../../Cargo.toml"), "utf8").includes(`\nversion = "${version}"`));
});

test("answers straight after import, in plain objects and numbers", () => {
  assert.deepEqual(solve({ problem: "order", group: "M24" }), { order: "244823040" });
  assert.deepEqual(solve({ problem: "orbits", group: "(1,7,3)" }), { orbits: [[1, 3, 7]] });
});

test("searches deep trees without running out of stack", () => {
  const swaps = Array.from({ length: 400 }, (_, i) => `(${2 * i + 1},${2 * i + 2})`);
  const answer = solve({ problem: "set-stabilizer", group: swaps.join(", "), set: "{1}" });
  assert.equal(answer.order, String(2n ** 399n));
});

test("returns faults and goes on", () => {
  assert.equal(solve({ problem: "order", group: "(1,2" }).error.field, "group");
  for (const request of [
    undefined,
    null,
    7,
    {},
    { problem: "?" },
    { problem: "order", seed: 1n },
  ]) {
    assert.match(solve(request).error.message, /\w/);
  }
  assert.equal(solve({ problem: "order", group: "S4" }).order, "24");
});

test("recovers from running out of memory", () => {
  const program = `import { solve } from "cosetree";
    const failed = solve({ problem: "order", group: " ".repeat(2 ** 26) });
    console.log(failed.error.message, solve({ problem: "order", group: "S4" }).order);`;
  const printed = inProject({ "main.mjs": program }, "--wasm-max-mem-pages=768", "main.mjs");
  assert.match(printed, /^The engine failed.* 24$/);
});

for (const load of ["await init()", "await init({ module })", "initSync({ module })"]) {
  test(`loads by ${load}`, () => {
    const program = `import { readFileSync } from "node:fs";
      import { init, initSync, solve } from "cosetree";
      const module = readFileSync(new URL(import.meta.resolve("cosetree/cosetree_bg.wasm")));
      ${load};
      console.log(solve({ problem: "order", group: "A5" }).order);`;
    assert.equal(inProject({ "main.mjs": program }, "main.mjs"), "60");
  });
}

test("its types accept good requests and refuse bad ones", () => {
  const program = `import { type Request, type Response, solve } from "cosetree";
    const request: Request = { problem: "order", group: "S4", strategy: { subgroup: false } };
    const response: Response = solve(request);
    export const order: string | undefined = response.order;
    // @ts-expect-error
    solve({ problem: "no-such-problem" });`;
  const tsc = local("../../www/node_modules/typescript/bin/tsc");
  const options = ["--noEmit", "--strict", "--module", "nodenext", "--lib", "es2022"];
  assert.equal(inProject({ "main.mts": program }, tsc, ...options, "main.mts"), "");
});
