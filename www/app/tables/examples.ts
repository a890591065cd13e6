import type { Example } from "../topics";

/** The symmetries of a square. */
const SQUARE = `* e r r² r³ h v p q
e e r r² r³ h v p q
r r r² r³ e p q v h
r² r² r³ e r v h q p
r³ r³ e r r² q p h v
h h q v p e r² r³ r
v v p h q r² e r r³
p p h q v r r³ e r²
q q v p h r³ r r² e`;

/** The same group, with numbers for names. */
const SHUFFLED = `2 4 6 7 3 8 1 5
4 7 8 1 6 5 2 3
5 8 7 6 1 4 3 2
7 1 5 2 8 3 4 6
8 6 4 3 7 2 5 1
3 5 1 8 2 7 6 4
1 2 3 4 5 6 7 8
6 3 2 5 4 1 8 7`;

/** The quaternion group. */
const QUATERNIONS = `* 1 -1 i -i j -j k -k
1 1 -1 i -i j -j k -k
-1 -1 1 -i i -j j -k k
i i -i -1 1 k -k -j j
-i -i i 1 -1 -k k j -j
j j -j -k k -1 1 i -i
-j -j j k -k 1 -1 -i i
k k -k j -j -i i -1 1
-k -k k -j j i -i 1 -1`;

/** The units modulo 15. */
const UNITS = `* 1 2 4 7 8 11 13 14
1 1 2 4 7 8 11 13 14
2 2 4 8 14 1 7 11 13
4 4 8 1 13 2 14 7 11
7 7 14 13 4 11 2 1 8
8 8 1 2 11 4 13 14 7
11 11 7 14 2 13 1 8 4
13 13 11 7 1 14 8 4 2
14 14 13 11 8 7 4 2 1`;

const SHELVES: Record<string, string> = {
  "table-isomorphism": "Are they the same group?",
  "table-automorphisms": "Automorphisms",
};

function example(problem: string, title: string, note: string, fields: Example["fields"]): Example {
  const shelf = SHELVES[problem] ?? "Given composition series";
  return { shelf, title, note, fields: { problem, ...fields }, options: {} };
}

const pair = (title: string, note: string, from: string, to: string) =>
  example("table-isomorphism", title, note, { from, to });

export const examples: Example[] = [
  pair(
    "A square in disguise",
    "The symmetries of a square, and a table of numbers that hides them.",
    SQUARE,
    SHUFFLED,
  ),
  pair("Square and quaternions", "Counting elements is enough to say no.", SQUARE, QUATERNIONS),
  pair(
    "Units modulo 15",
    "A table from number theory, against a direct product.",
    UNITS,
    "C4 x C2",
  ),
  pair("S₄ as matrices", "Four levels, with quotients of order 2 and 3.", "S4", "PGL(2,3)"),
  pair(
    "Lookalikes of order 81",
    "Every cheap test agrees, and only the search tells them apart.",
    "(1,2,4,3,5,7,6,8,9)(10,11,13)(12,15,17)(14,18,16), (11,14,15)(13,17,18)",
    "(1,2,3), (4,5,7,6,9,11,10,8,12), (5,8,9)(7,11,12)",
  ),
  pair("A group that is not solvable", "S₅ acts on six points too.", "S5", "PGL(2,5)"),
  pair(
    "Not a group",
    "A Latin square with an identity, and yet…",
    "1 2 3 4 5\n2 1 4 5 3\n3 4 5 1 2\n4 5 2 3 1\n5 3 1 2 4",
    "C5",
  ),
  example(
    "table-automorphisms",
    "The quaternions",
    "Eight keep a series, and there are three series.",
    { from: QUATERNIONS },
  ),
  example(
    "table-automorphisms",
    "Twenty billion automorphisms",
    "The group 2⁶ has 615,195 series. A handful are tried.",
    { from: "ElementaryAbelianGroup(64)" },
  ),
  example("series-automorphisms", "Bottom-up", "From each term to the next larger one.", {
    from: "Q8 x C2",
    fromSeries: "",
  }),
  example(
    "series-automorphisms",
    "Top-down",
    "From each quotient to the next larger one, with the same answer.",
    { from: "Q8 x C2", fromSeries: "", method: "top-down" },
  ),
  example(
    "series-isomorphism",
    "Same group, different series",
    "No automorphism takes a cyclic group of order 4 to a Klein group.",
    { from: SQUARE, fromSeries: "<r> > <r²>", to: SQUARE, toSeries: "<h,v> > <r²>" },
  ),
];
