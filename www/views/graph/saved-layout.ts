// A layout as links and files hold it: `stamp_x.y_x.y…`. The stamp is a checksum of the graph's
// text, so that a layout is never applied to a graph that has since been replaced.

import { SIDE, type Spot } from "./geometry";

/** An edit of more characters than this is taken for another graph. */
const SMALL_EDIT = 12;

/** The option that holds the layout of a field's graph. */
export const layoutOption = (field: string) => `layout.${field}`;

function stampOf(text: string): string {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = (Math.imul(hash, 31) + text.charCodeAt(at)) >>> 0;
  return hash.toString(36);
}

export function saveLayout(text: string, spots: Spot[]): string {
  return [stampOf(text), ...spots.map((spot) => spot.map(Math.round).join("."))].join("_");
}

/** The saved spots, if they are sound and belong to `text`. */
export function loadLayout(text: string, saved = ""): Spot[] | undefined {
  const [stamp, ...entries] = saved.split("_");
  if (stamp !== stampOf(text)) return undefined;
  const spots = entries.map((entry) => entry.split(".").map(Number));
  const sound = (spot: number[]): spot is Spot =>
    spot.length === 2 && spot.every((n) => n >= 0 && n <= SIDE);
  return spots.every(sound) ? spots : undefined;
}

/** The layout to save once `before` is retyped as `after`: typing an edge moves no vertex. */
export function carryLayout(before: string, after: string, saved?: string): string {
  const spots = loadLayout(before, saved);
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before[head] === after[head]) head++;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const changed = Math.max(before.length, after.length) - head - tail;
  return spots && changed <= SMALL_EDIT ? saveLayout(after, spots) : "";
}
