// A reduction's picture as plain data: where each vertex and leaf lies, and what joins them.

import type { ReductionFrame } from "../../engine";
import type { Figure } from "../graph/figure";
import { polar, SIDE, type Spot } from "../graph/geometry";

type Link = [number, number];

export interface Gadget {
  spots: Spot[];
  labels: string[];
  links: Link[];
  /** The edges to the apexes. */
  added: Link[];
  /** Each leaf's vertex, and its own place. */
  leaves: [number, Spot][];
  radius: number;
  directed: boolean;
}

export interface Pane {
  figure: Figure;
  labels: string[];
  centre: Spot;
}

const SCALE = 0.92;
const LEAVES_IN_A_ROW = 9;

export function gadgetOf(panes: Pane[], frame: ReductionFrame): Gadget {
  const radius = 1.3 * Math.min(...panes.map(({ figure }) => figure.radius));
  const directed = panes.some(({ figure }) => figure.directed);
  const added = frame.union ?? [];
  const gadget: Gadget = { spots: [], labels: [], links: [], added, leaves: [], radius, directed };
  for (const { figure, labels, centre } of panes) {
    const first = gadget.spots.length;
    const placed = (spot: Spot, axis: 0 | 1) => centre[axis] + SCALE * (spot[axis] - SIDE / 2);
    gadget.spots.push(...figure.spots.map((spot): Spot => [placed(spot, 0), placed(spot, 1)]));
    gadget.links.push(...figure.links.map(([a, b]): Link => [first + a, first + b]));
    gadget.labels.push(...labels.map((label) => (frame.union && first ? `${label}′` : label)));
  }
  if (added.length > 0) {
    gadget.spots.push(...panes.map(({ centre: [x, y] }): Spot => [x - 620, y - 600]));
    gadget.labels.push("∗", "∗′");
  }
  gadget.leaves = frame.leaves.flatMap((count, vertex) =>
    fan(gadget, vertex, count).map((spot): [number, Spot] => [vertex, spot]),
  );
  return gadget;
}

/** Leaves spread over the widest gap between a vertex's edges, in rows if there are many. */
function fan({ spots, links, radius }: Gadget, vertex: number, count: number): Spot[] {
  const [x, y] = spots[vertex] ?? [0, 0];
  const headings = links
    .filter(([a, b]) => a !== b && (a === vertex || b === vertex))
    .map(([a, b]) => spots[a + b - vertex] ?? [0, 0])
    .map(([u = 0, v = 0]) => Math.atan2(u - x, y - v) / (2 * Math.PI))
    .sort((a, b) => a - b);
  let [middle, widest] = [0.5, headings.length > 0 ? 0 : 1];
  for (const [at, heading] of headings.entries()) {
    const gap = (headings[at + 1] ?? (headings[0] ?? 0) + 1) - heading;
    if (gap > widest) [middle, widest] = [heading + gap / 2, gap];
  }
  const rows = Math.min(4, Math.ceil(count / LEAVES_IN_A_ROW));
  const apart = Math.min(0.06, Math.min(0.8 * widest, 0.45) / count);
  return Array.from({ length: count }, (_, at) =>
    polar(middle + (at - (count - 1) / 2) * apart, radius * (2.2 + 0.4 * (at % rows)), [x, y]),
  );
}

/** A bent arrow between two vertices, as an SVG path. */
export function arrowPath([x, y]: Spot, [u, v]: Spot, radius: number): string {
  const bend: Spot = [(x + u) / 2 + (v - y) * 0.16, (y + v) / 2 - (u - x) * 0.16];
  const facing = ([p, q]: Spot) => Math.atan2(bend[0] - p, q - bend[1]) / (2 * Math.PI);
  const [start, heading] = [polar(facing([x, y]), 1.15 * radius, [x, y]), facing([u, v])];
  const tip = polar(heading, 1.2 * radius, [u, v]);
  const barb = (turn: number) => polar(heading + turn, 0.65 * radius, tip);
  return `M${start}Q${bend} ${tip}M${barb(0.07)}L${tip}L${barb(-0.07)}`;
}
