// What to colour the vertices by where the film has no partitions to offer.

import type { Drawing } from "../../engine";

export interface Cells {
  left: number[][];
  right: number[][];
}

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
