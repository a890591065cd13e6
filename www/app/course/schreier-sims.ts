import { RUBIK } from "../search/examples";
import { BASE, CUBE, FANO, GROUP, S4 } from "./subjects";
import { courseTopic } from "./topic";

const STABILIZED = {
  name: "point",
  label: "Stabilizer of",
  hint: "Filter its Schreier generators",
  blank: "filter G's own",
};

export const { View, examples, mainField } = courseTopic(
  [
    { view: "build", title: "Building the chain", inputs: [GROUP, BASE], skip: "Next growth" },
    { view: "filter", title: "The Sims filter", inputs: [GROUP, STABILIZED], skip: "Next kept" },
  ],
  {
    "Building the chain": [
      [
        "build",
        "Sym(4) from two generators",
        "Watch the order rise to 24, one Schreier generator at a time.",
        { group: S4 },
      ],
      [
        "build",
        "The rotations of a cube",
        "Here the given generators are strong already, but that needs proof.",
        { group: CUBE },
      ],
      [
        "build",
        "The Fano plane",
        "168 symmetries, on a base of your choice.",
        { group: FANO, base: "1, 2, 3" },
      ],
      ["build", "M24", "Seven levels for 244 823 040 elements.", { group: "M24" }],
      [
        "build",
        "Rubik's cube",
        "How many positions are there? Skip from growth to growth.",
        { group: RUBIK },
      ],
    ],
    "The Sims filter": [
      [
        "filter",
        "Too many generators",
        "Seven permutations of five points, and which of them are kept.",
        { group: "(1,2,3), (1,2)(4,5), (1,3,5), (1,2,4), (2,3,4), (1,3)(2,4), (1,2,3,4,5)" },
      ],
      [
        "filter",
        "Taming Schreier's lemma",
        "The 14 Schreier generators of a point stabilizer.",
        { group: FANO, point: "1" },
      ],
      [
        "filter",
        "From M24 to M23",
        "The filter keeps the number of generators from multiplying at each level.",
        { group: "M24", point: "1" },
      ],
    ],
  },
);
