import type { Request, Strategy } from "../../engine";
import type { Work } from "../work";
import { BASE, type FieldEntry, FORMS, hasTree } from "./problems";

type Inputs = Pick<Work, "fields" | "options">;

/** The pruning switches, in the order in which a course introduces them. */
export const SWITCHES: { name: keyof Strategy; title: string; note: string }[] = [
  {
    name: "nodeTest",
    title: "Node test",
    note: "Cut a node as soon as its base images contradict the problem.",
  },
  {
    name: "fittedBase",
    title: "Fitted base",
    note: "Choose the base to suit the problem, so that cuts come early.",
  },
  {
    name: "subgroup",
    title: "Subgroup K",
    note: "Use the subgroup K of solutions found so far to skip whole cosets.",
  },
  {
    name: "partitions",
    title: "Partitions",
    note: "Refine ordered partitions of the points at each node.",
  },
  {
    name: "orbitals",
    title: "Orbitals",
    note: "Refine the partitions by orbital graphs as well as by orbits.",
  },
];

/** The switches that are on. The `prune` option lists them; without it, all are. */
export function switchesOn({ prune }: Work["options"]): (keyof Strategy)[] {
  const names = SWITCHES.map(({ name }) => name);
  return prune === undefined || prune === "all"
    ? names
    : names.filter((name) => prune.split(",").includes(name));
}

export function formOf(fields: Work["fields"]) {
  return FORMS.get(fields.problem ?? "centralizer");
}

/** The problem and its inputs in a line. */
export function summaryOf(fields: Work["fields"]): string {
  const form = formOf(fields);
  const texts = form?.fields.map(({ name }) => fields[name]?.slice(0, 40)).filter(Boolean);
  return `${form?.title ?? "Problem"}: ${texts?.join(" · ") ?? ""}`;
}

/** The request that the inputs stand for, or nothing if this release lacks their problem. */
export function toRequest({ fields, options }: Inputs): Request | undefined {
  const form = formOf(fields);
  if (!form) return undefined;
  const request: Request = { problem: form.problem };
  for (const { name, optional } of hasTree(form) ? [...form.fields, BASE] : form.fields) {
    const text = fields[name] ?? "";
    if (optional === undefined || text.trim()) request[name] = text;
  }
  if (hasTree(form)) {
    const on = switchesOn(options);
    request.strategy = Object.fromEntries(SWITCHES.map(({ name }) => [name, on.includes(name)]));
  }
  if (form.coset && options.all === "true") request.all = true;
  if (/^\d{1,15}$/.test(options.seed ?? "")) request.seed = Number(options.seed);
  return request;
}

/** Text that was set aside because the next problem wanted another kind of thing in its box. */
const setAside = new Map<string, string>();

/** The changes to the fields that switch to another problem, keeping all the text that fits it. */
export function switchProblem(fields: Work["fields"], problem: string): Work["fields"] {
  const slot = ({ name, kind, optional }: FieldEntry) => `${name} ${kind} ${optional}`;
  const before = formOf(fields)?.fields ?? [];
  for (const entry of before) setAside.set(slot(entry), fields[entry.name] ?? "");
  const texts = (FORMS.get(problem)?.fields ?? []).map((entry) => {
    // `from`, `to` and `group` mean different things in different forms.
    const kept = ["from", "to", "group"].includes(entry.name)
      ? setAside.get(slot(entry))
      : fields[entry.name];
    return [entry.name, kept || (entry.sample ?? "")];
  });
  return { ...Object.fromEntries(texts), problem };
}
