import { expect, test } from "vitest";
import { figureOf } from "./figure";
import { sketchOf, textOf, toggleLink } from "./sketch";

test("an edited graph keeps the names of its colours", () => {
  const colours = [2 ** 31 + 1, 2 ** 31, 7];
  const figure = figureOf({ vertices: [0, 1, 2], colours, edges: [[0, 1]], directed: false });
  const sketch = sketchOf(figure, { labels: ["a", "b", "c"], colourNames: ["red", "blue"] });
  expect(textOf(toggleLink(sketch, 1, 2))).toBe(
    "a-b, b-c\na [colour=blue]; b [colour=red]; c [colour=7]",
  );
});
