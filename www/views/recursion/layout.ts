import { hierarchy, tree } from "d3-hierarchy";
import type { RecursionCall } from "../../engine";

export const CARD_HEIGHT = 50;
export const ROW = 77;
export const CHIP = 19;
const GAP = 12;
const MARGIN = 14;
const NARROWEST = 100;
/** Room for two orders of many digits. */
const WIDE = 170;

export interface Place {
  /** The middle of the card's top edge. */
  x: number;
  y: number;
  width: number;
}

export interface Layout {
  places: Place[];
  width: number;
  height: number;
}

const widthOf = (call?: RecursionCall) =>
  Math.max(
    (call?.order.length ?? 0) > 3 ? WIDE : NARROWEST,
    (call?.points.length ?? 0) * CHIP + 14,
  );

/** A tidy tree of all the calls, so that no card moves as the film plays. Roots stand side by side. */
export function layOut(calls: RecursionCall[]): Layout {
  const children = new Map<number, number[]>();
  for (const [at, { parent = -1 }] of calls.entries())
    children.set(parent, [...(children.get(parent) ?? []), at]);
  const nodes = tree<number>()
    .nodeSize([1, ROW])
    .separation((a, b) => (widthOf(calls[a.data]) + widthOf(calls[b.data])) / 2 + GAP)(
      hierarchy(-1, (at) => children.get(at)),
    )
    .descendants()
    .slice(1)
    .sort((a, b) => a.data - b.data)
    .map(({ x, y, data }) => ({ x, y: y - ROW + MARGIN, width: widthOf(calls[data]) }));
  const left = Math.min(0, ...nodes.map(({ x, width }) => x - width / 2)) - MARGIN;
  const places = nodes.map((node) => ({ ...node, x: node.x - left }));
  return {
    places,
    width: Math.max(0, ...places.map(({ x, width }) => x + width / 2)) + MARGIN,
    height: Math.max(0, ...places.map(({ y }) => y)) + CARD_HEIGHT + MARGIN,
  };
}
