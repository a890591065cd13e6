import { expect, test } from "vitest";
import { caiFurerImmerman, frucht, rook, shrikhande } from "./classics";
import { SIDE, type Spot } from "./geometry";
import { springLayout } from "./layout";
import { carryLayout, loadLayout, saveLayout } from "./saved-layout";

const SPOTS: Spot[] = [
  [0, 500],
  [1000, 7],
];

test("the saved form of a layout stays as it is", () => {
  expect(saveLayout("1-2", SPOTS)).toBe("11g6_0.500_1000.7");
  expect(loadLayout("1-2", "11g6_0.500_1000.7")).toEqual(SPOTS);
});

test("a damaged layout, or another graph's, is not used", () => {
  expect(loadLayout("1-3", saveLayout("1-2", SPOTS))).toBeUndefined();
  for (const damaged of ["", "11g6_0", "11g6_x.1", "11g6_-1.5", "11g6_1.1e9"]) {
    expect(loadLayout("1-2", damaged)).toBeUndefined();
  }
});

test("a layout outlives typing but not a paste", () => {
  const after = (text: string) =>
    loadLayout(text, carryLayout("1-2", text, saveLayout("1-2", SPOTS)));
  expect(after("1-2, 2-2")).toEqual(SPOTS);
  expect(after("north-south, south-south")).toBeUndefined();
});

test.each([
  ["one vertex", 1, []],
  ["loops alone", 3, [[0, 0]]],
  [
    "two pieces and a lone vertex",
    6,
    [
      [0, 1],
      [1, 2],
      [3, 4],
    ],
  ],
  ["a cubic graph", 12, frucht.links],
  ["a long path", 120, Array.from({ length: 119 }, (_, at) => [at, at + 1])],
])("springs give each vertex of %s its own spot in the square", (_, count, links) => {
  const spots = springLayout(count, links as [number, number][]);
  expect(new Set(spots.map(String)).size).toBe(count);
  expect(spots.flat().every((n) => n >= 0 && n <= SIDE)).toBe(true);
});

test.each([shrikhande, rook])("the pair is strongly regular (16, 6, 2, 2)", ({ links, spots }) => {
  const around = spots.map((_, v) =>
    links.filter((link) => link.includes(v)).map(([a, b]) => a + b - v),
  );
  const common = around.map((these) =>
    around.map((those) => these.filter((v) => those.includes(v)).length),
  );
  expect(common).toEqual(
    Array.from({ length: 16 }, (_, a) => Array.from({ length: 16 }, (_, b) => (a === b ? 6 : 2))),
  );
});

test("the Cai–Fürer–Immerman graphs are cubic and differ in two wires", () => {
  const [plain = [], twisted = []] = [false, true].map((twist) => caiFurerImmerman(twist).links);
  expect(twisted.filter((link) => !plain.map(String).includes(String(link)))).toHaveLength(2);
  expect(twisted.flat().sort((a, b) => a - b)).toEqual(
    Array.from({ length: 120 }, (_, at) => Math.floor(at / 3)),
  );
});
