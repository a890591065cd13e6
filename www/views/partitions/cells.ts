/** The name of the cell at a place of an ordered partition: A to Z, then AA, AB and so on. */
export function cellName(place: number): string {
  const letter = String.fromCharCode(65 + (place % 26));
  return place < 26 ? letter : cellName(Math.floor(place / 26) - 1) + letter;
}

/** The fill of that cell. Hues are a golden angle apart, so that early cells differ the most. */
export function cellColour(place: number): string {
  const hue = Math.round(255 + place * 137.5) % 360;
  return `light-dark(oklch(0.86 0.12 ${hue}), oklch(0.44 0.11 ${hue}))`;
}

/** Each point's place in a partition. */
export function placesIn(cells: number[][]): Map<number, number> {
  return new Map(cells.flatMap((cell, place) => cell.map((point) => [point, place])));
}
