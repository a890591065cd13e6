// A race in words.

import type { Response } from "../../engine";
import { formatCount, plural } from "../../ui/numbers";
import type { Lane, Race } from "./race";

const UNITS: [seconds: number, name: string][] = [
  [31_557_600, "year"],
  [86_400, "day"],
  [3600, "hour"],
  [60, "minute"],
  [1, "second"],
];

export const laneName = (at: number) => "ABCD".charAt(at);

/** The colour of a lane, which always comes with its letter. */
export const laneColour = (at: number) =>
  `var(--${["nodeTest", "known", "accent", "solution"][at]})`;

/** A large number to two significant digits. */
function roughly(value: number): string {
  return formatCount(BigInt(Math.round(Number(value.toPrecision(2)))), 9);
}

export function duration(milliseconds: number): string {
  const seconds = milliseconds / 1000;
  const [unit, name] = UNITS.find(([unit]) => seconds >= 2 * unit) ?? [];
  return unit
    ? `${roughly(seconds / unit)} ${name}s`
    : `${Math.max(1, Math.round(milliseconds))} ms`;
}

export function answerOf({ found, order, count }: Response): string {
  if (order) return `order ${formatCount(order)}`;
  if (count) return plural(count, "element");
  return found ? "found" : "there is none";
}

/**
 * How long a stopped lane would need for the whole group at the pace it has kept. There is no such
 * forecast with subgroup pruning, which speeds up as K grows.
 */
export function forecast({ track, request, milliseconds }: Lane): string | undefined {
  if (!track || request.strategy?.subgroup !== false) return undefined;
  const needed = (milliseconds * Number(track.order)) / Number(track.order - track.latest.open);
  return Number.isFinite(needed) && needed > 0 ? duration(needed) : undefined;
}

/** The finished lanes, the one with the fewest nodes first. */
export function finishers(race: Race): Lane[] {
  return race.lanes
    .filter((lane) => lane.state.value === "done" && race.isOver(lane))
    .sort((a, b) => a.nodes.value - b.nodes.value);
}

/** The state of the race in a sentence or two. It changes only when a lane ends. */
export function commentary(race: Race): string {
  const name = (lane: Lane) => laneName(race.lanes.indexOf(lane));
  const order = race.lanes.find(({ track }) => track)?.track?.order;
  const [winner] = finishers(race);
  const going = race.lanes.filter((lane) => !race.isOver(lane));
  if (!winner) {
    if (going.length === 0) return "No lane reached the answer.";
    const haystack = order === undefined ? "group" : plural(order, "element");
    return `Every lane searches the same ${haystack}, node for node. The clock speeds up as it runs.`;
  }
  const fewest = winner.nodes.value;
  const lead = `${name(winner)} has the answer after ${plural(fewest, "node")}.`;
  if (going.length > 0) return `${lead} Still searching: ${going.map(name).join(", ")}.`;
  const last = race.lanes.reduce((a, b) => (b.nodes.value > a.nodes.value ? b : a));
  const ratio = last.nodes.value / fewest;
  const times = ratio < 10 ? ratio.toFixed(1) : roughly(ratio);
  if (last.state.value === "done") {
    return ratio > 1
      ? `${lead} ${name(last)} needs ${formatCount(last.nodes.value)}, about ${times} times as many.`
      : `${lead} So do the others.`;
  }
  const unfinished = race.lanes.filter((lane) => lane.state.value === "stopped");
  const slowest = unfinished.find(forecast);
  const outlook = slowest
    ? ` At its pace ${name(slowest)} would need about ${forecast(slowest)} for the whole group.`
    : "";
  return `${lead} ${name(last)} has none after ${formatCount(last.nodes.value)}.${outlook}`;
}
