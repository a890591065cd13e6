import type { TableGrid } from "../../engine";

/** The side of a grid, with its headers. */
export const SIDE = 330;
/** Smaller type cannot be read. */
const LEGIBLE = 5.5;

/** For each element, where its row and its column are, in cells. They may be on their way. */
export interface Places {
  rows: number[];
  columns: number[];
}

/** The side of a cell, and the thickness of the headers. */
export function measures(order: number) {
  const header = Math.max(9, Math.min(44, SIDE / (order + 1)));
  return { header, cell: (SIDE - header) / order };
}

/** Neighbours in the palette have near hues, so a coset is one family of colours. */
export function coloursOf(palette: number[]): string[] {
  const colours: string[] = [];
  for (const [place, element] of palette.entries()) {
    const share = place / palette.length;
    const hue = 200 + 270 * share + (share < 0.5 ? 0 : 55);
    colours[element] = `oklch(${place % 2 ? "77% 0.13" : "88% 0.085"} ${Math.round(hue)})`;
  }
  return colours;
}

interface Props extends Places {
  grid: TableGrid;
  colours: string[];
}

/** The headers and products of a table. All the cells of one element are one path. */
export function Cells({ grid: { order, labels, products }, colours, rows, columns }: Props) {
  const { header, cell } = measures(order);
  const gap = order > 40 ? -0.1 : Math.min(1.5, cell / 16);
  const at = (place = 0) => Math.round(100 * (header + place * cell)) / 100;
  const strip = header - 3;
  const outline = (width: number, height: number) =>
    `h${(width - gap).toFixed(2)}v${(height - gap).toFixed(2)}h${(gap - width).toFixed(2)}z`;
  // A large table has many cells, so each number is made text just once.
  const [lefts, tops] = [columns, rows].map((places) => places.map((place) => `${at(place)}`));
  const body = outline(cell, cell);
  const paths = labels.map(
    (_, x) => `M0 ${tops?.[x]}${outline(strip, cell)}M${lefts?.[x]} 0${outline(cell, strip)}`,
  );
  for (const [cellNumber, product] of products.entries())
    paths[product] +=
      `M${lefts?.[cellNumber % order]} ${tops?.[Math.floor(cellNumber / order)]}${body}`;
  const square = (cellNumber: number): [number, number] => [
    at(columns[cellNumber % order]),
    at(rows[Math.floor(cellNumber / order)]),
  ];

  // Raised and lowered digits are narrow.
  const width = (label = "") => label.length - 0.35 * (label.match(/\p{No}/gu)?.length ?? 0);
  const sizes = labels.map((label) => Math.min(22, 0.62 * strip, (1.5 * strip) / width(label)));
  const word = (key: string, element: number, x: number, y: number) => (
    <text key={key} font-size={sizes[element]} x={x - gap / 2} y={y - gap / 2}>
      {labels[element]}
    </text>
  );
  return (
    <>
      {paths.map((path, element) => (
        <path key={element} d={path} fill={colours[element]} />
      ))}
      {cell >= 2 * LEGIBLE && Math.min(...sizes) >= LEGIBLE && (
        <g class="table-labels">
          <g font-weight={750}>
            {labels.map((_, x) => [
              word(`row ${x}`, x, strip / 2, at(rows[x]) + cell / 2),
              word(`column ${x}`, x, at(columns[x]) + cell / 2, strip / 2),
            ])}
          </g>
          {products.map((product, cellNumber) => {
            const [x, y] = square(cellNumber);
            return word(`${cellNumber}`, product, x + cell / 2, y + cell / 2);
          })}
        </g>
      )}
    </>
  );
}
