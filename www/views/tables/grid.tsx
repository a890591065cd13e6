import { useMemo, useRef, useState } from "preact/hooks";
import type { Arrangement, SeriesTerm, TableGrid } from "../../engine";
import { clamp } from "../../ui/numbers";
import { useMotion } from "../graph/motion";
import { Cells, coloursOf, measures, type Places, SIDE } from "./cells";

/** Each element's place in a list of them. */
export function placesIn(elements: number[]): number[] {
  const places: number[] = [];
  for (const [place, element] of elements.entries()) places[element] = place;
  return places;
}

export const eased = (time: number) => (1 - Math.cos(Math.PI * clamp(time, 0, 1))) / 2;

/** The rows move in the first half of the time, and the columns in the second. */
export function onTheWay(from: number[], to: number[], time: number): Places {
  const part = (share: number) =>
    to.map((place, x) => place + (1 - share) * ((from[x] ?? place) - place));
  return { rows: part(eased(2 * time)), columns: part(eased(2 * time - 1)) };
}

interface Props {
  grid: TableGrid;
  arrangement: Arrangement;
  palette: number[];
  milliseconds: number;
  /** Whether the cells are pale, to wait for others to land on them. */
  waiting: boolean;
}

/** A table that reorders its rows and columns, with its series drawn as nested squares. */
export function Grid({ grid, arrangement, palette, milliseconds, waiting }: Props) {
  const { elements, terms } = arrangement;
  const last = useRef<{ grid: TableGrid; to: number[] }>(undefined);
  const move = useMemo(() => {
    const to = placesIn(elements);
    const from = last.current?.grid === grid ? last.current.to : to;
    last.current = { grid, to };
    return { from, to, moves: String(from) !== String(to) };
  }, [grid, elements]);
  const time = useMotion(move, move.moves ? milliseconds : 0);
  const cells = useMemo(
    () => (
      <Cells grid={grid} colours={coloursOf(palette)} {...onTheWay(move.from, move.to, time)} />
    ),
    [grid, palette, move, time],
  );
  const [pointed, setPointed] = useState("");
  const { header } = measures(grid.order);
  const inner = SIDE - header - 0.5;

  function point({ currentTarget, clientX, clientY }: PointerEvent) {
    const { x, y, width } = (currentTarget as Element).getBoundingClientRect();
    const [row, column] = [clientY - y, clientX - x].map(
      (offset) => elements[Math.floor((grid.order * offset) / width)],
    );
    if (row === undefined || column === undefined) return;
    const names = [row, column, grid.products[row * grid.order + column] ?? 0];
    const [left, right, product] = names.map((element) => grid.labels[element]);
    setPointed(`${left} · ${right} = ${product}`);
  }

  return (
    <>
      <text class="table-name" y={-12}>
        {grid.name}
      </text>
      <text class="table-aside" x={SIDE} y={-12}>
        {pointed || `order ${grid.order}`}
      </text>
      {elements.length === 0 ? (
        <>
          <rect class="table-blank" width={SIDE} height={SIDE} rx={8} />
          <text class="table-excuse" x={SIDE / 2} y={SIDE / 2}>
            Too many cells to draw
          </text>
        </>
      ) : (
        <>
          <rect fill="#fff" x={header} y={header} width={inner} height={inner} />
          <g class="table-cells" opacity={waiting ? 0.25 : 1}>
            {cells}
          </g>
          {time === 1 && <Blocks order={grid.order} terms={terms} />}
          <rect
            fill="transparent"
            x={header}
            y={header}
            width={inner}
            height={inner}
            onPointerMove={point}
            onPointerLeave={() => setPointed("")}
          />
        </>
      )}
    </>
  );
}

/** Each term's square, cut into blocks by the cosets of the term below. */
function Blocks({ order, terms }: { order: number; terms: SeriesTerm[] }) {
  const { header, cell } = measures(order);
  const start = header - 0.5;
  return terms.map((term, level) => {
    const [side, below] = [term.order * cell, terms[level - 1]?.order ?? term.order];
    const cuts = Array.from(
      { length: term.order / below + 1 },
      (_, at) => start + at * below * cell,
    );
    const lines = cuts.map((at) => `M${start} ${at}h${side}M${at} ${start}v${side}`);
    const weight = Math.min(below * cell * 0.12, 1 + (1.6 * (level + 1)) / terms.length);
    return <path key={term.name} class="table-blocks" d={lines.join("")} stroke-width={weight} />;
  });
}
