// Cells are numbered in order of birth. When one splits, its largest part keeps the number, so that
// colours and letters stay put while the search goes on.

/** Two ordered partitions, whose cells correspond place by place. */
export interface Cells {
  left: number[][];
  right: number[][];
}

/** The letters of a cell: A to Z, then AA, AB and so on. */
export function cellName(number: number): string {
  const letter = String.fromCharCode(65 + (number % 26));
  return number < 26 ? letter : cellName(Math.floor(number / 26) - 1) + letter;
}

/** The fill of a cell. Hues are a golden angle apart, so that early cells differ the most. */
export function cellColour(number: number): string {
  const hue = Math.round(255 + number * 137.5) % 360;
  // Five cells on, the hue comes round nearly to where it was.
  const [light, dark] = Math.floor(number / 5) % 2 ? [0.76, 0.34] : [0.88, 0.46];
  return `light-dark(oklch(${light} 0.12 ${hue}), oklch(${dark} 0.11 ${hue}))`;
}

/** Each point's place in a partition. */
export function placesIn(cells: number[][]): Map<number, number> {
  return new Map(cells.flatMap((cell, place) => cell.map((point) => [point, place])));
}

const known = new WeakMap<Cells, number[]>();

/** The number of the cell at each place, for the last of a `history` of ever finer partitions. */
export function numberCells(history: Cells[]): number[] {
  const start = history.findLastIndex((cells) => known.has(cells));
  let before = history[start];
  let numbers = (before && known.get(before)) ?? [];
  for (const cells of history.slice(start + 1)) {
    numbers = inherit(before?.left ?? [], numbers, cells);
    known.set(cells, numbers);
    before = cells;
  }
  return numbers;
}

function inherit(before: number[][], numbers: number[], { left, right }: Cells): number[] {
  const places = placesIn(before);
  const parents = left.map(([point = -1]) => places.get(point) ?? -1);
  const heirs = new Map<number, number[]>();
  for (const [place, cell] of left.entries()) {
    const parent = parents[place] ?? -1;
    if (cell.length > (heirs.get(parent)?.length ?? 0)) heirs.set(parent, cell);
  }
  let next = numbers.reduce((most, number) => Math.max(most, number + 1), 0);
  return Array.from({ length: Math.max(left.length, right.length) }, (_, place) => {
    const parent = parents[place] ?? -1;
    return (heirs.get(parent) === left[place] ? numbers[parent] : undefined) ?? next++;
  });
}
