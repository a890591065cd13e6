import { expect, test } from "vitest";
import { cellName, numberCells } from "./cells";

const both = (...cells: number[][]) => ({ left: cells, right: cells });

test("cells are lettered like the columns of a spreadsheet", () => {
  expect([0, 25, 26, 701, 702].map(cellName)).toEqual(["A", "Z", "AA", "ZZ", "AAA"]);
});

test("the largest part of a cell keeps its number, whichever round is asked for first", () => {
  const history = [both([0, 1, 2, 3, 4]), both([0], [1, 2, 3, 4]), both([0], [1], [2, 3], [4])];
  expect(numberCells(history.slice(0, 2))).toEqual([1, 0]);
  expect(numberCells(history)).toEqual([1, 2, 0, 3]);
  expect(numberCells(structuredClone(history))).toEqual([1, 2, 0, 3]);
});

test("cells that only the right side has get numbers of their own", () => {
  expect(numberCells([both([0, 1]), { left: [[0, 1]], right: [[0], [1]] }])).toEqual([0, 1]);
});
