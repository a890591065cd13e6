import { expect, test } from "vitest";
import type { Film } from "../../player/search/film";
import { exhaustive } from "../../player/search/sample-film";
import { Camera } from "./camera";
import { markAt, sketch } from "./sketch";

const [WIDTH, HEIGHT] = [800, 360];

function view(film: Film, position: number, camera = new Camera()) {
  const node = position > film.steps.length ? undefined : film.nodeAt(position);
  const depth = film.stage.levels.length;
  const subject = {
    width: WIDTH,
    height: HEIGHT,
    extent: film.extent(position),
    depth,
    full: film.full,
    node,
  };
  return sketch(film, position, camera.look(subject, 1).view, WIDTH, HEIGHT);
}

test("no node of a small tree moves as the search goes", () => {
  const film = exhaustive([8, 3]);
  const places = (position: number) =>
    new Map(view(film, position).marks.map(({ node, x, y }) => [String(node.path()), [x, y]]));
  expect(places(0).size).toBe(33);
  for (const position of [1, 9, 33, 34]) expect(places(position)).toEqual(places(0));
});

test("a large tree shows only what has been explored, and what is still to come", () => {
  const { marks, stubs } = view(exhaustive([30, 20]), 4);
  expect(marks).toHaveLength(4);
  expect(stubs.map(({ count }) => count).sort()).toEqual([18, 29]);
});

test.each([[[40, 30, 20]], [[...Array(60).fill(1), 20, 20]]])(
  "the camera keeps the current node in view",
  (widths) => {
    const film = exhaustive(widths);
    const camera = new Camera();
    for (const position of [1, 300, 40, film.steps.length, 2]) {
      const drawn = view(film, position, camera);
      const mark = drawn.marks.find(({ node }) => node === film.nodeAt(position));
      expect(mark && mark.x > 0 && mark.x < WIDTH && mark.y > 0 && mark.y < HEIGHT).toBe(true);
      expect(mark && markAt(drawn, mark)).toBe(mark);
    }
  },
);

test("the work of drawing is bounded by the picture, not by the tree", () => {
  const film = exhaustive([50, 50, 40]);
  const { marks, streaks } = view(film, film.steps.length + 1);
  expect(marks.length + streaks.length).toBeLessThan(WIDTH);
  expect(streaks.reduce((sum, { width }) => sum + width, 0)).toBeCloseTo(WIDTH);
});
