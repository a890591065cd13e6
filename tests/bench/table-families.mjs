// Shuffled multiplication tables for the benchmarks.

/** Generators of groups of order 128, by their numbers in the SmallGroups library. */
const OF_ORDER_128 = {
  166: "(1,2,4,6)(3,5,7,8)(9,10,12,14)(11,13,15,16)(17,18,20,22)(19,21,23,24)(25,26,28,30)(27,29,31,32)(33,34,37,40)(35,38,36,39)(41,42,45,48)(43,46,44,47)(49,50,53,56)(51,54,52,55)(57,58,61,64)(59,62,60,63),(1,9,3,11)(2,10,5,13)(4,12,7,15)(6,14,8,16)(17,28,19,31)(18,30,21,32)(20,25,23,27)(22,26,24,29)(33,39,36,34)(35,40,37,38)(41,63,44,58)(42,57,47,60)(43,64,45,62)(46,59,48,61)(49,55,52,50)(51,56,53,54),(1,17)(2,18)(3,19)(4,20)(5,21)(6,22)(7,23)(8,24)(9,12)(10,14)(11,15)(13,16)(25,28)(26,30)(27,31)(29,32)(33,41,35,43)(34,42,38,46)(36,44,37,45)(39,47,40,48)(49,57,51,59)(50,58,54,62)(52,60,53,61)(55,63,56,64)",
  174: "(1,2,4,6)(3,5,7,8)(9,10,12,14)(11,13,15,16)(17,21,20,24)(18,23,22,19)(25,26,28,30)(27,29,31,32)(33,34,37,40)(35,38,36,39)(41,46,45,47)(42,44,48,43)(49,56,53,50)(51,55,52,54)(57,58,61,64)(59,62,60,63),(1,7)(2,6)(3,4)(5,8)(9,17)(10,18)(11,19)(12,20)(13,21)(14,22)(15,23)(16,24)(25,31)(26,30)(27,28)(29,32)(33,39,35,40)(34,37,38,36)(41,49,43,51)(42,50,46,54)(44,52,45,53)(47,55,48,56)(57,63,59,64)(58,61,62,60),(1,9,3,11)(2,10,5,13)(4,12,7,15)(6,14,8,16)(17,28,19,31)(18,32,21,30)(20,25,23,27)(22,29,24,26)(33,41,36,44)(34,42,39,47)(35,43,37,45)(38,46,40,48)(49,58,52,63)(50,59,55,61)(51,62,53,64)(54,57,56,60)",
  177: "(1,2,3,5)(4,6,7,8)(9,14,12,11)(10,15,13,16)(17,22,20,19)(18,23,21,24)(25,30,28,27)(26,31,29,32)(33,34,37,40)(35,38,42,45)(36,39,43,46)(41,44,47,48)(49,56,54,62)(50,57,55,63)(51,59,58,52)(53,61,60,64),(1,9,7,10)(2,11,8,16)(3,12,4,13)(5,14,6,15)(17,27,18,32)(19,25,24,26)(20,30,21,31)(22,28,23,29)(33,49,41,50)(34,51,44,61)(35,52,36,53)(37,54,47,55)(38,56,39,57)(40,58,48,64)(42,59,43,60)(45,62,46,63),(1,17,7,18)(2,24,8,19)(3,20,4,21)(5,23,6,22)(9,11,10,16)(12,14,13,15)(25,27,26,32)(28,30,29,31)(33,51,41,61)(34,55,44,54)(35,56,36,57)(37,58,47,64)(38,60,39,59)(40,50,48,49)(42,62,43,63)(45,53,46,52)",
  831: "(1,2)(3,4)(5,6)(7,8)(9,12)(10,11)(13,14)(15,16)(17,18)(19,20)(21,22)(23,24)(25,26)(27,28)(29,30)(31,32)(33,35,34,36)(37,39,38,40)(41,44,42,43)(45,48,46,47),(1,3)(5,9)(6,10)(7,11)(8,12)(13,31)(14,30)(15,29)(16,32)(17,27)(18,26)(19,25)(20,28)(21,23)(33,47,34,48)(35,43,36,44)(37,45,38,46)(39,41,40,42),(1,5,3,7)(2,6,4,8)(9,13,11,15)(10,16,12,14)(17,31,19,29)(18,32,20,30)(21,25,23,27)(22,26,24,28)(33,47,39,41)(34,48,40,42)(35,46,38,43)(36,45,37,44),(1,21)(2,22)(3,23)(4,24)(5,25)(6,26)(7,27)(8,28)(9,19)(10,18)(11,17)(12,20)(13,29)(14,30)(15,31)(16,32)",
  832: "(1,2)(3,4)(5,8)(6,7)(9,10)(11,12)(13,16)(14,15)(17,18)(19,20)(21,24)(22,23)(25,26)(27,28)(29,32)(30,31)(33,35,34,36)(37,39,38,40)(41,44,42,43)(45,48,46,47),(1,5)(2,6)(3,7)(4,8)(9,21)(10,22)(11,23)(12,24)(13,17)(14,18)(15,19)(16,20)(25,30)(26,29)(27,32)(28,31)(33,45,34,46)(35,41,36,42)(37,48,38,47)(39,44,40,43),(1,17,4,20)(2,18,3,19)(5,21,8,24)(6,22,7,23)(9,25,12,28)(10,26,11,27)(13,29,16,32)(14,30,15,31)(33,41,39,47)(34,42,40,48)(35,43,38,46)(36,44,37,45)",
  1597: "(3,4)(7,8)(9,16,22,31)(10,15,21,32)(11,13,24,30)(12,14,23,29)(17,28,36,37)(18,27,35,38)(19,25,34,40)(20,26,33,39),(3,4)(7,8)(9,17,10,18)(11,19,12,20)(13,25,14,26)(15,27,16,28)(21,35,22,36)(23,33,24,34)(29,39,30,40)(31,37,32,38),(1,5,2,6)(3,7,4,8)(9,13,21,29)(10,14,22,30)(11,15,23,31)(12,16,24,32)(17,25,35,39)(18,26,36,40)(19,27,33,37)(20,28,34,38),(1,3)(2,4)(5,8)(6,7)(9,11)(10,12)(13,15)(14,16)(17,33)(18,34)(19,35)(20,36)(21,23)(22,24)(25,37)(26,38)(27,39)(28,40)(29,31)(30,32)",
  1598: "(1,9,7,15)(2,10,8,16)(3,11,5,13)(4,12,6,14)(17,25,23,31)(18,26,24,32)(19,27,21,29)(20,28,22,30)(33,41)(34,42)(35,43)(36,44)(37,45)(38,46)(39,47)(40,48)(49,57)(50,58)(51,59)(52,60)(53,61)(54,62)(55,63)(56,64),(1,13,2,14)(3,10,4,9)(5,16,6,15)(7,11,8,12)(17,29,18,30)(19,26,20,25)(21,32,22,31)(23,27,24,28)(33,50,34,49)(35,52,36,51)(37,54,38,53)(39,56,40,55)(41,58,42,57)(43,60,44,59)(45,62,46,61)(47,64,48,63),(1,17)(2,18)(3,19)(4,20)(5,21)(6,22)(7,23)(8,24)(9,25)(10,26)(11,27)(12,28)(13,29)(14,30)(15,31)(16,32)(33,46,36,47)(34,45,35,48)(37,43,40,42)(38,44,39,41)(49,62,52,63)(50,61,51,64)(53,59,56,58)(54,60,55,57),(1,3)(2,4)(5,7)(6,8)(9,12)(10,11)(13,16)(14,15)(17,20)(18,19)(21,24)(22,23)(25,27)(26,28)(29,31)(30,32)(33,37)(34,38)(35,39)(36,40)(41,46)(42,45)(43,48)(44,47)(49,56)(50,55)(51,54)(52,53)(57,63)(58,64)(59,61)(60,62)",
};

/** The table of `product` on 0 to `order` − 1, with its elements renamed at random. */
function shuffled(order, product, seed) {
  let state = seed;
  const names = Array.from({ length: order }, (_, at) => at);
  for (let at = order - 1; at > 0; at--) {
    state = (state * 48_271) % 2_147_483_647;
    const other = state % (at + 1);
    [names[at], names[other]] = [names[other], names[at]];
  }
  const rows = names.map(() => []);
  for (const [x, row] of names.entries())
    for (const [y, column] of names.entries()) rows[row][column] = names[product(x, y)] + 1;
  const label = (element) => names[element] + 1;
  return { text: rows.map((row) => row.join("\t")).join("\n"), label };
}

function ofPermutations(text, seed) {
  const generators = text.split(/(?<=\)),/).map((cycles) => {
    const images = Array.from({ length: 65 }, (_, point) => point);
    for (const cycle of cycles.match(/[\d,]+/g).map((points) => points.split(",").map(Number)))
      for (const [at, point] of cycle.entries()) images[point] = cycle[(at + 1) % cycle.length];
    return images;
  });
  const times = (a, b) => a.map((point) => b[point]);
  const found = new Map(generators.map((element) => [String(element), element]));
  for (const element of found.values())
    for (const next of generators.map((by) => times(element, by))) found.set(String(next), next);
  const elements = [...found.values()];
  const places = new Map(elements.map((element, at) => [String(element), at]));
  const product = (x, y) => places.get(String(times(elements[x], elements[y])));
  return shuffled(elements.length, product, seed).text;
}

/** Groups that look alike, and groups whose own copies are the hardest to match. */
export function hardPairs() {
  const pairs = [
    [177, 174],
    [832, 831],
    [1598, 1597],
    [166, 166],
    [177, 177],
  ];
  return pairs.map(([one, other]) => ({
    name: `128#${one} and 128#${other}`,
    from: ofPermutations(OF_ORDER_128[one], 1),
    to: ofPermutations(OF_ORDER_128[other], 2),
    found: one === other,
  }));
}

const parity = (bits) => [...bits.toString(2)].filter((digit) => digit === "1").length % 2;
const digitwise = (x, y) => (x || y ? ((x + y) % 3) + 3 * digitwise((x / 3) | 0, (y / 3) | 0) : 0);
const TWOS = [16, 32, 64, 128, 256, 512];

/** In each of these p-groups, the elements below a power of p are a term of a composition series. */
const FAMILIES = [
  { name: "2ᵏ", orders: TWOS, product: () => (x, y) => x ^ y },
  { name: "3ᵏ", orders: [27, 81, 243, 729], product: () => digitwise },
  {
    name: "Extraspecial, times C₂ at even k",
    orders: TWOS,
    product: (order) => (x, y) => x ^ y ^ parity(x & (y >> 1) & 0xaaa & (order - 1)),
  },
  {
    name: "C₄ × … × C₄, times C₂ at odd k",
    orders: TWOS,
    product: () => (x, y) => x ^ y ^ ((x & y & 0xaaa) >> 1),
  },
  {
    name: "Dihedral",
    orders: TWOS,
    product: (order) => {
      const half = order / 2;
      // Reversing the digits puts the high powers of the rotation first.
      const digits = (x) => [...(half + (x % half)).toString(2).slice(1)];
      const turn = Array.from({ length: order }, (_, x) =>
        Number(`0b${digits(x).reverse().join("")}`),
      );
      return (x, y) =>
        turn[(turn[x] + (x < half ? turn[y] : half - turn[y])) % half] + ((x ^ y) & half);
    },
  },
];

/** For each family and order, two shuffled copies of the table with the same series. */
export function seriesFamilies() {
  return FAMILIES.map(({ name, orders, product }) => {
    const prime = orders[1] / orders[0];
    const copy = (order, seed) => {
      const { text, label } = shuffled(order, product(order), seed);
      const terms = [];
      for (let size = order; size >= 1; size /= prime)
        terms.push(Array.from({ length: size }, (_, element) => label(element)));
      return { table: text, series: JSON.stringify(terms) };
    };
    return {
      name,
      sizes: orders.map((order) => ({ order, copies: [copy(order, 1), copy(order, 2)] })),
    };
  });
}
