import type { ComponentType } from "preact";
import type { Problem, Request } from "../../engine";
import { drawTool } from "../graphs/draw-tool";

export type FieldName = Exclude<
  keyof Request,
  "problem" | "all" | "confirm" | "strategy" | "seed" | "method" | "lifting"
>;

export interface FieldEntry {
  name: FieldName;
  label: string;
  kind: keyof typeof HINTS;
  /** What the box holds when the user comes to this problem with nothing for it. */
  sample?: string;
  /** The placeholder of a field that may be left blank. */
  optional?: string;
  /** A control beside the label, such as a button that opens an editor. */
  Tool?: ComponentType<{ value: string; onInput(value: string): void }>;
}

export interface ProblemEntry {
  title: string;
  shelf: "Search for a subgroup" | "Search for elements" | "Answer only, no tree";
  fields: FieldEntry[];
  /** What the search asks, to open its film with. */
  question?: string;
  /** The name of the group in the answer. */
  result?: string;
  /** Whether it finds one element, and can be asked for all. */
  coset?: boolean;
  /** Whether Luks's method can take the place of backtrack. */
  luks?: boolean;
}

export const HINTS = {
  group: "Generators like (1,2,3), (1,2), or a name like S5 or M11",
  permutation: "Cycles like (1,2,3)(4,5)",
  set: "Like {1,2,3} or {{1,2},{3,4}}",
  graph: "Edges like 1-2, 2-3, a matrix, graph6 or DIMACS",
  number: "",
  points: "",
};

const field = (
  name: FieldName,
  label: string,
  kind: FieldEntry["kind"],
  sample: string,
): FieldEntry => ({ name, label, kind, sample });
const optional = (
  name: FieldName,
  label: string,
  kind: FieldEntry["kind"],
  optional: string,
): FieldEntry => ({ name, label, kind, optional });
const graph = (name: FieldName, label: string, sample: string): FieldEntry => ({
  ...field(name, label, "graph", sample),
  Tool: drawTool(name, label),
});

const GROUP = field("group", "Group G", "group", "S4");
const WITHIN = optional("group", "Within the group", "group", "all permutations");

export const BASE = optional("base", "Start the base with", "points", "for example 3, 1");

/** The form of each problem, in the order of the menu. */
const PROBLEMS = {
  centralizer: {
    title: "Centralizer",
    question: "Which elements of G commute with x?",
    shelf: "Search for a subgroup",
    fields: [GROUP, field("element", "Element x", "permutation", "(1,2,3)")],
    result: "Centralizer",
  },
  "set-stabilizer": {
    title: "Set stabilizer",
    question: "Which elements of G map S to itself?",
    shelf: "Search for a subgroup",
    fields: [GROUP, field("set", "Set S", "set", "{1,2,3}")],
    result: "Stabilizer",
    luks: true,
  },
  intersection: {
    title: "Intersection",
    question: "Which elements of G also lie in H?",
    shelf: "Search for a subgroup",
    fields: [GROUP, field("other", "Group H", "group", "(1,2,3,4), (1,2)")],
    result: "Intersection",
  },
  normalizer: {
    title: "Normalizer",
    question: "Which elements of G conjugate H to itself?",
    shelf: "Search for a subgroup",
    fields: [GROUP, field("subgroup", "Group H to normalize", "group", "(1,2,3,4)")],
    result: "Normalizer",
  },
  "graph-automorphisms": {
    title: "Graph automorphisms",
    question: "Which permutations of the vertices keep the graph as it is?",
    shelf: "Search for a subgroup",
    fields: [graph("graph", "Graph", "1-2, 2-3, 3-4, 4-5, 5-1"), WITHIN],
    result: "Automorphism group",
  },
  conjugate: {
    title: "Conjugate elements",
    question: "Does an element of G conjugate x to y?",
    shelf: "Search for elements",
    fields: [
      GROUP,
      field("from", "From x", "permutation", "(1,2,3)"),
      field("to", "To y", "permutation", "(2,3,4)"),
    ],
    coset: true,
  },
  "set-transporter": {
    title: "Set transporter",
    question: "Does an element of G take the first set to the second?",
    shelf: "Search for elements",
    fields: [
      GROUP,
      field("from", "From the set", "set", "{1,2}"),
      field("to", "To the set", "set", "{3,4}"),
    ],
    coset: true,
    luks: true,
  },
  "conjugate-subgroup": {
    title: "Conjugate subgroups",
    question: "Does an element of G conjugate the first group to the second?",
    shelf: "Search for elements",
    fields: [
      GROUP,
      field("from", "From the group", "group", "(1,2,3)"),
      field("to", "To the group", "group", "(2,3,4)"),
    ],
    coset: true,
  },
  "graph-isomorphism": {
    title: "Graph isomorphism",
    question: "Does a permutation of the vertices take the first graph to the second?",
    shelf: "Search for elements",
    fields: [
      graph("from", "From the graph", "1-2, 2-3, 3-4, 4-5, 5-1"),
      graph("to", "To the graph", "1-3, 3-5, 5-2, 2-4, 4-1"),
      WITHIN,
    ],
    coset: true,
  },
  elements: {
    title: "List elements",
    shelf: "Search for elements",
    fields: [
      GROUP,
      optional("elementOrder", "Of order", "number", "any"),
      optional("cycleType", "Cycle type", "number", "any"),
      optional("fixedPoints", "Fixed points", "number", "any"),
    ],
  },
  order: { title: "Order", shelf: "Answer only, no tree", fields: [GROUP], result: "Group" },
  contains: {
    title: "Membership",
    shelf: "Answer only, no tree",
    fields: [GROUP, field("element", "Element x", "permutation", "(1,2,3)")],
  },
  orbits: { title: "Orbits", shelf: "Answer only, no tree", fields: [GROUP] },
  blocks: { title: "Blocks", shelf: "Answer only, no tree", fields: [GROUP] },
  "double-cosets": {
    title: "Double cosets",
    shelf: "Answer only, no tree",
    fields: [
      GROUP,
      field("left", "Left subgroup H", "group", "()"),
      field("right", "Right subgroup K", "group", "()"),
    ],
  },
  "random-element": { title: "Random element", shelf: "Answer only, no tree", fields: [GROUP] },
} satisfies Partial<Record<Problem, ProblemEntry>>;

/** The centralizer of a subgroup is one problem to the engine, but has a form of its own. */
const SUBGROUP_CENTRALIZER: ProblemEntry = {
  ...PROBLEMS.centralizer,
  title: "Centralizer of a group",
  question: "Which elements of G commute with all of H?",
  fields: [GROUP, field("subgroup", "Group H to centralize", "group", "(1,2), (3,4)")],
};

/** Every form by the name that it has in links. */
export const FORMS = new Map<string, ProblemEntry & { problem: Problem }>(
  (Object.keys(PROBLEMS) as (keyof typeof PROBLEMS)[]).flatMap((problem) => [
    [problem, { ...PROBLEMS[problem], problem }] as const,
    ...(problem === "centralizer"
      ? [["subgroup-centralizer", { ...SUBGROUP_CENTRALIZER, problem }] as const]
      : []),
  ]),
);

/** The form that a request came from. */
export const entryOf = ({ problem, subgroup }: Request): ProblemEntry | undefined =>
  problem === "centralizer" && subgroup !== undefined ? SUBGROUP_CENTRALIZER : FORMS.get(problem);

export const hasTree = (entry: ProblemEntry) => entry.shelf !== "Answer only, no tree";
