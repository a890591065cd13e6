import type { Film } from "../../player/search/film";
import type { TreeNode } from "../../player/search/node";
import { plural, tinyCount } from "../../ui/numbers";
import { sizeOf } from "../describe";
import { MARGIN, type Viewpoint } from "./camera";
import type { Colour, Strokes as Pen } from "./pen";
import type { Mark, Sketch, Stub } from "./sketch";

/** Everything but the sketch that decides what the picture looks like. */
export interface Moment {
  film: Film;
  position: number;
  view: Viewpoint;
  width: number;
  height: number;
  /** The width of the margin on the left that names the levels. */
  gutter: number;
  /** The depth whose row is lit. */
  depth: number;
  /** The nodes that the user is pointing at or has selected. */
  ringed: (TreeNode | undefined)[];
  litPoint: string | undefined;
  /** How far the current step's entrance has run, from 0 to 1. */
  entrance: number;
}

/** The least radius that has room for a label. */
const LEGIBLE = 6.5;

export function paintTree(pen: Pen, sketch: Sketch, moment: Moment) {
  const { view, width, height, gutter } = moment;
  if (moment.depth > 0) {
    const band = Math.min(view.row, 44);
    pen.box(0, rowY(view, moment.depth) - band / 2, width + gutter, band, "accent-wash", 0.6);
  }
  const inView = (mark: Mark) => mark.y > -view.row && mark.y < height + view.row;
  const marks = sketch.marks.filter(inView);
  paintStreaks(pen, sketch, view);
  for (const mark of marks) if (!mark.onPath) paintEdge(pen, mark);
  for (const stub of sketch.stubs) paintStub(pen, stub, moment);
  for (const mark of marks) if (mark.onPath) paintEdge(pen, mark);
  const inFront = (mark: Mark) => mark.onPath || moment.ringed.includes(mark.node);
  for (const mark of marks) if (!inFront(mark)) paintNode(pen, mark, moment);
  // The nodes that matter now stay legible however crowded their row is.
  const legible = Math.min(12, Math.max(3, view.row * 0.42));
  for (const mark of marks.filter(inFront))
    paintNode(pen, { ...mark, radius: Math.max(mark.radius, legible) }, moment);
  paintGutter(pen, moment);
}

const rowY = (view: Viewpoint, depth: number) => MARGIN.top + depth * view.row - view.top;

export function paintStreaks(pen: Pen, { fans, streaks }: Sketch, view: Viewpoint) {
  for (const { apex, from, to } of fans)
    pen.wedge(apex, from, to, apex.y + view.row, { fill: "open", alpha: 0.35 });
  const cap = Math.min(4, view.row / 2);
  for (const { x, y, width, height, fate, seen } of streaks) {
    if (height > 0)
      pen.box(x, y, width, height, fate === "solution" ? fate : "open", seen ? 0.45 : 0.2);
    pen.box(
      x,
      y + height - cap,
      Math.max(width, fate === "solution" ? 2 : 0.5),
      2 * cap,
      fate,
      seen ? 1 : 0.4,
    );
  }
}

function paintEdge(pen: Pen, mark: Mark) {
  const { above, fate, seen, onPath, room } = mark;
  if (!above) return;
  const weight = room < 12 ? 1 : 1.5;
  if (onPath) pen.edge(above, mark, { stroke: fate === "open" ? "accent" : fate, weight: 3 });
  else if (seen)
    pen.edge(above, mark, { stroke: fate === "open" ? "tested" : fate, weight, alpha: 0.8 });
  else pen.edge(above, mark, { stroke: fate, weight: 1, alpha: fate === "open" ? 0.9 : 0.35 });
}

function paintNode(pen: Pen, mark: Mark, moment: Moment) {
  const { node, fate, seen, radius, onPath } = mark;
  const { film, position } = moment;
  if (mark.x < -40 || mark.x > moment.width + 40) return;
  const label =
    node.depth === 0 ? "G" : node.isBundle ? `×${node.images.length}` : film.label(node.images[0]);
  const current =
    seen &&
    (node.judgedAt === position || node === film.nodeAt(position)) &&
    position <= film.steps.length;
  const colour: Colour = fate !== "open" ? fate : onPath ? "accent" : seen ? "tested" : "open";
  const solid = seen && (fate === "open" ? current : fate !== "tested");
  const shape = seen ? fate : "open";

  if (seen && fate !== "open") paintVerdict(pen, mark, moment);
  if (current)
    pen.shape("open", mark, radius + 2 + 7 * moment.entrance, {
      fill: colour,
      alpha: 0.45 - 0.25 * moment.entrance,
    });
  if (label === moment.litPoint && node.depth > 0)
    pen.shape("open", mark, radius + 6, { fill: "lit", stroke: "ink" });
  if (moment.ringed.includes(node))
    pen.shape("open", mark, radius * 1.25 + 4, { stroke: "ink", weight: 2 });
  if (node.isBundle)
    pen.shape(shape, { x: mark.x + 3, y: mark.y - 3 }, radius, { fill: "paper", stroke: colour });

  const skipped = !seen && fate !== "open";
  if (radius < 4)
    return pen.shape(shape, mark, radius, { fill: colour, alpha: skipped ? 0.35 : 1 });
  if (skipped) {
    pen.shape(shape, mark, radius, { fill: "paper" });
    pen.shape(shape, mark, radius, { fill: colour, alpha: 0.14 });
  } else {
    const weight = onPath ? 2.5 : seen ? 1.75 : 1.25;
    pen.shape(shape, mark, radius, {
      fill: solid ? colour : "paper",
      stroke: colour,
      weight: radius < 9 ? 1.25 : weight,
    });
  }
  if (radius < LEGIBLE) return;
  const size = Math.max(9, radius * (label.length > 2 ? 0.72 : label.length > 1 ? 0.9 : 1.02));
  const ink = solid ? "paper" : skipped ? colour : seen ? "ink" : "soft";
  pen.text(label.length > 6 ? `${label.slice(0, 5)}…` : label, mark, size, ink, radius * 1.75);
}

/** Under a leaf goes a tick or a cross, and under a cut the number of elements that it removed. */
function paintVerdict(pen: Pen, mark: Mark, { film, view }: Moment) {
  const { node, fate, radius, x } = mark;
  if (radius < 2.5 || view.row < 24) return;
  if (fate === "solution" || fate === "tested") {
    const size = Math.min(5, radius * 0.7);
    const at = (dx: number, dy: number) => ({
      x: x + dx * size,
      y: mark.y + radius + 7 + size + dy * size,
    });
    const look = { stroke: fate, weight: Math.min(2.5, size * 0.6) };
    if (fate === "solution") return pen.line([at(-1.1, 0), at(-0.3, 0.9), at(1.2, -0.9)], look);
    pen.line([at(-0.7, -0.7), at(0.7, 0.7)], { ...look, weight: 1.5 });
    return pen.line([at(0.7, -0.7), at(-0.7, 0.7)], { ...look, weight: 1.5 });
  }
  if (node.children.length > 0 || film.full) return;
  const inner = node.depth < film.stage.levels.length;
  const base = mark.y + (inner ? Math.min(view.row * 0.75, radius * 2.6) : radius);
  if (inner)
    pen.wedge(mark, x - radius * 1.15, x + radius * 1.15, base, { fill: fate, alpha: 0.22 });
  if (mark.room >= 34 && (inner || node.isBundle)) {
    pen.text(tinyCount(sizeOf(film, node)), { x, y: base + 9 }, 11, fate, mark.room - 3);
  }
}

function paintStub(pen: Pen, stub: Stub, moment: Moment) {
  const { above, count } = stub;
  if (moment.view.row < 20 || stub.y < -moment.view.row || above.y > moment.height) return;
  if (stub.alone) return paintUnexplored(pen, above, moment);
  const text = `+${count}`;
  pen.edge(above, stub, { stroke: "open", dashed: true });
  pen.pill(stub, 14 + 7 * text.length, 20, { fill: "paper", stroke: "open", dashed: true });
  pen.text(text, stub, 11, "soft");
}

/** All that lies under a node just entered, as a wedge. If it has room, each row says its size. */
function paintUnexplored(pen: Pen, apex: Mark, { film, view, width, height }: Moment) {
  const { depth, left } = apex.node;
  const levels = film.stage.levels.slice(depth, Math.ceil((height - apex.y) / view.row) + depth);
  const base = apex.y + Math.max(0.6, levels.length) * view.row + 14;
  const half =
    left === 0 ? Math.min((base - apex.y) * 1.3, width * 0.48) : Math.min(view.column, 44) * 0.5;
  pen.wedge(apex, apex.x - half, apex.x + half, base, { fill: "accent", alpha: 0.1 });
  if (left > 0) return;
  let nodes = 1n;
  levels.forEach(({ orbit, each }, at) => {
    nodes *= BigInt(orbit.length);
    const words = plural(nodes, each === "1" ? "element" : "coset");
    pen.text(words, { x: apex.x, y: apex.y + (at + 1) * view.row }, 12, "soft");
  });
}

function paintGutter(pen: Pen, { film, view, height, gutter, depth: lit, litPoint }: Moment) {
  pen.box(-gutter, 0, gutter, height, "paper");
  const stride = Math.ceil(18 / view.row);
  film.stage.levels.forEach(({ point }, level) => {
    const spot = { x: -gutter / 2, y: rowY(view, level + 1) };
    if (spot.y < 0 || spot.y > height || level % stride !== 0) return;
    const [label, band] = [film.label(point), Math.min(view.row, 44)];
    if (level + 1 === lit) pen.box(-gutter, spot.y - band / 2, gutter, band, "accent-wash", 0.6);
    if (label === litPoint) pen.pill(spot, gutter - 8, 22, { fill: "lit" });
    const colour = label === litPoint ? "ink" : level + 1 === lit ? "accent" : "soft";
    pen.text(gutter > 60 ? `image of ${label}` : `${label} ↦`, spot, 13, colour, gutter - 10);
  });
}
