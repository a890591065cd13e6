// A picture as plain data, in CSS pixels. Every picture becomes one, and every format is written from one.

import svgpath from "svgpath";

export interface Paint {
  /** Six hexadecimal digits. */
  hex: string;
  alpha: number;
}

export type Segment = [command: "M" | "L" | "C" | "Z", ...coordinates: number[]];

export interface Outline {
  kind: "outline";
  segments: Segment[];
  fill?: Paint;
  stroke?: Paint;
  weight: number;
  dashes: number[];
}

/** One line of text about its centre. */
export interface Lettering {
  kind: "text";
  text: string;
  x: number;
  y: number;
  size: number;
  /** The width that it must keep within, whatever font the reader has. */
  width: number;
  paint: Paint;
  bold: boolean;
  mono: boolean;
  degrees: number;
}

export type Shape = Outline | Lettering;

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Figure extends Box {
  title: string;
  shapes: Shape[];
}

export type Matrix = [number, number, number, number, number, number];

export const rounded = (value: number) => Number(value.toFixed(2));

/** An SVG path, moved by the matrix, as straight lines and cubic curves alone. */
export function segmentsOf(path: string, matrix: Matrix): Segment[] {
  const segments: Segment[] = [];
  svgpath(path)
    .abs()
    .unarc()
    .unshort()
    .matrix(matrix)
    .iterate(([command, ...values], _index, x, y) => {
      const [a = 0, b = 0, c = 0, d = 0] = values;
      const near = (end: number, control: number) => end + (2 / 3) * (control - end);
      if (command === "H") segments.push(["L", a, y]);
      else if (command === "V") segments.push(["L", x, a]);
      else if (command === "Q")
        segments.push(["C", near(x, a), near(y, b), near(c, a), near(d, b), c, d]);
      else segments.push([command.toUpperCase() as Segment[0], ...values]);
    });
  return segments;
}

export function boxPath({ x, y, width, height }: Box, radius = 0): string {
  const r = Math.min(radius, width / 2, height / 2);
  const corner = (dx: number, dy: number) => (r > 0 ? `a${r} ${r} 0 0 1 ${dx * r} ${dy * r}` : "");
  const [across, down] = [width - 2 * r, height - 2 * r];
  return `M${x + r} ${y}h${across}${corner(1, 1)}v${down}${corner(-1, 1)}h${-across}${corner(-1, -1)}v${-down}${corner(1, -1)}z`;
}

/** The width of text in the page's typeface, at a weight and size such as `600 12px`. */
export function widthOf(text: string, font: string): number {
  const ruler = new OffscreenCanvas(1, 1).getContext("2d");
  if (!ruler) return 0;
  ruler.font = `${font} Inter, system-ui, sans-serif`;
  return ruler.measureText(text).width;
}

/** The figure that just holds these shapes, with a margin. */
export function around(title: string, shapes: Shape[]): Figure {
  const MARGIN = 10;
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  function hold(x: number, y: number, across = 0, down = 0) {
    [left, right] = [Math.min(left, x - across), Math.max(right, x + across)];
    [top, bottom] = [Math.min(top, y - down), Math.max(bottom, y + down)];
  }
  for (const shape of shapes) {
    if (shape.kind === "outline")
      for (const [, ...values] of shape.segments)
        for (let at = 0; at < values.length; at += 2) hold(values[at] ?? 0, values[at + 1] ?? 0);
    else if (Math.abs(shape.degrees) > 45) hold(shape.x, shape.y, shape.size / 2, shape.width / 2);
    else hold(shape.x, shape.y, shape.width / 2, shape.size / 2);
  }
  if (left > right) hold(0, 0);
  const [width, height] = [right - left + 2 * MARGIN, bottom - top + 2 * MARGIN];
  return { title, shapes, x: left - MARGIN, y: top - MARGIN, width, height };
}
