import { forceLink, forceManyBody, forceSimulation } from "d3-force";
import { stratify, tree } from "d3-hierarchy";
import type { Arrow } from "../../engine";

/** Above this many points only the Schreier tree is laid out, since all the arrows are a tangle. */
export const MOST_TANGLED = 40;

export interface Place {
  x: number;
  y: number;
}

/** Places the points, the root first, so that they fill a box of this size about the origin. */
export function layOutOrbit(
  points: number[],
  arrows: Arrow[],
  width: number,
  height: number,
): Map<number, Place> {
  const parents = new Map(arrows.filter((arrow) => arrow.tree).map(({ from, to }) => [to, from]));
  const parentOf = (point: number) =>
    point === points[0] ? undefined : String(parents.get(point) ?? points[0]);
  const root = tree<number>()
    .size([2 * Math.PI, 1])
    .separation((a, b) => (a.parent === b.parent ? 1 : 1.5) / a.depth)(
    stratify<number>().id(String).parentId(parentOf)(points),
  );
  const nodes = root.descendants().map(({ data, x, depth }) => {
    // The twist keeps a tree that is one long path from lying on a line.
    const angle = x + depth * (root.leaves().length < 3 ? 6 / points.length : 0);
    return { point: data, x: 40 * depth * Math.cos(angle), y: 40 * depth * Math.sin(angle) };
  });
  if (points.length <= MOST_TANGLED) {
    const links = arrows.map(({ from, to }) => ({ source: from, target: to }));
    forceSimulation(nodes)
      .force("apart", forceManyBody().strength(-500))
      .force(
        "arrows",
        forceLink<(typeof nodes)[number], (typeof links)[number]>(links)
          .id(({ point }) => point)
          .distance(60),
      )
      .stop()
      .tick(250);
  }
  const stretch = (values: number[], size: number) => {
    const [low, high] = [Math.min(...values), Math.max(...values)];
    return (value: number) => (high - low < 10 ? 0 : ((value - low) / (high - low) - 0.5) * size);
  };
  const toX = stretch(
    nodes.map(({ x }) => x),
    width,
  );
  const toY = stretch(
    nodes.map(({ y }) => y),
    height,
  );
  return new Map(nodes.map(({ point, x, y }) => [point, { x: toX(x), y: toY(y) }]));
}
