// Where vertices go. A layout lists the spots of a graph's vertices, in their order.

import { forceCollide, forceLink, forceManyBody, forceSimulation, forceX, forceY } from "d3-force";
import type { Drawing } from "../../engine";
import { fitted, polar, type Spot } from "./geometry";

/** Past these a drawing is a blot, and slow. */
export const MOST_VERTICES = 300;
const MOST_EDGES = 3000;
export const TOO_LARGE = `Only graphs of up to ${MOST_VERTICES} vertices and ${MOST_EDGES} edges are drawn.`;
/** Up to this many vertices, every pair is held at its distance in the graph. */
const FEW = 80;
const EDGE_LENGTH = 100;

export function isDrawable({ vertices, edges }: Drawing): boolean {
  return vertices.length <= MOST_VERTICES && edges.length <= MOST_EDGES;
}

/** The edges by the positions of their ends among the vertices, each edge once. */
export function linksOf({ vertices, edges, directed }: Drawing): [number, number][] {
  const position = new Map(vertices.map((vertex, at) => [vertex, at]));
  const links = edges.map((edge): [number, number] => {
    const [a = 0, b = 0] = edge.map((end) => position.get(end));
    return directed || a < b ? [a, b] : [b, a];
  });
  return [...new Map(links.map((link) => [String(link), link])).values()];
}

/** A layout by springs; the same graph always gets the same. Dense graphs go on a circle. */
export function springLayout(count: number, links: [number, number][]): Spot[] {
  const circle = Array.from({ length: count }, (_, at) => polar(at / count, 20 * count));
  const proper = links.filter(([a, b]) => a !== b);
  if (proper.length === 0 || proper.length > Math.max(count, (count * (count - 1)) / 5) + 4) {
    return fitted(circle);
  }
  // A slight twist, or vertices that the circle puts in mirror positions would never part.
  const nodes = circle.map(([x, y], at) => ({ x: x + 9 * Math.sin(at * at), y }));
  const springs =
    count <= FEW
      ? allDistances(count, proper)
      : proper.map(([source, target]) => ({ source, target, hops: 1 }));
  const pull = forceLink(springs).distance(({ hops }) => hops * EDGE_LENGTH);
  const simulation = forceSimulation(nodes).stop().force("springs", pull).alphaDecay(0.025);
  if (count <= FEW) {
    // Springs of equal strength undo the folds. Then the short ones even out the edges.
    pull.strength(4 / (count + 4));
    simulation.tick(80).alpha(0.6);
    pull.strength(({ hops }) => 0.5 / hops ** 2);
  }
  simulation
    .force("spread", forceManyBody().strength(count <= FEW ? -30 : -300))
    .force("room", forceCollide(EDGE_LENGTH / 3))
    .force("x", forceX().strength(0.01))
    .force("y", forceY().strength(0.01))
    .tick(150);
  return fitted(nodes.map(({ x, y }) => [x, y]));
}

/** The length of a shortest path between each two vertices that have one. */
function allDistances(count: number, links: [number, number][]) {
  const neighbours = Array.from({ length: count }, (): number[] => []);
  for (const [a, b] of links) {
    neighbours[a]?.push(b);
    neighbours[b]?.push(a);
  }
  return neighbours.flatMap((_, source) => {
    const reached = new Map([[source, 0]]);
    for (const [vertex, hops] of reached) {
      for (const next of neighbours[vertex] ?? [])
        if (!reached.has(next)) reached.set(next, hops + 1);
    }
    return [...reached]
      .filter(([target]) => target > source)
      .map(([target, hops]) => ({ source, target, hops }));
  });
}
