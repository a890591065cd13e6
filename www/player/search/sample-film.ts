// Films for tests: a tree of any shape, with no group behind it.

import type { Stage, Step } from "../../engine";
import { Film } from "./film";

/** A stage whose nodes at depth d have `widths[d]` children. */
export function stageOf(widths: number[]): Stage {
  const under = (depth: number) =>
    String(widths.slice(depth).reduce((size, width) => size * BigInt(width), 1n));
  const upTo = (length: number) => Array.from({ length }, (_, point) => point);
  return {
    labels: upTo(Math.max(0, ...widths)).map((point) => String(point + 1)),
    order: under(0),
    levels: widths.map((width, point) => ({
      point,
      orbit: upTo(width),
      order: under(point),
      each: under(point + 1),
    })),
    graphs: [],
    say: "",
  };
}

export const enter = (depth: number, ...images: number[]): Step => ({
  action: "enter",
  depth,
  images,
  elements: "0",
  say: "",
});

export const cut = (depth: number, images: number[], elements: number): Step => ({
  ...enter(depth, ...images),
  action: "cut",
  elements: String(elements),
  account: "nodeTest",
});

export const tested = (
  action: "solution" | "failure",
  depth: number,
  ...images: number[]
): Step => ({
  ...enter(depth, ...images),
  action,
  elements: "1",
  account: "tested",
});

/** The film that visits every leaf. */
export function exhaustive(widths: number[]): Film {
  const film = new Film(stageOf(widths));
  const visit = (depth: number, ...images: number[]) => {
    film.append([
      depth === widths.length ? tested("failure", depth, ...images) : enter(depth, ...images),
    ]);
    for (let image = 0; image < (widths[depth] ?? 0); image++) visit(depth + 1, image);
  };
  visit(0);
  film.finish();
  return film;
}
