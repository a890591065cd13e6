import { examples as graphExamples } from "../graphs/examples";
import type { Example } from "../topics";

const LECTURE_GROUP = "(1,3,5,7)(2,4,6,8), (1,3,8)(4,5,7)";

/** The 48 moving facets are numbered by face (up, left, front, right, back, down), row by row. */
export const RUBIK = `U = (1,3,8,6)(2,5,7,4)(9,33,25,17)(10,34,26,18)(11,35,27,19)
L = (1,17,41,40)(4,20,44,37)(6,22,46,35)(9,11,16,14)(10,13,15,12)
F = (6,25,43,16)(7,28,42,13)(8,30,41,11)(17,19,24,22)(18,21,23,20)
R = (3,38,43,19)(5,36,45,21)(8,33,48,24)(25,27,32,30)(26,29,31,28)
B = (1,14,48,27)(2,12,47,29)(3,9,46,32)(33,35,40,38)(34,37,39,36)
D = (14,22,30,38)(15,23,31,39)(16,24,32,40)(41,43,48,46)(42,45,47,44)`;

const shelf = (name: string, examples: Omit<Example, "shelf">[]) =>
  examples.map((example) => ({ ...example, shelf: name }));

/** The menu of examples. The page opens on the first. */
export const examples: Example[] = [
  ...shelf("Small enough to follow by hand", [
    {
      title: "A centralizer",
      note: "Which of 24 elements commute with (1,2,4)(5,6,8)? Start here.",
      fields: { problem: "centralizer", group: LECTURE_GROUP, element: "(1,2,4)(5,6,8)" },
      options: { prune: "nodeTest" },
    },
    {
      title: "List every element",
      note: "The bare tree: one level for each base point, one leaf for each element.",
      fields: { problem: "elements", group: "(1,2,3,4), (1,3)" },
      options: { prune: "none" },
    },
    {
      title: "Elements with a property",
      note: "The permutations of four points that fix none of them.",
      fields: { problem: "elements", group: "Sym(4)", fixedPoints: "0" },
      options: { prune: "nodeTest" },
    },
    {
      title: "Conjugacy in Sym(5)",
      note: "Every element that takes (1,2)(3,4,5) to (2,4)(1,5,3): a coset of a centralizer.",
      fields: { problem: "conjugate", group: "Sym(5)", from: "(1,2)(3,4,5)", to: "(2,4)(1,5,3)" },
      options: { prune: "nodeTest", all: "true" },
    },
    {
      title: "An intersection",
      note: "The symmetries of a cube's six faces that are even permutations.",
      fields: { problem: "intersection", group: "(1,2,3,4), (1,5,3,6), (5,6)", other: "Alt(6)" },
      options: { prune: "nodeTest,subgroup" },
    },
    {
      title: "A normalizer",
      note: "The normalizer of a 5-cycle in Sym(5), with a growing subgroup K.",
      fields: { problem: "normalizer", group: "Sym(5)", subgroup: "(1,2,3,4,5)" },
      options: { prune: "nodeTest,fittedBase,subgroup" },
    },
  ]),
  ...shelf("Where pruning pays", [
    {
      title: "A set stabilizer in M11",
      note: "7920 elements. Switch the pruning off, one kind at a time, and compare.",
      fields: { problem: "set-stabilizer", group: "M11", set: "{1,2,3,4,5}" },
      options: { prune: "nodeTest,fittedBase,subgroup" },
    },
    {
      title: "A set stabilizer by Luks's method",
      note: "No backtrack: the points split into orbits and blocks, and the group into cosets.",
      fields: { problem: "set-stabilizer", group: "C2 wr C2 wr C2", set: "{1,3,4,6,7,8}" },
      options: { method: "luks" },
    },
    {
      title: "A set stabilizer in M24",
      note: "An octad of the Golay code. Of 244,823,040 elements, a handful are tested.",
      fields: { problem: "set-stabilizer", group: "M24", set: "{1,2,3,4,5,8,11,13}" },
      options: { prune: "nodeTest,fittedBase,subgroup" },
    },
    {
      title: "Rubik's cube",
      note: "Which of the 4.3×10¹⁹ positions commute with a turn of the top face?",
      fields: {
        problem: "centralizer",
        group: RUBIK,
        element: "(1,3,8,6)(2,5,7,4)(9,33,25,17)(10,34,26,18)(11,35,27,19)",
      },
      options: { prune: "nodeTest,fittedBase,subgroup" },
    },
    {
      title: "Partition backtrack",
      note: "A centralizer in Sym(12), where refinement leaves almost nothing to search.",
      fields: { problem: "centralizer", group: "Sym(12)", element: "(1,2,3)(4,5,6)(7,8)(9,10)" },
      options: { prune: "all" },
    },
  ]),
  ...shelf("Graphs", graphExamples),
];
