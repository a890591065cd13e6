import { RUBIK } from "../search/examples";
import { CUBE, FANO, GROUP, type Input, S4, SUBGROUP } from "./subjects";
import { courseTopic } from "./topic";

const start = (name: string, label: string, hint: string, blank: string): Input[] => [
  GROUP,
  { name, label, hint, blank, narrow: name === "point" },
];
const skip = "Next new";

export const { View, examples, mainField } = courseTopic(
  [
    {
      view: "points",
      title: "Action on points",
      inputs: start("point", "Point", "Where to start", "the first"),
      skip,
      points: true,
    },
    {
      view: "pairs",
      title: "Action on pairs",
      inputs: start("pair", "Pair", "Two points, in any order", "the first two"),
      skip,
    },
    {
      view: "tuples",
      title: "Action on tuples",
      inputs: start("tuple", "Tuple", "Points in order, such as 1, 2", "the first two"),
      skip,
    },
    {
      view: "sets",
      title: "Action on sets",
      inputs: start("set", "Set", "Such as {1,2,4}", "the first three"),
      skip,
    },
    { view: "cosets", title: "Action on cosets", inputs: [GROUP, SUBGROUP], skip },
    {
      view: "blocks",
      title: "Blocks and primitivity",
      inputs: start("pair", "Points in one block", "One point, or two", "try every pair"),
      skip: "Next verdict",
      points: true,
    },
  ],
  {
    "Orbits and stabilizers": [
      [
        "points",
        "The corners of a cube",
        "Two rotations reach all eight corners, so 3 of the 24 fix one.",
        { group: CUBE, point: "1" },
      ],
      [
        "points",
        "Several orbits",
        "A group need not take every point to every other.",
        { group: "a = (1,2,3)(6,7), b = (3,4,5)(8,9)", point: "1" },
      ],
      [
        "pairs",
        "The edges of a cube",
        "The same rotations, acting on pairs of corners.",
        { group: CUBE, pair: "1, 2" },
      ],
      [
        "tuples",
        "Ordered pairs",
        "Sym(4) takes any two points to any two: it is 2-transitive.",
        { group: S4, tuple: "1, 2" },
      ],
      [
        "sets",
        "The lines of the Fano plane",
        "Only 7 of the 35 triples lie in this orbit.",
        { group: FANO, set: "{1,2,4}" },
      ],
      [
        "cosets",
        "Cosets as points",
        "Every subgroup is the stabilizer in some action.",
        { group: S4, subgroup: "(1,2,3)" },
      ],
    ],
    Blocks: [
      [
        "blocks",
        "The diagonals of a cube",
        "Opposite corners stay opposite, so the action is imprimitive.",
        { group: CUBE },
      ],
      [
        "blocks",
        "A primitive group",
        "Any two points of the Fano plane drag in all the rest.",
        { group: FANO },
      ],
    ],
    "Large groups": [
      [
        "points",
        "M24",
        "24 points, and a stabilizer of order 10 200 960.",
        { group: "M24", point: "1" },
      ],
      [
        "sets",
        "M24 on sets of five",
        "One orbit of 42 504 sets, counted without listing it.",
        { group: "M24", set: "{1,2,3,4,5}" },
      ],
      [
        "points",
        "Rubik's cube",
        "Where can one corner sticker go, and by which turns?",
        { group: RUBIK, point: "1" },
      ],
      [
        "blocks",
        "The corners of Rubik's cube",
        "The algorithm finds which stickers share a piece.",
        { group: RUBIK, pair: "1" },
      ],
    ],
  },
);
