import { RUBIK } from "../search/examples";
import { BASE, CUBE, GROUP, S4, SQUARE, SUBGROUP } from "./subjects";
import { courseTopic } from "./topic";

const OTHER = { ...SUBGROUP, name: "other", label: "Subgroup K", blank: "the same as H" };
const skip = "Next new";

export const { View, examples, mainField } = courseTopic(
  [
    { view: "right", title: "Right cosets", inputs: [GROUP, SUBGROUP] },
    { view: "left", title: "Left cosets", inputs: [GROUP, SUBGROUP] },
    { view: "normal", title: "Normality, quotient", inputs: [GROUP, SUBGROUP], beside: true },
    {
      view: "nested",
      title: "A whole chain",
      inputs: [GROUP, BASE],
      stepOf: (pick) => pick.length,
    },
    { view: "double", title: "Double cosets", inputs: [GROUP, SUBGROUP, OTHER] },
    { view: "cosets", title: "Schreier coset graph", inputs: [GROUP, SUBGROUP], skip },
    { view: "cayley", title: "Cayley graph", inputs: [GROUP], skip },
    {
      view: "regular",
      title: "Regular action",
      inputs: [GROUP],
      stepOf: ([element = 0]) => element,
    },
  ],
  {
    Tilings: [
      [
        "right",
        "Lagrange's theorem",
        "Six tiles of four cover the 24 elements of Sym(4).",
        { group: S4, subgroup: "(1,2,3,4)" },
      ],
      [
        "normal",
        "Not normal",
        "A reflection of the square: left and right cosets differ.",
        { group: SQUARE, subgroup: "s" },
      ],
      [
        "normal",
        "A quotient",
        "The four-group is normal in Sym(4), and the cosets multiply.",
        { group: S4, subgroup: "(1,2)(3,4), (1,3)(2,4)" },
      ],
      [
        "nested",
        "Tiles within tiles",
        "Sym(4) in 4 × 3 × 2 pieces: the tree that a backtrack search walks.",
        { group: S4 },
      ],
      [
        "double",
        "Double cosets",
        "Unions of cosets, and not all of one size.",
        { group: S4, subgroup: "(1,2), (3,4)" },
      ],
    ],
    Graphs: [
      [
        "cosets",
        "A Schreier coset graph",
        "The cosets of a quarter turn are the faces of the cube.",
        { group: CUBE, subgroup: "a" },
      ],
      ["cayley", "A Cayley graph", "The eight symmetries of a square.", { group: SQUARE }],
      [
        "cayley",
        "The Cayley graph of Sym(4)",
        "Squares and hexagons: a truncated octahedron.",
        { group: S4 },
      ],
      [
        "regular",
        "Cayley's theorem",
        "The quaternion group permutes its own eight elements.",
        { group: "Q8" },
      ],
    ],
    "Large groups": [
      [
        "right",
        "M23 in M24",
        "24 blocks of ten million elements. Click one to open it.",
        { group: "M24", subgroup: "fix 1" },
      ],
      [
        "double",
        "M24 on pairs of points",
        "The double cosets of a two-point stabilizer.",
        { group: "M24", subgroup: "fix 1, 2" },
      ],
      [
        "nested",
        "Down Rubik's cube",
        "Open tile after tile, from 4.3×10¹⁹ positions to one.",
        { group: RUBIK },
      ],
      [
        "normal",
        "Two faces of Rubik's cube",
        "The subgroup of two turns is far from normal.",
        { group: RUBIK, subgroup: "U, R" },
      ],
      [
        "cayley",
        "Rubik's cube near home",
        "The first few turns of its Cayley graph.",
        { group: RUBIK },
      ],
    ],
  },
);
