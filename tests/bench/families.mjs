// The benchmark's instances. They are seeded, and given as bare generators or edges on shuffled
// labels, so that no program can tell from a name what it is looking at.

let state = 1;
const below = (limit) => {
  state = (state * 48271) % 2147483647;
  return state % limit;
};
const range = (count) => Array.from({ length: count }, (_, index) => index);
const shuffled = (items) =>
  items
    .map((item) => [below(1 << 30), item])
    .sort((a, b) => a[0] - b[0])
    .map(([, item]) => item);

function cycles(images) {
  const seen = new Set();
  let text = "";
  for (const start of images.keys()) {
    const cycle = [];
    for (let point = start; !seen.has(point); point = images[point]) {
      seen.add(point);
      cycle.push(point + 1);
    }
    if (cycle.length > 1) text += `(${cycle})`;
  }
  return text || "()";
}

const rotate = (n) => (i) => (i + 1) % n;
const swap = (i) => (i < 2 ? 1 - i : i);
const same = (i) => i;
const pairsOf = (n) => range(n).flatMap((a) => range(a).map((b) => [b, a]));

/** The permutations that `moves` make of `items`, which are lists of numbers. */
function action(items, moves) {
  const order = shuffled(items);
  const index = new Map(order.map((item, place) => [String(item), place]));
  return moves.map((move) => cycles(order.map((item) => index.get(String(move(item))))));
}

const cells = (n) => range(n).flatMap((row) => range(n).map((column) => [row, column]));
const byPlace = (onRow, onColumn) => (cell) => [onRow(cell[0]), onColumn(cell[1])];
const onRows = (n) => [rotate(n), swap].map((move) => byPlace(move, same));
const grid = (n) =>
  action(cells(n), [...onRows(n), ...[rotate(n), swap].map((move) => byPlace(same, move))]);
const inFirstRow = (move) => (cell) => (cell[0] === 0 ? [0, move(cell[1])] : cell);
const wreath = (n) => action(cells(n), [...onRows(n), inFirstRow(rotate(n)), inFirstRow(swap)]);
const onPair = (move) => (pair) => pair.map(move).sort((a, b) => a - b);
const pairs = (n) => action(pairsOf(n), [onPair(rotate(n)), onPair(swap)]);

/** PSL(d,2) on its nonzero vectors, which are written as bits. */
function linear(d) {
  const shift = ([v]) => [((v << 1) | (v >> (d - 1))) & ((1 << d) - 1)];
  const vectors = range((1 << d) - 1).map((v) => [v + 1]);
  return action(vectors, [shift, ([v]) => [v ^ ((v & 1) << 1)]]);
}

/** A random binary code, as a group that swaps pairs of points. */
function code(length, dimension) {
  const word = () => {
    const bits = range(length).map(() => below(2));
    return ([place, side]) => [place, side ^ bits[place]];
  };
  const points = range(2 * length).map((point) => [point >> 1, point & 1]);
  return action(points, range(dimension).map(word));
}

const group = (generators) => `Group(${generators})`;
const subset = (degree, size) => shuffled(range(degree).map((point) => point + 1)).slice(0, size);
const set = (degree, size) => `[${subset(degree, size).sort((a, b) => a - b)}]`;

export function groupCases() {
  const cases = [];
  const add = (name, request) => cases.push({ name, request });
  const groups = { "S16×S16": grid(16), "S26 on pairs": pairs(26), "PSL(9,2)": linear(9) };
  groups["S9 wr S9"] = wreath(9);
  for (const [name, generators] of Object.entries(groups)) {
    const [G, x] = [group(generators), generators[1]];
    const y = `${x}^(${generators[0]}*${generators.at(-2)}*${generators[0]})`;
    add(`order/${name}`, { problem: "order", group: G });
    add(`centralizer/${name}`, { problem: "centralizer", group: G, element: x });
    add(`conjugate/${name}`, { problem: "conjugate", group: G, from: x, to: y });
    add(`normalizer/${name}`, { problem: "normalizer", group: G, subgroup: group([x, y]) });
  }
  add("order/PSL(11,2)", { problem: "order", group: group(linear(11)) });
  for (const n of [7, 10]) {
    const request = { problem: "intersection", group: group(grid(n)), other: group(wreath(n)) };
    add(`intersection/${n}×${n} grid and wreath`, request);
  }
  for (const [name, generators, degree, size] of [
    ["14×14 grid", grid(14), 196, 98],
    ["20×20 grid", grid(20), 400, 200],
    ["PSL(6,2)", linear(6), 63, 17],
  ]) {
    const request = { problem: "set-stabilizer", group: group(generators), set: set(degree, size) };
    add(`set stabilizer/${name}`, request);
  }
  for (const [name, generators, degree] of [
    ["[10,5] code", code(10, 5), 20],
    ["S8 on pairs", pairs(8), 28],
    ["S5×S5", grid(5), 25],
  ]) {
    const [G, subgroup] = [`SymmetricGroup(${degree})`, group(generators)];
    add(`normalizer in Sym/${name}`, { problem: "normalizer", group: G, subgroup });
  }
  return cases;
}

function dimacs(count, edges) {
  const labels = shuffled(range(count));
  const distinct = new Set(edges.map(([a, b]) => [labels[a] + 1, labels[b] + 1].sort().join(" ")));
  return [`p edge ${count} ${distinct.size}`, ...[...distinct].map((e) => `e ${e}`), ""].join("\n");
}

const joined = (count, test) =>
  dimacs(
    count,
    pairsOf(count).filter(([a, b]) => test(a, b)),
  );

/** A cycle with a random matching of chords, none of them an edge of the cycle. */
function cubic(count) {
  for (;;) {
    const order = shuffled(range(count));
    const chords = range(count / 2).map((i) => [order[2 * i], order[2 * i + 1]]);
    if (chords.every(([a, b]) => ![1, count - 1].includes(Math.abs(a - b)))) {
      return [...range(count).map((i) => [i, (i + 1) % count]), ...chords];
    }
  }
}

/** Cai, Fürer and Immerman's gadget of ten vertices at each vertex of a cubic graph. */
function gadgets(count) {
  const used = range(count).map(() => 0);
  const end = (vertex) => 10 * vertex + 4 + 2 * used[vertex]++;
  const outer = cubic(count).flatMap(([a, b]) => {
    const [from, to] = [end(a), end(b)];
    return [0, 1].map((bit) => [from + bit, to + bit]);
  });
  const inner = range(count).flatMap((vertex) =>
    [0, 3, 5, 6].flatMap((bits, middle) =>
      range(3).map((leg) => [
        10 * vertex + middle,
        10 * vertex + 4 + 2 * leg + ((bits >> leg) & 1),
      ]),
    ),
  );
  return dimacs(10 * count, [...outer, ...inner]);
}

export function graphCases() {
  const squares = new Set(range(401).map((x) => (x * x) % 401));
  const lines = (n) => (v) => [v % n, Math.floor(v / n), (v + Math.floor(v / n)) % n];
  const share = (n, kinds) => (a, b) => range(kinds).some((k) => lines(n)(a)[k] === lines(n)(b)[k]);
  const graphs = {
    "Cai–Fürer–Immerman, 2,000": gadgets(200),
    "random cubic, 4,000": dimacs(4000, cubic(4000)),
    "random tree, 4,000": dimacs(
      4000,
      range(3999).map((i) => [i + 1, below(i + 1)]),
    ),
    "10-cube": joined(1024, (a, b) => ((a ^ b) & ((a ^ b) - 1)) === 0),
    "Paley, 401": joined(401, (a, b) => squares.has(b - a)),
    "24×24 rook": joined(576, share(24, 2)),
    "Latin square of order 24": joined(576, share(24, 3)),
  };
  const request = (graph) => ({ problem: "graph-automorphisms", graph });
  return Object.entries(graphs).map(([name, graph]) => ({ name, request: request(graph) }));
}
