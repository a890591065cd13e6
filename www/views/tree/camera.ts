import type { TreeNode } from "../../player/search/node";
import { clamp } from "../../ui/numbers";

/** How the layout's columns and the tree's depths map to the picture. */
export interface Viewpoint {
  /** The column at the left edge of the picture. */
  left: number;
  /** The width of a column. */
  column: number;
  /** How far the picture is scrolled down. */
  top: number;
  /** The distance between depths. */
  row: number;
  /** How many columns are in use. It is eased too, so that parents glide as the tree grows. */
  extent: number;
}

/** What there is to look at, and the room to show it in. */
export interface Subject {
  width: number;
  height: number;
  extent: number;
  depth: number;
  /** Whether the tree is laid out in full, and so is best seen whole. */
  full: boolean;
  /** The node to keep in view, or nothing to show the whole tree. */
  node?: TreeNode;
}

export const MARGIN = { top: 28, bottom: 46 };
const WIDEST_COLUMN = 96;
const READABLE = { column: 38, row: 38 };
const TALLEST_ROW = 200;

/** Decides the viewpoint: by itself, following a node, until the user pans or zooms. */
export class Camera {
  /** The column width that the user chose, if they have. 0 keeps the whole tree in view. */
  zoom: number | undefined;
  following = true;
  private shown: Viewpoint | undefined;
  private aim: Viewpoint = {
    left: 0,
    column: READABLE.column,
    top: 0,
    row: READABLE.row,
    extent: 1,
  };

  /** Moves the part `ease` of the way to where the camera should be. */
  look(subject: Subject, ease: number): { view: Viewpoint; moving: boolean } {
    const aim = this.frame(subject);
    const from = this.shown;
    this.aim = aim;
    const gap = from ? distance(from, aim, subject) : 0;
    // Sliding across many screens would show only a blur.
    const snap = !from || ease >= 1 || gap < 0.5 || gap > 4 * subject.width;
    this.shown = snap ? aim : between(from, aim, ease);
    return { view: this.shown, moving: !snap };
  }

  /** Stops following, and stays where it is. */
  hold() {
    this.following = false;
  }

  pan(dx: number, dy: number) {
    this.hold();
    this.aim = { ...this.aim, left: this.aim.left - dx / this.aim.column, top: this.aim.top - dy };
    this.shown = undefined;
  }

  /** Zooms about the point that is `x` from the left and `y` from the top. */
  magnify(factor: number, x: number, y: number, subject: Subject) {
    const { left, column, top, row } = this.aim;
    this.zoom = clamp(column * factor, narrowestColumn(subject), WIDEST_COLUMN);
    const grown = rowFor(this.zoom, subject) / row;
    this.aim = {
      ...this.aim,
      column: this.zoom,
      left: left + x / column - x / this.zoom,
      top: (top + y) * grown - y,
    };
    this.pan(0, 0);
  }

  centreOn(column: number, subject: Subject) {
    this.pan((this.aim.left - column) * this.aim.column + subject.width / 2, 0);
  }

  private frame(subject: Subject): Viewpoint {
    const { width, height, extent, depth, node } = subject;
    const fitting = fittingColumn(subject);
    const natural = subject.full || !node ? 0 : READABLE.column;
    const zoom = this.zoom ?? (this.following ? natural : this.aim.column);
    const column = Math.max(Math.min(fitting, this.zoom || fitting), zoom);
    const held = !this.following && this.zoom === undefined;
    const row = held ? this.aim.row : rowFor(zoom, subject);
    const across = width / column;
    let { left, top } = this.aim;
    if (this.following && node) {
      const middle = Math.min(node.left + node.width / 2, extent - 0.5);
      const inset = Math.min(Math.max(1.5, spareColumns(subject) + 0.5), across / 3);
      if (node.depth > 0) left = clamp(left, middle + inset - across, middle - inset);
      top = clamp(
        top,
        (node.depth + 1) * row + MARGIN.top + MARGIN.bottom - height,
        node.depth * row - height / 3,
      );
    }
    const used = extent + spareColumns(subject);
    const centred = Math.max((extent - across) / 2, used - across);
    left = used <= across ? centred : clamp(left, 0, used - across);
    const excess = depth * row + MARGIN.top + MARGIN.bottom - height;
    top = excess < 0 ? excess / 2 : clamp(top, 0, excess);
    return { left, column, top, row, extent };
  }
}

/** A growing tree keeps room on its right for the children still to come. */
const spareColumns = ({ full, node, width }: Subject) =>
  full || !node ? 0 : width > 600 ? 4 : 1.5;

function fittingColumn(subject: Subject): number {
  return Math.min(WIDEST_COLUMN, subject.width / (subject.extent + spareColumns(subject)));
}

/** Zooming out ends when the tree fits both across and down. */
function narrowestColumn(subject: Subject): number {
  return Math.min(fittingColumn(subject), (READABLE.column * fittingRow(subject)) / READABLE.row);
}

function fittingRow({ height, depth }: Subject): number {
  return clamp((height - MARGIN.top - MARGIN.bottom) / Math.max(1, depth), 0.01, TALLEST_ROW);
}

/** Rows fill the height, unless that crowds nodes which are wide enough to read. */
function rowFor(column: number, subject: Subject): number {
  return Math.max(fittingRow(subject), READABLE.row * Math.min(1, column / READABLE.column));
}

function distance(from: Viewpoint, to: Viewpoint, { width, depth }: Subject): number {
  return Math.max(
    Math.abs(from.left - to.left) * to.column,
    Math.abs(from.extent - to.extent) * to.column,
    Math.abs(Math.log(from.column / to.column)) * width,
    Math.abs(from.top - to.top) + Math.abs(from.row - to.row) * depth,
  );
}

function between(from: Viewpoint, to: Viewpoint, part: number): Viewpoint {
  const mix = (key: keyof Viewpoint) => from[key] + (to[key] - from[key]) * part;
  // The number of columns in view is eased, not their width, so that both edges move evenly.
  const column = 1 / (1 / from.column + (1 / to.column - 1 / from.column) * part);
  return { left: mix("left"), column, top: mix("top"), row: mix("row"), extent: mix("extent") };
}
