// The topic's fields as a query. `tactics` holds the switches of all steps, `tactics3` of step 3.

import type { Lifting, LiftingQuery } from "../../engine/pgroups";
import type { Work } from "../work";

type Fields = Work["fields"];

const OWN_TACTICS = /^tactics(\d{1,3})$/;
const ALL_ON = "chop,polycyclic,canonical";

function switches(names: string): Lifting {
  const on = (name: string) => names.split(",").includes(name);
  const polycyclic = on("polycyclic");
  return { chop: on("chop"), polycyclic, canonical: polycyclic && on("canonical") };
}

export function toQuery(fields: Fields): LiftingQuery {
  const { group = "", start, tactics } = fields;
  const steps = Object.entries(fields).flatMap(([name, value]): LiftingQuery["steps"] => {
    const step = OWN_TACTICS.exec(name)?.[1];
    return step && value ? [[Number(step), switches(value)]] : [];
  });
  const lifting = switches(tactics || ALL_ON);
  return { request: { problem: "p-group-automorphisms", group, start, lifting }, steps };
}

/** The switches that are on at a step, named as the engine's trials name them. */
export function tacticsAt(fields: Fields, step: number): string {
  const all = Object.entries(switches(fields[`tactics${step}`] || fields.tactics || ALL_ON));
  return all.flatMap(([name, on]) => (on ? [name] : [])).join(",") || "none";
}

/** The change of fields that gives every step these switches. */
export function everywhere(fields: Fields, tactics: string): Fields {
  const own = Object.keys(fields).filter((name) => OWN_TACTICS.test(name));
  return { ...Object.fromEntries(own.map((name) => [name, ""])), tactics };
}
