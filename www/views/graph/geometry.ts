export type Spot = [x: number, y: number];

/** Layouts lie in a square of this side. */
export const SIDE = 1000;

/** The spot at `turns` of a full turn clockwise from the top. */
export function polar(turns: number, radius: number, [x, y]: Spot = [0, 0]): Spot {
  return [x + radius * Math.sin(2 * Math.PI * turns), y - radius * Math.cos(2 * Math.PI * turns)];
}

/** The same shape, as large as fits, in the middle of the square. */
export function fitted(spots: Spot[]): Spot[] {
  const [xs, ys] = [spots.map(([x]) => x), spots.map(([, y]) => y)];
  const [left, right] = [Math.min(...xs), Math.max(...xs)];
  const [top, bottom] = [Math.min(...ys), Math.max(...ys)];
  const scale = SIDE / (Math.max(right - left, bottom - top) || 1);
  return spots.map(([x, y]) => [
    Math.round(SIDE / 2 + (x - (left + right) / 2) * scale),
    Math.round(SIDE / 2 + (y - (top + bottom) / 2) * scale),
  ]);
}

/** A radius for the vertices that leaves room between the closest two. */
export function radiusFor(spots: Spot[]): number {
  let closest = SIDE;
  for (const [at, [x, y]] of spots.entries()) {
    for (const [u, v] of spots.slice(0, at)) closest = Math.min(closest, Math.hypot(x - u, y - v));
  }
  const crowded = 110 / Math.sqrt(spots.length);
  return Math.min(56, Math.max(0.33 * closest, crowded));
}
