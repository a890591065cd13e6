// The race's clock counts nodes. It ticks one at a time at first and then ever faster, so that
// searches of ten nodes and of ten million can both be watched.

const SINGLE_TICKS = 10;
const GROWTH = 1.1;

/** How many nodes each lane has been allowed by this tick. Links hold ticks, so this is fixed. */
export function nodesAt(tick: number): number {
  return Math.round(
    Math.min(tick + 1, SINGLE_TICKS) * GROWTH ** Math.max(0, tick + 1 - SINGLE_TICKS),
  );
}

/** The first tick that allows `nodes`. */
export function tickFor(nodes: number): number {
  let tick = 0;
  while (nodesAt(tick) < nodes) tick++;
  return tick;
}
