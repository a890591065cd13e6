// Well-known graphs, each with the layout that shows its shape best.

import { fitted, polar, type Spot } from "./geometry";

/** Vertices are numbered from 0 here, and from 1 in the text. */
export interface Classic {
  links: [number, number][];
  spots: Spot[];
}

const upTo = (count: number) => Array.from({ length: count }, (_, at) => at);

function classic(spots: Spot[], joined: (a: number, b: number) => boolean): Classic {
  const links = upTo(spots.length).flatMap((b) =>
    upTo(b).flatMap((a): [number, number][] => (joined(a, b) || joined(b, a) ? [[a, b]] : [])),
  );
  return { links: links.sort(([a], [b]) => a - b), spots: fitted(spots) };
}

export const petersen = classic(
  upTo(10).map((at) => polar(at / 5, at < 5 ? 2 : 1)),
  (a, b) => b === a + 5 || b === (a < 5 ? (a + 1) % 5 : 5 + ((a + 2) % 5)),
);

/** The Petersen graph again: a 9-cycle with three chords round a hub. */
export const petersenWithHub = classic(
  upTo(10).map((at) => polar(at / 9, at < 9 ? 1 : 0)),
  (a, b) => (a === 9 ? b % 3 === 0 : b === (a + 1) % 9 || (a % 3 === 1 && b === (a + 4) % 9)),
);

export const cube = classic(
  upTo(8).map((at) => [(at & 1) * 2 + (at >> 2) * 0.9, (at & 2) - (at >> 2) * 0.7]),
  (a, b) => [1, 2, 4].includes(a ^ b),
);

export const rook = classic(
  upTo(16).map((at) => [at % 4, at >> 2]),
  (a, b) => a % 4 === b % 4 || a >> 2 === b >> 2,
);

/** The Shrikhande graph, on two octagons. */
export const shrikhande = classic(
  [...upTo(8).map((at) => polar(at / 8, 2)), ...upTo(8).map((at) => polar(at / 8, 1))],
  (a, b) => {
    const turn = (b - a + 16) % 8;
    if (a < 8 !== b < 8) return turn === 1 || turn === 7;
    return turn === 2 || turn === (a < 8 ? 1 : 3);
  },
);

/** Frucht's graph: a 12-cycle with the chords of its LCF code. */
const FRUCHT_CHORDS = [-5, -2, -4, 2, 5, -2, 2, 5, -2, -5, 4, 2];
export const frucht = classic(
  upTo(12).map((at) => polar(at / 12, 1)),
  (a, b) => b === (a + 1) % 12 || b === (a + 12 + (FRUCHT_CHORDS[a] ?? 0)) % 12,
);

/**
 * The Cai–Fürer–Immerman graph over K₄. Each corner becomes a gadget of three ports, each a pair of
 * vertices, and four inner vertices, one for each even choice of a vertex from every port. Each edge
 * becomes two wires between ports, and `twisted` crosses one such pair.
 */
export function caiFurerImmerman(twisted: boolean): Classic {
  const CHOICES = [0b000, 0b011, 0b110, 0b101];
  const port = (gadget: number, side: number, wire: number) => 10 * gadget + 4 + 2 * side + wire;
  const links = upTo(4).flatMap((gadget) =>
    CHOICES.flatMap((choice, inner) =>
      upTo(3).map((side): [number, number] => [
        10 * gadget + inner,
        port(gadget, side, (choice >> side) & 1),
      ]),
    ),
  );
  // The gadgets are the corners of a square. Their sides 0, 1 and 2 face across, down and diagonally.
  const WIRED: [number, number, number][] = [
    [0, 1, 0],
    [2, 3, 0],
    [0, 2, 1],
    [1, 3, 1],
    [0, 3, 2],
    [1, 2, 2],
  ];
  for (const [from, to, side] of WIRED) {
    // Opposite corners are half a turn apart, so there it is the swapped wires that run parallel.
    const swap = Number(side === 2 || (twisted && from === 2));
    for (const wire of [0, 1]) links.push([port(from, side, wire), port(to, side, wire ^ swap)]);
  }
  const CORNER: Spot[] = [
    [2, 2],
    [18, 18],
    [5, 17],
    [17, 5],
    [34, 0],
    [34, 12],
    [0, 34],
    [12, 34],
    [37, 27],
    [27, 37],
  ];
  const spots = upTo(4).flatMap((gadget) =>
    CORNER.map(([x, y]): Spot => [gadget & 1 ? 100 - x : x, gadget & 2 ? 100 - y : y]),
  );
  return { links, spots: fitted(spots) };
}
