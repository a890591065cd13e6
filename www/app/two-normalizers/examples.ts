import type { Example } from "../topics";
import LARGE from "./large.json";

const example =
  (shelf: string) =>
  (title: string, note: string, group: string, subgroup: string, field = ""): Example => ({
    shelf,
    title,
    note,
    fields: { group, subgroup, field, seed: "1" },
    options: {},
  });

const [ofPermutations, ofMatrices] = [example("Permutations"), example("Matrices")];
const EIGHT = "(1,2)(3,4)(5,6)(7,8), (1,3)(2,4)(5,7)(6,8), (1,5)(2,6)(3,7)(4,8)";

/** The generators of 2ⁿ acting on itself. */
function regular(rank: number): string {
  const points = [...Array(2 ** rank).keys()];
  const swaps = (bit: number) =>
    points.filter((point) => !(point & bit)).map((point) => `(${point + 1},${point + bit + 1})`);
  return Array.from({ length: rank }, (_, digit) => swaps(2 ** digit).join("")).join(", ");
}

export const examples: Example[] = [
  ofPermutations(
    "Seven involutions alike",
    "A group of order 8 in Sym(12). A few chains out of 21 give all of GL(3,2).",
    "Sym(12)",
    EIGHT,
  ),
  ofPermutations(
    "Seven crowns",
    "A group of order 16 in Alt(16), with 315 chains in its lattice.",
    "Alt(16)",
    regular(4),
  ),
  ofPermutations(
    "What no chain can find",
    "In Alt(5) the normalizer adds an element of order 3, which 2-elements do not generate.",
    "Alt(5)",
    "(1,2)(3,4), (1,3)(2,4)",
  ),
  ofPermutations(
    "Climbing to order 4",
    "The involutions do not generate the induced group, so more chains are needed.",
    "(C2 wr C4) wr C2",
    "(1,2), (3,4), (5,6), (7,8)",
  ),
  ofPermutations(
    "Inside a normal 2-subgroup",
    "All conjugates of an element of X commute, so the odd case never comes.",
    "C2 wr Sym(8)",
    "(1,2)(3,4), (3,4)(5,6), (5,6)(7,8)",
  ),
  ofMatrices(
    "Quaternions in GL(2,7)",
    "A group that is not abelian, in two layers.",
    "GL(2,7)",
    "[[0,1],[-1,0]], [[2,3],[3,-2]]",
  ),
  ofMatrices(
    "Signs in SL(4,5)",
    "The diagonal matrices of ±1 are normalized by the monomial ones.",
    "SL(4,5)",
    "DiagonalMat([-1,-1,1,1]), DiagonalMat([1,-1,-1,1]), DiagonalMat([1,1,-1,-1])",
  ),
  ofMatrices(
    "From MeatAxe files",
    "The ATLAS's format, over the field of four elements.",
    "1 4 3 3\n200\n030\n001\n1 4 3 3\n101\n100\n010",
    "1 4 3 3\n101\n010\n001\n1 4 3 3\n102\n010\n001",
  ),
  ...LARGE.map(({ title, note, group, subgroup, field }) =>
    example("As large as the paper's")(title, note, group, subgroup, field),
  ),
];
