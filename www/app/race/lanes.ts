// The lanes of a race as links hold them: `lane1` to `lane4` list each lane's pruning switches as
// the `prune` option of a search does, and `base1` to `base4` hold the start of its base.

import type { Request } from "../../engine";
import { SWITCHES, switchesOn, toRequest } from "../search/request";
import type { Work } from "../work";

export const [FEWEST_LANES, MOST_LANES] = [2, 4];

export interface LaneSetting {
  prune: string;
  base: string;
}

/** The one strategy that is no backtrack. It has no base, and solves only set problems. */
export const LUKS = "luks";

export const STRATEGIES = [
  { prune: "none", title: "Leaves only" },
  { prune: "nodeTest", title: "Node test" },
  { prune: "nodeTest,fittedBase", title: "Node test, fitted base" },
  { prune: "nodeTest,subgroup", title: "Node test, subgroup K" },
  { prune: "nodeTest,fittedBase,subgroup", title: "Test, base and K" },
  { prune: "nodeTest,fittedBase,partitions", title: "Partitions without K" },
  { prune: "nodeTest,fittedBase,subgroup,partitions", title: "Partitions and K" },
  { prune: "all", title: "All the pruning" },
  { prune: LUKS, title: "Luks's method" },
];

const DEFAULT_LANES = ["nodeTest", "all"].map((prune) => ({ prune, base: "" }));

export function lanesOf(options: Work["options"]): LaneSetting[] {
  const lanes = Array.from({ length: MOST_LANES }, (_, at) => ({
    prune: options[`lane${at + 1}`] ?? "",
    base: options[`base${at + 1}`] ?? "",
  })).filter(({ prune }) => prune);
  return [...lanes, ...DEFAULT_LANES.slice(lanes.length)];
}

/** The options that hold these lanes, with blanks for any of the `former` that are gone. */
export function laneOptions(lanes: LaneSetting[], former: Work["options"] = {}): Work["options"] {
  const options = Object.fromEntries(
    Object.keys(former).flatMap((name) => (/^(lane|base)\d$/.test(name) ? [[name, ""]] : [])),
  );
  for (const [at, { prune, base }] of lanes.entries()) {
    options[`lane${at + 1}`] = prune;
    if (base) options[`base${at + 1}`] = base;
  }
  return options;
}

const switchesOf = (prune: string) =>
  SWITCHES.filter(({ name }) => switchesOn({ prune }).includes(name));

export function strategyTitle(prune: string): string {
  const known = STRATEGIES.find((strategy) => strategy.prune === prune);
  return (
    known?.title ??
    (switchesOf(prune)
      .map(({ title }) => title)
      .join(", ") ||
      "Leaves only")
  );
}

/** A sentence on each kind of pruning that a lane uses. */
export function planOf({ prune }: LaneSetting): string[] {
  if (prune === LUKS)
    return [
      "Split the points into orbits and blocks, and the group into cosets.",
      "Each call counts as a node.",
    ];
  const notes = switchesOf(prune).map(({ note }) => note);
  return notes.length > 0 ? notes : ["Test every element of the group, one by one."];
}

export function laneRequest(
  work: Pick<Work, "fields" | "options">,
  { prune, base }: LaneSetting,
): Request | undefined {
  const fields = { ...work.fields, base: prune === LUKS ? "" : base };
  const request = toRequest({ fields, options: { ...work.options, prune } });
  return request && prune === LUKS ? { ...request, strategy: { luks: true } } : request;
}
