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

/** The symmetries of a hexagon. */
const HEXAGON = `* e r r² r³ r⁴ r⁵ s t u v w x
e e r r² r³ r⁴ r⁵ s t u v w x
r r r² r³ r⁴ r⁵ e t u v w x s
r² r² r³ r⁴ r⁵ e r u v w x s t
r³ r³ r⁴ r⁵ e r r² v w x s t u
r⁴ r⁴ r⁵ e r r² r³ w x s t u v
r⁵ r⁵ e r r² r³ r⁴ x s t u v w
s s x w v u t e r⁵ r⁴ r³ r² r
t t s x w v u r e r⁵ r⁴ r³ r²
u u t s x w v r² r e r⁵ r⁴ r³
v v u t s x w r³ r² r e r⁵ r⁴
w w v u t s x r⁴ r³ r² r e r⁵
x x w v u t s r⁵ r⁴ r³ r² r e`;

/** The same group, with numbers for names. */
const SHUFFLED = `2 1 4 3 9 10 8 7 5 6 12 11
1 2 3 4 5 6 7 8 9 10 11 12
4 3 2 1 11 8 10 6 12 7 5 9
3 4 1 2 12 7 6 10 11 8 9 5
9 5 7 8 2 12 3 4 1 11 10 6
10 6 12 11 8 2 9 5 7 1 4 3
8 7 5 9 10 4 11 12 6 3 2 1
7 8 9 5 6 3 12 11 10 4 1 2
5 9 8 7 1 11 4 3 2 12 6 10
6 10 11 12 7 1 5 9 8 2 3 4
12 11 10 6 3 9 2 1 4 5 7 8
11 12 6 10 4 5 1 2 3 9 8 7`;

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
    "A hexagon in disguise",
    "The symmetries of a hexagon, and a table of numbers that hides them.",
    HEXAGON,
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
