import { resolveColours } from "../../ui/theme";
import { FATES, type Fate } from "../fates";
import type { Spot } from "./sketch";

const COLOURS = [
  ...(Object.keys(FATES) as Fate[]),
  "paper",
  "ink",
  "soft",
  "rule",
  "accent",
  "accent-wash",
  "lit",
] as const;

export type Colour = (typeof COLOURS)[number];

export interface Look {
  fill?: Colour;
  stroke?: Colour;
  weight?: number;
  alpha?: number;
  dashed?: boolean;
}

/** What a painter needs of a pen, so that an export can lend it another. */
export type Strokes = Omit<Pen, "begin" | "refreshColours">;

export const themeColours = () => resolveColours(COLOURS);

const shapes = new Map<Fate, Path2D>();

/** The few strokes that the tree is drawn with, in the theme's colours. */
export class Pen {
  private colours = themeColours();
  private readonly context: CanvasRenderingContext2D;
  private font = "";

  constructor(private readonly canvas: HTMLCanvasElement) {
    const context = canvas.getContext("2d");
    if (!context) throw new Error("this browser gives it no canvas");
    this.context = context;
  }

  refreshColours() {
    this.colours = themeColours();
  }

  /** Clears the canvas. Coordinates are then in units of `scale` CSS pixels, from `origin` across. */
  begin(width: number, height: number, scale: number, origin = 0) {
    const { canvas, context } = this;
    const density = scale * devicePixelRatio;
    const size = { width: Math.round(width * density), height: Math.round(height * density) };
    if (canvas.width !== size.width || canvas.height !== size.height) Object.assign(canvas, size);
    context.setTransform(density, 0, 0, density, origin * density, 0);
    context.clearRect(-origin, 0, width + 1, height + 1);
    Object.assign(context, { textAlign: "center", textBaseline: "middle", lineJoin: "round" });
    this.font = "";
  }

  box(x: number, y: number, width: number, height: number, fill: Colour, alpha = 1) {
    this.context.globalAlpha = alpha;
    this.context.fillStyle = this.colours[fill];
    this.context.fillRect(x, y, width, height);
  }

  pill({ x, y }: Spot, width: number, height: number, look: Look) {
    this.context.beginPath();
    this.context.roundRect(x - width / 2, y - height / 2, width, height, height / 2);
    this.finish(look);
  }

  /** A triangle from `apex` down to a level base. */
  wedge(apex: Spot, from: number, to: number, y: number, look: Look) {
    const { context } = this;
    context.beginPath();
    context.moveTo(apex.x, apex.y);
    context.lineTo(from, y);
    context.lineTo(to, y);
    context.closePath();
    this.finish(look);
  }

  line(spots: Spot[], look: Look) {
    this.context.beginPath();
    for (const { x, y } of spots) this.context.lineTo(x, y);
    this.finish(look);
  }

  edge(from: Spot, to: Spot, look: Look) {
    const { context } = this;
    const [start, out, back, end] = edgePath(from, to);
    context.beginPath();
    context.moveTo(start.x, start.y);
    context.bezierCurveTo(out.x, out.y, back.x, back.y, end.x, end.y);
    this.finish(look);
  }

  shape(fate: Fate, { x, y }: Spot, radius: number, look: Look) {
    const shape = shapes.get(fate) ?? new Path2D(FATES[fate].shape);
    shapes.set(fate, shape);
    this.context.save();
    this.context.transform(radius, 0, 0, radius, x, y);
    this.finish({ ...look, weight: (look.weight ?? 1) / radius }, shape);
    this.context.restore();
  }

  text(text: string, { x, y }: Spot, size: number, colour: Colour, room?: number) {
    const { context } = this;
    const font = `600 ${Math.round(size)}px Inter, system-ui, sans-serif`;
    if (font !== this.font) context.font = font;
    this.font = font;
    context.globalAlpha = 1;
    context.fillStyle = this.colours[colour];
    context.fillText(text, x, y + size * 0.05, room);
  }

  private finish({ fill, stroke, weight = 1, alpha = 1, dashed }: Look, path?: Path2D) {
    const { context } = this;
    context.globalAlpha = alpha;
    if (fill) {
      context.fillStyle = this.colours[fill];
      if (path) context.fill(path);
      else context.fill();
    }
    if (!stroke) return;
    context.strokeStyle = this.colours[stroke];
    context.lineWidth = weight;
    if (dashed) context.setLineDash([4, 4]);
    if (path) context.stroke(path);
    else context.stroke();
    if (dashed) context.setLineDash([]);
  }
}

/** The four points of the cubic curve from a parent to its child. */
export function edgePath(from: Spot, to: Spot): [Spot, Spot, Spot, Spot] {
  // Canvases lose precision, and dashes take for ever, on strokes that run far out of view.
  const at = (x: number, part: number) => ({
    x: Math.max(-3000, Math.min(x, 6000)),
    y: from.y + (to.y - from.y) * part,
  });
  return [at(from.x, 0), at(from.x, 0.55), at(to.x, 0.35), at(to.x, 1)];
}
