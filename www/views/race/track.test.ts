import { expect, test } from "vitest";
import type { Step } from "../../engine";
import { nodesAt, tickFor } from "./clock";
import { Track } from "./track";

const step = (
  action: Step["action"],
  depth: number,
  images: number[],
  elements = 0,
  account?: Step["account"],
): Step => ({
  action,
  depth,
  images,
  elements: String(elements),
  account,
  say: "",
});

test("the ticks that links hold keep their meaning", () => {
  expect([0, 1, 9, 10, 50, 100].map(nodesAt)).toEqual([1, 2, 10, 11, 498, 58_443]);
  expect([1, 10, 498, 499].map(tickFor)).toEqual([0, 9, 50, 51]);
});

test("a track counts a node once, and not at all if it was cut without a look", () => {
  const track = new Track(8n, 2);
  track.addSteps([
    step("enter", 0, []),
    step("enter", 1, [0]),
    step("enter", 2, [1]),
    step("solution", 2, [1], 1, "tested"),
    step("failure", 2, [2], 1, "tested"),
    step("cut", 1, [1], 2, "nodeTest"),
    step("cut", 1, [2, 3], 4, "known"),
  ]);
  expect(
    track.footprints.map(({ parent, fate, first, last }) => [parent, fate, first, last]),
  ).toEqual([
    [-1, "open", 0, 2],
    [0, "open", 0, 1],
    [1, "solution", 0, 0],
    [1, "tested", 1, 1],
    [0, "nodeTest", 2, 2],
  ]);
  expect([0, 2, 3, 4, 5, 99].map((nodes) => track.sampleAt(nodes).open)).toEqual([
    8n,
    8n,
    7n,
    6n,
    0n,
    0n,
  ]);
});
