// Tiles flow like words on a page. Cosets of one size get boxes of one size.

import type { Chip, Tile } from "../../engine";
import { LINE, type Size, widest, widthOf } from "./parts";

export const PAD = 5;
export const GAP = 2;
const BETWEEN = 7;
export const TEXT_LINE = 17;
/** A longer title is cut, unless the tile is wide anyway. */
const MOST_TITLE = widthOf("0".repeat(26));
const COLUMNS = [1, 2, 3, 4, 6, 8, 12, 24];

export interface Box extends Size {
  tile: Tile;
  /** The corner, from the corner of the box that holds it. */
  x: number;
  y: number;
  /** The height of the title and note. */
  head: number;
  columns: number;
  cell: number;
  parts: Box[];
}

interface Flow extends Size {
  boxes: Box[];
}

/** The most members and parts in a row, and the least widths of a member and of a last tile. */
interface Shape {
  columns: number;
  across: number;
  cell: number;
  title: number;
}

/** A member that belongs to a numbered class shows the number, so colour is not the only sign. */
export const memberText = ({ text, hue }: Chip) =>
  hue === undefined ? text : `${hue + 1}:${text}`;

const leavesOf = (tiles: Tile[]): Tile[] =>
  tiles.flatMap((tile) => (tile.parts.length > 0 ? leavesOf(tile.parts) : [tile]));

/** The narrowest tiles that fit the room, or else the layout that overflows least. */
export function layOutTiles(tiles: Tile[], room: Size): Flow {
  const leaves = leavesOf(tiles);
  const cell = widest(leaves.flatMap(({ members }) => members.map(memberText))) + 8;
  const title = Math.min(
    MOST_TITLE,
    widest(leaves.flatMap(({ title, note }) => [title.text, note])),
  );
  const largest = Math.max(...leaves.map(({ members }) => members.length));
  // Points are so short that a column of them would look odd.
  const least = cell < 40 ? Math.min(4, largest) : 1;
  let best: Flow | undefined;
  for (const across of tiles.some(({ parts }) => parts.length > 0) ? COLUMNS : [1]) {
    for (const columns of COLUMNS.filter((columns) => columns >= least)) {
      const tried = flow(tiles, room.width, Infinity, {
        columns,
        across,
        cell: Math.max(cell, LINE + 4),
        title,
      });
      if (tried.height <= room.height) return tried;
      if (!best || tried.height < best.height) best = tried;
      if (columns >= largest) break;
    }
  }
  return best ?? { width: 0, height: 0, boxes: [] };
}

function flow(tiles: Tile[], width: number, most: number, shape: Shape): Flow {
  const boxes = tiles.map((tile) => measure(tile, width, shape));
  // Equal tiles go in rows of equal length: three and three, not five and one.
  const pitch = (boxes[0]?.width ?? 0) + BETWEEN;
  const equal = boxes.every((box) => box.width + BETWEEN === pitch);
  const fitting = equal ? Math.max(1, Math.floor((width + BETWEEN) / pitch)) : boxes.length;
  const across = Math.ceil(boxes.length / Math.ceil(boxes.length / Math.min(most, fitting)));
  let [x, y, right, bottom, inRow] = [0, 0, 0, 0, 0];
  for (const box of boxes) {
    if (inRow === across || (inRow > 0 && x + box.width > width))
      [x, y, inRow] = [0, bottom + BETWEEN, 0];
    Object.assign(box, { x, y });
    [right, bottom] = [Math.max(right, x + box.width), Math.max(bottom, y + box.height)];
    x += box.width + BETWEEN;
    inRow++;
  }
  return { width: right, height: bottom, boxes };
}

function measure(tile: Tile, most: number, shape: Shape): Box {
  const { title, note, members } = tile;
  const inner = most - 2 * PAD;
  const head = TEXT_LINE * [title.text, note].filter(Boolean).length;
  const parts = flow(tile.parts, inner, shape.across, shape);
  const columns = Math.min(
    members.length,
    shape.columns,
    Math.max(1, Math.floor(inner / (shape.cell + GAP))),
  );
  const wanted = tile.parts.length > 0 ? widest([title.text, note]) : shape.title;
  const width = Math.min(inner, Math.max(wanted, parts.width, columns * (shape.cell + GAP) - GAP));
  const body =
    columns > 0 ? Math.ceil(members.length / columns) * (LINE + GAP) - GAP : parts.height;
  const gap = head > 0 && body > 0 ? 3 : 0;
  return {
    tile,
    x: 0,
    y: 0,
    width: width + 2 * PAD,
    height: head + gap + body + 2 * PAD,
    head: head + gap,
    columns,
    cell: (width + GAP) / Math.max(1, columns) - GAP,
    parts: parts.boxes,
  };
}
