// What to colour the vertices by where the film has no partitions to offer.

import type { Drawing, Element } from "../../engine";
import type { Cells } from "../partitions/cells";
import { imagesUnder } from "./figure";

/** Each pair of a point and its image is a cell. The other vertices go by their own colours. */
export function plainCells(left: Drawing, right: Drawing, pairs: [number, number][]): Cells {
  const colours = [...new Set([...left.colours, ...right.colours])].sort((a, b) => a - b);
  const side = (graph: Drawing, chosen: number[]) => [
    ...colours.map((colour) =>
      graph.vertices.filter(
        (vertex, at) => graph.colours[at] === colour && !chosen.includes(vertex),
      ),
    ),
    ...chosen.map((vertex) => [vertex]),
  ];
  return {
    left: side(
      left,
      pairs.map(([point]) => point),
    ),
    right: side(
      right,
      pairs.map(([, image]) => image),
    ),
  };
}

/** A solution as two partitions: each vertex faces its image. */
export function solutionCells({ vertices }: Drawing, map: Element): Cells {
  const images = vertices.map(imagesUnder(map));
  return { left: vertices.map((vertex) => [vertex]), right: images.map((image) => [image]) };
}
