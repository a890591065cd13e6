import { MARGIN } from "./camera";
import { type Moment, paintStreaks } from "./paint";
import type { Pen } from "./pen";
import { sketch } from "./sketch";

export const MINIMAP = { width: 168, height: 44 };

/** Whether part of the tree is out of view. */
export function overflows({ film, view, width, height }: Moment): boolean {
  const bottom = film.stage.levels.length * view.row + MARGIN.top;
  return view.extent * view.column > width + 8 || (bottom > height && view.extent > 1);
}

/** The whole tree so far, with a frame round the part that is in view. */
export function paintMinimap(pen: Pen, moment: Moment, scale: number) {
  const { film, position, view } = moment;
  const { width, height } = MINIMAP;
  const row = (height - 10) / Math.max(1, film.stage.levels.length);
  const whole = {
    left: 0,
    column: width / view.extent,
    top: MARGIN.top - 5,
    row,
    extent: view.extent,
  };
  const drawing = sketch(film, position, whole, width, height);
  pen.begin(width, height, scale);
  paintStreaks(pen, drawing, whole);
  for (const mark of drawing.marks) {
    if (mark.above) pen.line([mark.above, mark], { stroke: mark.onPath ? "accent" : "open" });
    if (mark.fate !== "open")
      pen.box(mark.x - 1.5, mark.y - 1.5, 3, 3, mark.fate, mark.seen ? 1 : 0.3);
  }
  const across = Math.max(3, (moment.width / view.column) * whole.column);
  const left = Math.min(view.left * whole.column, width - across);
  const [top, down] = [
    (view.top / view.row) * row,
    Math.min(height, (moment.height / view.row) * row + 5),
  ];
  pen.box(left, top, across, down, "accent", 0.14);
  for (const x of [left, left + across - 1]) pen.box(x, top, 1, down, "accent");
}
