import { caiFurerImmerman } from "../../views/graph/classics";
import { withGraphs } from "../graphs/examples";
import { RUBIK } from "../search/examples";
import type { Example } from "../topics";
import { laneOptions } from "./lanes";

const strategies = (...prunes: string[]) =>
  laneOptions(prunes.map((prune) => ({ prune, base: "" })));
const bases = (prune: string, ...bases: string[]) =>
  laneOptions(bases.map((base) => ({ prune, base })));

export const examples: Example[] = [
  {
    shelf: "Strategies",
    title: "From brute force to partitions",
    note: "A centralizer among the 362 880 elements of Sym(9), with more pruning in each lane.",
    fields: { problem: "centralizer", group: "Sym(9)", element: "(1,5,8)(2,6,9)(3,7)" },
    options: strategies("none", "nodeTest", "nodeTest,fittedBase,subgroup", "all"),
  },
  {
    shelf: "Strategies",
    title: "Rubik's cube",
    note: "Which positions commute with a turn of the top face? Brute force meets 4.3×10¹⁹ of them.",
    fields: {
      problem: "centralizer",
      group: RUBIK,
      element: "(1,3,8,6)(2,5,7,4)(9,33,25,17)(10,34,26,18)(11,35,27,19)",
    },
    options: strategies("none", "nodeTest,fittedBase,subgroup", "all"),
  },
  {
    shelf: "Strategies",
    title: "A Cai–Fürer–Immerman pair",
    note: "Two graphs on 40 vertices, with and without refinement.",
    fields: withGraphs("graph-isomorphism", {
      from: caiFurerImmerman(false),
      to: caiFurerImmerman(true),
    }).fields,
    options: strategies("nodeTest", "nodeTest,fittedBase", "nodeTest,fittedBase,partitions", "all"),
  },
  {
    shelf: "Strategies",
    title: "Luks against backtrack",
    note: "A set stabilizer in a solvable group on 27 points, where Luks's method is polynomial.",
    fields: {
      problem: "set-stabilizer",
      group: "S3 wr S3 wr S3",
      set: "{1,2,4,10,13,14,19,20,21,22,25}",
    },
    options: strategies("luks", "nodeTest,subgroup", "all"),
  },
  {
    shelf: "Bases",
    title: "A good base and a bad one",
    note: "A set stabilizer in M24, with a base outside the set, half in it, and inside it.",
    fields: { problem: "set-stabilizer", group: "M24", set: "{3,7,11,13,17,19,23}" },
    options: bases("nodeTest,subgroup", "1 2 4 5 6 8 9", "1 3 2 7 4 11 5", "3 7 11 13 17 19 23"),
  },
  {
    shelf: "Bases",
    title: "Round a 14-gon",
    note: "Go from neighbour to neighbour and each image forces the next. Skip, and nothing does.",
    fields: {
      problem: "graph-automorphisms",
      graph: "1-2-3-4-5-6-7-8-9-10-11-12-13-14-1",
    },
    options: bases("nodeTest", "1 3 5 7 9 11 13", "1 2 3 4 5 6 7 8 9 10 11 12 13"),
  },
];
