import { ChipBox, type DiagramOf, Label, LINE, type Plan, type Size, widest } from "./parts";

const ROW = LINE + 5;
const GUTTER = 18;

type Table = DiagramOf<"table">;

export function planTable(table: Table, room: Size): Plan {
  return table.grid ? planGrid(table, room) : planList(table, room);
}

/** Equal cells under a row of headings and beside a column of them. */
function planGrid({ rows }: Table, room: Size): Plan {
  // Two letters of slack, so that the cells keep their size as they fill.
  const cell = Math.max(widest(["000", ...rows.flat().map(({ text }) => text)]) + 5, ROW);
  const width = (rows[0]?.length ?? 0) * (cell + 2);
  const left = Math.max(0, (room.width - width) / 2);
  return {
    width: Math.max(width, room.width),
    height: rows.length * (ROW + 2),
    draw: () =>
      rows.map((row, y) => (
        <g key={y} class="grid-row" data-heading={y === 0}>
          {row.map((chip, x) => (
            <ChipBox
              key={x}
              chip={chip}
              x={left + x * (cell + 2)}
              y={y * (ROW + 2)}
              width={cell}
              height={ROW}
            />
          ))}
        </g>
      )),
  };
}

/** Columns as wide as their text, except the last, which takes what is left. */
function planList({ rows }: Table, room: Size): Plan {
  const widths = (rows[0] ?? []).map(
    (_, x) => widest(rows.map((row) => row[x]?.text ?? "")) + GUTTER,
  );
  const lefts = widths.map((_, x) => widths.slice(0, x).reduce((sum, width) => sum + width, 8));
  const lastLeft = lefts.at(-1) ?? 0;
  const width = Math.max(
    room.width,
    lastLeft + Math.min(widths.at(-1) ?? 0, Math.max(110, room.width / 2)),
  );
  return {
    width,
    height: rows.length * ROW,
    draw: () =>
      rows.map((row, y) => (
        <g
          key={y}
          class="rung"
          data-emphasis={row[0]?.emphasis}
          data-heading={y === 0}
          transform={`translate(0 ${y * ROW})`}
        >
          <rect width={width} height={ROW - 2} rx={5} />
          {row.map(({ text }, x) => (
            <Label
              key={x}
              text={text}
              x={lefts[x] ?? 0}
              y={ROW / 2 - 1}
              width={width - (lefts[x] ?? 0) - 4}
            />
          ))}
        </g>
      )),
  };
}
