import type { Example } from "../topics";

const MANUAL = "PcGroupCode(2504972218445939562621471375, 256)";
const ONE_STEP = "polycyclic";

const onShelf =
  (shelf: string) =>
  (title: string, note: string, fields: Example["fields"]): Example => ({
    shelf,
    title,
    note,
    fields,
    options: {},
  });

const first = onShelf("First groups");
const refined = onShelf("What the refinements save");
const large = onShelf("Large groups");

export const examples = [
  first("Dihedral, order 8", "U has an orbit of 3, so a third of GL(2,2) lifts.", {
    group: "<r, s | r^4 = s^2 = 1, r^s = r^-1>",
    start: "full",
  }),
  first("Quaternion, order 8", "The same cover, but every matrix keeps U.", {
    group: "<i, j | i^4 = 1, j^2 = i^2, i^j = i^-1>",
    start: "full",
  }),
  first("Order 27, exponent 9", "Of the 48 matrices in GL(2,3), 6 lift.", {
    group: "<a, b | a^9 = b^3 = 1, a^b = a^4>",
    start: "full",
    tactics: ONE_STEP,
  }),
  first("Sylow 2-subgroup of S8", "Given by permutations, with four layers to go down.", {
    group: "(1,2), (1,3)(2,4), (1,5)(2,6)(3,7)(4,8)",
    start: "full",
  }),
  refined("The AutPGrp manual's group", "Order 256, from all of GL(3,2), with no small steps.", {
    group: MANUAL,
    start: "full",
    tactics: ONE_STEP,
  }),
  refined("The same, with every refinement", "Compare its orbits with the last example's.", {
    group: MANUAL,
  }),
  refined("Q8 × Q8", "Fingerprints find the start that a long orbit would.", { group: "Q8 x Q8" }),
  refined("Sylow 2-subgroup of S16", "Canonical forms stand for the orbits of the 2-part.", {
    group: "C2 wr C2 wr C2 wr C2",
  }),
  large("Extraspecial, order 2⁹", "From GL(8,2), U would have an orbit of 15 billion.", {
    group: "<a, b, c, d, e, f, g, h, z | z^2, [b,a] = [d,c] = [f,e] = [h,g] = z>",
  }),
  large("A prime of 1009", "Order 1009⁴, and maximal class.", {
    group: "<a, b, c, d | b^1009 = d, [b,a] = c, [c,a] = d>",
  }),
  large("Sylow 2-subgroup of S32", "Order 2³¹, in sixteen layers.", {
    group: "C2 wr C2 wr C2 wr C2 wr C2",
  }),
];
