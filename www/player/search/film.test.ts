import { expect, test } from "vitest";
import { Film } from "./film";
import { cut, enter, exhaustive, stageOf, tested } from "./sample-film";

const STEPS = [enter(0), enter(1, 0), tested("solution", 2, 0), cut(2, [1, 2], 2), cut(1, [1], 3)];

function filmOf(widths: number[], steps = STEPS): Film {
  const film = new Film(stageOf(widths));
  film.append(steps);
  return film;
}

test("each step names its node by path", () => {
  const film = filmOf([100, 3]);
  expect([1, 2, 3, 4, 5].map((at) => film.nodeAt(at).path())).toEqual([
    [],
    [0],
    [0, 0],
    [0, 1],
    [1],
  ]);
  expect([film.solutions, film.cuts]).toEqual([[3], [4, 5]]);
  expect(film.nodeAt(2).doneAt).toBe(4);
});

test("a cut of siblings is one bundle in a large tree, and separate nodes in a small one", () => {
  const images = (film: Film) => film.nodeAt(2).children.map((child) => child.images);
  expect(images(filmOf([100, 3]))).toEqual([[0], [1, 2]]);
  expect(images(filmOf([2, 3]))).toEqual([[0], [1], [2]]);
});

test("skipped nodes share the fate of the cut above them, from its step on", () => {
  const film = filmOf([100, 3]);
  film.addSkipped(film.nodeAt(5), [0, 1, 2]);
  const [skipped] = film.nodeAt(5).children;
  expect([skipped?.ruling(4), skipped?.ruling(5)]).toEqual([undefined, STEPS[4]]);
  expect([film.extent(4), film.extent(5)]).toEqual([2, 5]);
});

test("a solution after refinement belongs to the node just entered", () => {
  const film = filmOf([100, 3], [enter(0), enter(1, 4), tested("solution", 1, 4)]);
  expect(film.nodeAt(3)).toBe(film.nodeAt(2));
});

test("the trivial group is a root that is a leaf", () => {
  const film = filmOf([], [tested("solution", 0)]);
  expect([film.root.ruling(1)?.action, film.ledger.at(1).open]).toEqual(["solution", 0n]);
});

test("the ledger agrees with a plain count, in any order of asking", () => {
  const film = exhaustive([6, 5, 4, 3]);
  for (const position of [400, 0, 63, 64, 65, 128, film.steps.length + 1, 5]) {
    const count = BigInt(film.steps.slice(0, position).filter(({ account }) => account).length);
    const { accounts, open } = film.ledger.at(position);
    expect([accounts.get("tested") ?? 0n, open]).toEqual([count, 360n - count]);
  }
});

test("a later window carries on from the path and counts that it is given", () => {
  const film = new Film(stageOf([100, 3]), 40);
  film.resume([9], {
    steps: 40,
    nodes: 40,
    solutions: 0,
    accounts: [["tested", "28"]],
    open: "272",
    known: "1",
  });
  film.append([tested("failure", 2, 1), enter(1, 10)]);
  expect([film.nodeAt(1).path(), film.nodeAt(2).path()]).toEqual([[9, 1], [10]]);
  expect(film.ledger.at(2).open).toBe(271n);
});
