import type { ComponentType } from "preact";
import type { Work } from "./work";

/** A worked problem, one click away. */
export interface Example extends Pick<Work, "fields" | "options"> {
  title: string;
  /** What it shows, in a line. */
  note: string;
  /** The heading that it is listed under. */
  shelf: string;
}

/** What the module of a topic exports. Its view reads and edits the work through session.ts. */
export interface TopicModule {
  View: ComponentType;
  /** The topic opens on the first. */
  examples: Example[];
  /** The field that takes the text of an opened file which is not a saved problem. */
  mainField(fields: Work["fields"]): string;
}

export interface Topic {
  /** Its name in links and files, which must never change. */
  id: string;
  title: string;
  note: string;
  load(): Promise<TopicModule>;
}

/** The menu of topics. Each is fetched when it is first opened. */
export const TOPICS: Topic[] = [
  {
    id: "search",
    title: "Backtrack search",
    note: "Centralizers, stabilizers, normalizers and more, with the tree pruned before your eyes.",
    load: () => import("./search"),
  },
  {
    id: "graphs",
    title: "Graph symmetry",
    note: "Automorphisms and isomorphism, with the graphs coloured as the search goes. Draw your own.",
    load: () => import("./graphs"),
  },
  {
    id: "race",
    title: "Race",
    note: "One problem under several strategies, on one clock. See what pruning saves.",
    load: () => import("./race"),
  },
  {
    id: "orbits",
    title: "Orbits",
    note: "An orbit grows arrow by arrow. Actions on points, pairs, sets and cosets; blocks.",
    load: () => import("./course/orbits"),
  },
  {
    id: "cosets",
    title: "Cosets",
    note: "A group tiled by a subgroup: Lagrange, normality, double cosets and Cayley graphs.",
    load: () => import("./course/cosets"),
  },
  {
    id: "schreier-sims",
    title: "Schreier–Sims",
    note: "A stabilizer chain is built, one Schreier generator at a time. The Sims filter.",
    load: () => import("./course/schreier-sims"),
  },
  {
    id: "membership",
    title: "Membership",
    note: "An element sifts down the chain, and becomes a program in the generators.",
    load: () => import("./course/membership"),
  },
  {
    id: "reductions",
    title: "Graph reductions",
    note: "Solve one graph problem with an oracle for another. See the gadget, count the calls.",
    load: () => import("./labs/reductions"),
  },
  {
    id: "primality",
    title: "Primality lab",
    note: "Carmichael numbers fool Fermat's test, but not the Agrawal–Biswas identity.",
    load: () => import("./labs/primality"),
  },
  {
    id: "matching",
    title: "Matching lab",
    note: "Find a perfect matching with a random determinant of the Edmonds matrix.",
    load: () => import("./labs/matching"),
  },
  {
    id: "p-groups",
    title: "p-group automorphisms",
    note: "Lift automorphisms down a tower of layers, and see what each refinement saves.",
    load: () => import("./pgroups"),
  },
  {
    id: "tables",
    title: "Multiplication tables",
    note: "Are two tables the same group? Luks's method matches composition series, level by level.",
    load: () => import("./tables"),
  },
  {
    id: "two-normalizers",
    title: "Black-box normalizers",
    note: "Normalize a 2-subgroup with random elements alone, in matrix groups too large to search.",
    load: () => import("./two-normalizers"),
  },
  {
    id: "lessons",
    title: "Lessons",
    note: "A short course, from orbits to black-box groups, with questions. Write your own.",
    load: () => import("./lessons"),
  },
];
