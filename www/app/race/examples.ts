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
    note: "A centralizer among the 3 628 800 elements of Sym(10), with one more idea in each lane.",
    fields: { problem: "centralizer", group: "Sym(10)", element: "(1,6,8,10)(2,5,7,9)(3,4)" },
    options: strategies("none", "nodeTest", "nodeTest,fittedBase", "all"),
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
    title: "A set stabilizer in M24",
    note: "What the subgroup of solutions found so far is worth.",
    fields: { problem: "set-stabilizer", group: "M24", set: "{3,7,11,13,17,19,23}" },
    options: strategies("nodeTest", "nodeTest,fittedBase", "nodeTest,fittedBase,subgroup", "all"),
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
    shelf: "Bases",
    title: "A good base and a bad one",
    note: "One test, three bases. Follow the cycle, and each image forces the next.",
    fields: {
      problem: "centralizer",
      group: "Sym(14)",
      element: "(1,2,3,4,5,6,7,8,9,10,11,12,13,14)",
    },
    options: bases("nodeTest", "1 3 5 7 9 11 13", "1 5 9 13", "1 2 3 4 5 6 7"),
  },
];
