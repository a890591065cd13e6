// Where the dots and arrows of a graph go, as plain data.

import { forceCollide, forceSimulation } from "d3-force";
import { hierarchy, tree } from "d3-hierarchy";
import type { Chip, Emphasis, Stroke } from "../../engine";
import { clamp } from "../../ui/numbers";
import type { Spot } from "../graph/geometry";
import { springLayout } from "../graph/layout";
import { type DiagramOf, type Size, widest, widthOf } from "./parts";

export const DOT_HEIGHT = 26;
/** Past this many arrows, a loop is drawn only at its own step. */
const MOST_WITH_LOOPS = 48;
/** In a graph of up to so many dots, arrows are kept this far from the dots that they pass. */
const MOST_CLEARED = 30;
const CLEARANCE = 34;
const WEIGHT: Emphasis[] = ["ghost", "plain", "strong", "chosen", "current"];

export interface Dot extends Chip {
  /** The centre, with y downwards. */
  x: number;
  y: number;
  width: number;
}

export interface Arc extends Stroke {
  /** Whether it also stands for the arrow back, as under a generator of order 2. */
  twoWay: boolean;
  /** How far it bows to the left, as a share of its length. For a loop, its direction in turns. */
  bend: number;
}

export interface GraphFigure extends Size {
  dots: Dot[];
  /** The faintest first. */
  arcs: Arc[];
  pens: string[];
}

type Graph = DiagramOf<"graph">;

export const dotWidth = (text: string) => Math.max(DOT_HEIGHT, widthOf(text) + 10);

export function graphFigure(graph: Graph, size: Size): GraphFigure {
  const spots = spotsOf(graph, size);
  const dots = graph.dots.map((dot, at) => {
    const [x, y] = spots[at] ?? [0, 0];
    return { ...dot, x, y, width: dotWidth(dot.text) };
  });
  return { ...size, dots, arcs: arcsOf(graph, dots, size), pens: graph.pens };
}

let last: { key: string; spots: Spot[] } | undefined;

/** The links are the same at every step, so the last layout nearly always serves again. */
function spotsOf(graph: Graph, size: Size): Spot[] {
  const width = Math.max(DOT_HEIGHT, widest(graph.dots.map(({ text }) => text)) + 10);
  const key = JSON.stringify([graph.links, size, width]);
  if (last?.key !== key)
    last = { key, spots: spread(graph, levelled(shapeOf(graph)), size, width) };
  return last.spots;
}

function shapeOf({ dots, links, partial }: Graph): Spot[] {
  if (!partial) {
    const pairs = links.map(([a, b]): [number, number] => (a < b ? [a, b] : [b, a]));
    return springLayout(dots.length, [...new Map(pairs.map((p) => [String(p), p])).values()]);
  }
  // A part of a large graph is nearly a tree, and is drawn in rings by distance from the start.
  const branches = links.slice(0, dots.length - 1);
  const root = hierarchy(0, (dot) => branches.filter(([from]) => from === dot).map(([, to]) => to));
  const spots: Spot[] = [];
  const rings = tree<number>().size([2 * Math.PI, 1]);
  // A tree that is nearly a path winds into a spiral.
  const twist = root.leaves().length < 3 ? 0.3 : 0;
  for (const { data, x, depth } of rings.separation((a) => 1 / a.depth)(root)) {
    const angle = x + twist * depth;
    const radius = twist > 0 ? depth + dots.length / 2 : depth;
    spots[data] = [radius * Math.cos(angle), radius * Math.sin(angle)];
  }
  return spots;
}

/** Turns a shape so that its long axis is level, with the first dot towards the left. */
function levelled(shape: Spot[]): Spot[] {
  const mean = (of: (spot: Spot) => number) =>
    shape.reduce((sum, spot) => sum + of(spot), 0) / shape.length;
  const [cx, cy] = [mean(([x]) => x), mean(([, y]) => y)];
  const skew = mean(([x, y]) => 2 * (x - cx) * (y - cy));
  const angle =
    Math.atan2(
      skew,
      mean(([x, y]) => (x - cx) ** 2 - (y - cy) ** 2),
    ) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const turned = shape.map(
    ([x, y]): Spot => [(x - cx) * cos + (y - cy) * sin, (y - cy) * cos - (x - cx) * sin],
  );
  return (turned[0]?.[0] ?? 0) > 0 ? turned.map(([x, y]) => [-x, y]) : turned;
}

/** Stretches a shape over the room, and then parts the dots that overlap. */
function spread(graph: Graph, shape: Spot[], { width, height }: Size, dot: number): Spot[] {
  const rim = graph.strokes.length <= MOST_WITH_LOOPS || graph.dots.length <= 24 ? 26 : 4;
  const [left, top] = [dot / 2 + rim, DOT_HEIGHT / 2 + rim];
  const along = (axis: 0 | 1) => {
    const values = shape.map((spot) => spot[axis]);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    return {
      extent: high - low,
      places: values.map((v) => (v - (low + high) / 2) / (high - low || 1)),
    };
  };
  const [first, second] = [along(0), along(1)];
  const [xs, ys] = width >= height ? [first, second] : [second, first];
  // A shape that is nearly a line stays one.
  const down = Math.min(height - 2 * top, (2 * width * ys.extent) / (xs.extent || 1));
  const across = Math.min(width - 2 * left, (2 * height * xs.extent) / (ys.extent || 1e-9));
  const nodes = xs.places.map((x, at) => ({
    x: width / 2 + x * across,
    y: height / 2 + (ys.places[at] ?? 0) * down,
  }));
  const fence = () => {
    for (const node of nodes) {
      node.x = clamp(node.x, left, width - left);
      node.y = clamp(node.y, top, height - top);
    }
  };
  const room = Math.min(dot / 2 + 16, 0.42 * Math.sqrt((width * height) / nodes.length));
  const simulation = forceSimulation(nodes).stop().force("room", forceCollide(room));
  if (nodes.length <= MOST_CLEARED) simulation.force("clear", () => clearLinks(nodes, graph.links));
  simulation.force("fence", fence).tick(60);
  fence();
  return nodes.map(({ x, y }) => [x, y]);
}

/** Nudges each dot and each link that passes close by it apart. */
function clearLinks(nodes: { x: number; y: number }[], links: Graph["links"]) {
  for (const [from, to] of links) {
    const [a, b] = [nodes[from], nodes[to]];
    if (!a || !b || a === b) continue;
    for (const node of nodes) {
      const length = Math.hypot(b.x - a.x, b.y - a.y) || 1;
      const [ux, uy] = [(b.x - a.x) / length, (b.y - a.y) / length];
      const along = (node.x - a.x) * ux + (node.y - a.y) * uy;
      const aside = (node.y - a.y) * ux - (node.x - a.x) * uy;
      if (node === a || node === b || along < 0 || along > length) continue;
      const push = (aside < 0 ? -0.1 : 0.1) * Math.max(0, CLEARANCE - Math.abs(aside));
      for (const [moved, share] of [
        [node, 1],
        [a, -0.5],
        [b, -0.5],
      ] as const) {
        moved.x -= uy * push * share;
        moved.y += ux * push * share;
      }
    }
  }
}

function arcsOf({ strokes }: Graph, dots: Dot[], { width, height }: Size): Arc[] {
  const weight = ({ emphasis }: Stroke) => WEIGHT.indexOf(emphasis);
  const named = new Map(strokes.map((s) => [`${s.from} ${s.to} ${s.pen}`, s]));
  const bundles = new Map<string, Arc[]>();
  for (const stroke of strokes) {
    const { from, to, pen, emphasis } = stroke;
    if (from === to && strokes.length > MOST_WITH_LOOPS && emphasis !== "current") continue;
    const back = from === to ? undefined : named.get(`${to} ${from} ${pen}`);
    if (back && (weight(back) - weight(stroke) || from - to) > 0) continue;
    const twoWay =
      !!back && back.emphasis !== "ghost" && weight(stroke) <= WEIGHT.indexOf("strong");
    const ends = String([Math.min(from, to), Math.max(from, to)]);
    bundles.set(ends, [...(bundles.get(ends) ?? []), { ...stroke, twoWay, bend: 0 }]);
  }
  // Arrows between the same two dots fan out, and loops point away from the middle.
  const fanned = [...bundles.values()].flatMap((bundle) =>
    bundle
      .sort((a, b) => a.pen - b.pen)
      .map((arc, at) => {
        const offset = at - (bundle.length - 1) / 2;
        const { x = 0, y = 0 } = dots[arc.from] ?? {};
        const outwards = Math.atan2(y - height / 2, x - width / 2) / (2 * Math.PI);
        const bow = (bundle.length > 1 ? 0.3 * offset : 0.08) * (arc.from < arc.to ? 1 : -1);
        return { ...arc, bend: arc.from === arc.to ? outwards + offset / 4 : bow };
      }),
  );
  return fanned.sort((a, b) => weight(a) - weight(b));
}
