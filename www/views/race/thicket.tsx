import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { clamp } from "../../ui/numbers";
import { dark, resolveColours } from "../../ui/theme";
import { FATES, type Fate } from "../fates";
import type { Track } from "./track";

const MARGIN = 12;
/** The widest that a leaf's column gets, so that a small tree looks small. */
const COLUMN = 22;
const FATE_NAMES = Object.keys(FATES) as Fate[];

/** A tree's strokes: each node with the edge from its parent. */
export interface Twigs {
  weight: number;
  nodes: { fate: Fate; x: number; y: number; radius: number; from: [number, number] }[];
}

/** What each canvas last showed, so that it can be drawn again for export. */
export const lastTwigs = new WeakMap<Element, Twigs>();

/** The first `nodes` nodes of a search, squeezed into the room there is. */
export function Thicket({ track, nodes }: { track?: Track; nodes: number }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [size, setSize] = useState<DOMRectReadOnly>();
  const count = Math.min(nodes, track?.footprints.length ?? 0);
  useLayoutEffect(() => {
    const watcher = new ResizeObserver(([entry]) => setSize(entry?.contentRect));
    if (canvas.current) watcher.observe(canvas.current);
    return () => watcher.disconnect();
  }, []);
  useLayoutEffect(() => {
    const pen = canvas.current?.getContext("2d");
    if (!pen || !size) return;
    pen.canvas.width = size.width * devicePixelRatio;
    pen.canvas.height = size.height * devicePixelRatio;
    pen.scale(devicePixelRatio, devicePixelRatio);
    const twigs = track ? twigsOf(size, track, count) : { weight: 1, nodes: [] };
    lastTwigs.set(pen.canvas, twigs);
    paint(pen, twigs);
  }, [track, count, size, dark.value]);
  return <canvas ref={canvas} />;
}

function twigsOf(size: DOMRectReadOnly, track: Track, count: number): Twigs {
  const footprints = track.footprints.slice(0, count);
  const lastColumn = footprints.at(-1)?.first ?? 0;
  const column = Math.min(COLUMN, (size.width - 2 * MARGIN) / Math.max(1, lastColumn));
  const row = Math.min(3 * COLUMN, (size.height - 2 * MARGIN) / Math.max(1, track.height));
  const radius = clamp(Math.min(column, row) * 0.3, 1.3, 5.5);
  const left = (size.width - column * lastColumn) / 2;
  const spots = footprints.map(({ first, last, depth }): [number, number] => [
    left + (column * (first + Math.min(last, lastColumn))) / 2,
    MARGIN + row * depth,
  ]);
  const nodes: Twigs["nodes"] = [];
  // Thousands of nodes fall on one pixel, and one of each fate is enough.
  const drawn = new Set<string>();
  for (const [at, { parent, depth, fate }] of footprints.entries()) {
    const [x = 0, y = 0] = spots[at] ?? [];
    const pixel = `${Math.round(x / 1.5)} ${depth} ${fate}`;
    if (drawn.has(pixel)) continue;
    drawn.add(pixel);
    const scale =
      fate === "open" ? 0.7 * radius : fate === "solution" ? Math.max(2.5, radius) : radius;
    nodes.push({ fate, x, y, radius: scale, from: spots[parent] ?? [x, y] });
  }
  return { nodes, weight: clamp(column / 6, 0.6, 1.4) };
}

function paint(pen: CanvasRenderingContext2D, { nodes, weight }: Twigs) {
  const shapes = new Map(FATE_NAMES.map((fate) => [fate, new Path2D(FATES[fate].shape)]));
  const marks = new Map(FATE_NAMES.map((fate) => [fate, new Path2D()]));
  const edges = new Path2D();
  for (const { fate, x, y, radius, from } of nodes) {
    edges.moveTo(...from);
    edges.lineTo(x, y);
    marks.get(fate)?.addPath(shapes.get(fate) ?? edges, { a: radius, d: radius, e: x, f: y });
  }
  const colours = resolveColours(FATE_NAMES);
  pen.strokeStyle = colours.tested;
  pen.lineWidth = weight;
  pen.stroke(edges);
  for (const fate of FATE_NAMES.toReversed()) {
    pen.fillStyle = colours[fate];
    pen.fill(marks.get(fate) ?? edges);
  }
}
