// Times the automorphism groups of p-groups beside GAP's AutPGrp, and checks that the orders agree.
// `cargo xtask bench` builds what it needs and runs it.

import { solve } from "../../dist/npm/cosetree.js";
import { gap } from "./peers.mjs";
import { printPeakMemory, table, timed } from "./table.mjs";

const range = (count) => Array.from({ length: count }, (_, index) => index);

/** The code of a group of class 2 and order p^(rank + centre), from its powers and commutators. */
function classTwo(prime, rank, centre, value) {
  const length = rank + centre;
  const powers = range(length - 1).map((i) => [i, i]);
  const pairs = range(length).flatMap((i) => range(length - i - 1).map((k) => [i + k + 1, i]));
  const values = [...powers, ...pairs].map(([j, i]) => BigInt(j < rank ? value(j, i) : 0));
  const order = BigInt(prime) ** BigInt(length);
  const digits = values.filter(Boolean).reduceRight((high, digit) => high * order + digit, 0n);
  const code = values.reduceRight((high, digit) => 2n * high + (digit ? 1n : 0n), digits);
  return `PcGroupCode(${code}, ${order})`;
}

const extraspecial = (prime, rank) =>
  classTwo(prime, rank, 1, (j, i) => Number(j === i + 1 && i % 2 === 0));

let state = 1;
const random = (prime, rank, centre) =>
  classTwo(prime, rank, centre, () => {
    state = (state * 48271) % 2147483647;
    return state % prime ** centre;
  });

/** A Sylow subgroup of the symmetric group of degree p^height. */
function sylow(prime, height) {
  const turn = (size) => range(size).map((at) => `(${range(prime).map((k) => at + k * size + 1)})`);
  return `Group(${range(height).map((level) => turn(prime ** level).join(""))})`;
}

const CASES = [
  ["SmallGroup(128,1792)", "PcGroupCode(594980682087817937626, 128)"],
  ["SmallGroup(256,19834)", "PcGroupCode(699641855743096767972907531164835518664639, 256)"],
  [
    "SmallGroup(512,9594634)",
    "PcGroupCode(14626456677459350099167624003644685343579632375615, 512)",
  ],
  ["SmallGroup(729,433)", "PcGroupCode(407913889792102, 729)"],
  ["SmallGroup(15625,338)", "PcGroupCode(62520006400065645085733, 15625)"],
  ["Random, class 2, order 2^(6+3)", random(2, 6, 3)],
  ["Random, class 2, order 3^(4+3)", random(3, 4, 3)],
  ["Random, class 2, order 7^(3+3)", random(7, 3, 3)],
  ["Extraspecial, order 2^9", extraspecial(2, 8)],
  ["Extraspecial, order 5^5", extraspecial(5, 4)],
  ["Extraspecial, order 3^9", extraspecial(3, 8)],
  ["Sylow 3-subgroup of S27", sylow(3, 3)],
  ["Sylow 2-subgroup of S32", sylow(2, 5)],
].map(([name, group]) => ({ name, request: { problem: "p-group-automorphisms", group } }));

// The first calls compile the module, as GAP's start-up is left out of its times.
for (const group of [sylow(2, 4), random(3, 4, 2)]) solve({ ...CASES[0].request, group });
table(CASES, (request) => timed(() => solve(request)), { GAP: gap });
printPeakMemory();
