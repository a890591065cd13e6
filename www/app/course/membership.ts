import { RUBIK } from "../search/examples";
import { BASE, FANO, GROUP } from "./subjects";
import { courseTopic } from "./topic";

const ELEMENT = {
  name: "element",
  label: "Element g",
  hint: "Cycles, or a product of generators",
  blank: "a random member",
};
const PRIMES = { name: "primes", label: "Number of primes", hint: "From 1 to 25", blank: "10" };

export const { View, examples, mainField } = courseTopic(
  [
    { view: "sift", title: "Sifting", inputs: [GROUP, ELEMENT, BASE] },
    { view: "program", title: "Straight-line program", inputs: [GROUP, ELEMENT, BASE] },
    { view: "words", title: "Why words get long", inputs: [PRIMES] },
  ],
  {
    Sifting: [
      [
        "sift",
        "A member",
        "A symmetry of the Fano plane, factorised level by level.",
        { group: FANO, element: "(1,4,2)(3,5,6)" },
      ],
      [
        "sift",
        "No member",
        "This one passes two levels before it is found out.",
        { group: FANO, element: "(1,3,6)(2,4,5,7)" },
      ],
      ["sift", "M24", "A random member, in seven divisions.", { group: "M24" }],
      [
        "sift",
        "A twisted corner",
        "No sequence of turns twists one corner of Rubik's cube.",
        { group: RUBIK, element: "(1,9,35)" },
      ],
    ],
    "Programs and words": [
      [
        "program",
        "A short program",
        "From the factorisation back to the generators.",
        { group: FANO, element: "(1,4,2)(3,5,6)" },
      ],
      [
        "words",
        "Exponentially long words",
        "On 129 points, a transposition needs over three billion letters.",
        { primes: "10" },
      ],
      [
        "program",
        "Flipping two edges",
        "A program for Rubik's cube, and the number of turns that it stands for.",
        { group: RUBIK, element: "(2,34)(7,18)" },
      ],
    ],
  },
);
