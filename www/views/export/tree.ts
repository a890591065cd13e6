// The search tree is painted on a canvas. Here the same painter draws it with a pen that keeps shapes.

import { clamp } from "../../ui/numbers";
import { FATES, type Fate } from "../fates";
import { lastTwigs } from "../race/thicket";
import { Camera, MARGIN } from "../tree/camera";
import { type Moment, paintTree } from "../tree/paint";
import { type Colour, edgePath, type Look, type Strokes, themeColours } from "../tree/pen";
import { type Spot, sketch } from "../tree/sketch";
import { paintOf } from "./colour";
import { boxPath, type Figure, type Matrix, type Shape, segmentsOf, widthOf } from "./figure";

const RIGHT_MARGIN = 14;

class KeepingPen implements Strokes {
  readonly shapes: Shape[] = [];
  private readonly colours = themeColours();

  box(x: number, y: number, width: number, height: number, fill: Colour, alpha = 1) {
    this.keep(boxPath({ x, y, width, height }), { fill, alpha });
  }

  pill({ x, y }: Spot, width: number, height: number, look: Look) {
    this.keep(boxPath({ x: x - width / 2, y: y - height / 2, width, height }, height), look);
  }

  wedge(apex: Spot, from: number, to: number, y: number, look: Look) {
    this.keep(`M${apex.x} ${apex.y}L${from} ${y}H${to}z`, look);
  }

  line(spots: Spot[], look: Look) {
    this.keep(`M${spots.map(({ x, y }) => `${x} ${y}`).join("L")}`, look);
  }

  edge(from: Spot, to: Spot, look: Look) {
    const [start, ...curve] = edgePath(from, to).map(({ x, y }) => `${x} ${y}`);
    this.keep(`M${start}C${curve.join(" ")}`, look);
  }

  shape(fate: Fate, { x, y }: Spot, radius: number, look: Look) {
    this.keep(FATES[fate].shape, look, [radius, 0, 0, radius, x, y]);
  }

  text(text: string, { x, y }: Spot, size: number, colour: Colour, room = Infinity) {
    const paint = paintOf(this.colours[colour]);
    if (!paint) return;
    const width = Math.min(room, widthOf(text, `600 ${size}px`));
    this.shapes.push({
      kind: "text",
      text,
      x,
      y,
      size,
      width,
      paint,
      bold: true,
      mono: false,
      degrees: 0,
    });
  }

  private keep(path: string, look: Look, matrix: Matrix = [1, 0, 0, 1, 0, 0]) {
    const paint = (colour?: Colour) => colour && paintOf(this.colours[colour], look.alpha);
    this.shapes.push({
      kind: "outline",
      segments: segmentsOf(path, matrix),
      fill: paint(look.fill),
      stroke: paint(look.stroke),
      weight: look.weight ?? 1,
      dashes: look.dashed ? [4, 4] : [],
    });
  }
}

/** The tree in a lane of a race, in the window's coordinates. */
export function laneTree(canvas: HTMLCanvasElement): Shape[] {
  const { nodes = [], weight } = lastTwigs.get(canvas) ?? {};
  const { left, top } = canvas.getBoundingClientRect();
  const at = (x: number, y: number) => ({ x: left + x, y: top + y });
  const pen = new KeepingPen();
  for (const { x, y, from } of nodes)
    pen.line([at(...from), at(x, y)], { stroke: "tested", weight });
  // Solutions go on top, as they do on the page.
  const rank = (fate: Fate) => Number(fate === "solution");
  for (const { fate, x, y, radius } of nodes.toSorted(
    (one, other) => rank(one.fate) - rank(other.fate),
  ))
    pen.shape(fate, at(x, y), radius, { fill: fate });
  return pen.shapes;
}

/** The part of the tree that is in view, without the marks of the pointer. */
export function treeInView(title: string, shown: Moment): Figure {
  const moment = { ...shown, ringed: [], litPoint: undefined, entrance: 1 };
  const { film, position, view, width, height, gutter } = moment;
  const pen = new KeepingPen();
  paintTree(pen, sketch(film, position, view, width, height), moment);
  return {
    title,
    shapes: pen.shapes,
    x: -gutter,
    y: 0,
    width: width + gutter + RIGHT_MARGIN,
    height,
  };
}

/** All of the tree so far, at a size that suits it and not the window. */
export function wholeTree(title: string, shown: Moment): Figure {
  const { film, position } = shown;
  const [extent, depth] = [film.extent(position), film.stage.levels.length];
  const width = clamp(extent * 36, 420, 2400);
  const rows = clamp(depth * 44, Math.min(width * 0.3, depth * 140), 1600);
  const height = rows + MARGIN.top + MARGIN.bottom;
  const { view } = new Camera().look({ width, height, extent, depth, full: film.full }, 1);
  return treeInView(title, { ...shown, view, width, height, gutter: 96, depth: 0 });
}
