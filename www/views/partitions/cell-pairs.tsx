import { useRef } from "preact/hooks";
import { PointName } from "../../ui/maths";
import { plural } from "../../ui/numbers";
import { type Cells, cellColour, cellName } from "./cells";
import { useGlide } from "./glide";

export const MOST_CELLS = 60;
const MOST_POINTS = 40;

interface Props {
  cells: Cells;
  /** The number of the cell at each place. */
  numbers: number[];
  /** The place at which the sides differ. */
  mismatch?: number;
  labels: string[];
  /** Whether points may slide into their new cells. */
  gliding: boolean;
}

/** Two ordered partitions, cell over cell. */
export function CellPairs({ cells, numbers, mismatch, labels, gliding }: Props) {
  const box = useRef<HTMLOListElement>(null);
  useGlide(box, cells, gliding);
  // The window of cells must reach the mismatch.
  const start = Math.max(0, (mismatch ?? 0) + 2 - MOST_CELLS);
  const shown = [...numbers.entries()].slice(start, start + MOST_CELLS);
  const hidden = numbers.length - shown.length;
  return (
    <>
      {mismatch === undefined ? (
        <p class="soft">Each left cell must map onto its partner below.</p>
      ) : (
        <Mismatch cells={cells} place={mismatch} name={cellName(numbers[mismatch] ?? 0)} />
      )}
      <ol class="cell-pairs" ref={box} aria-label="Cells">
        {shown.map(([place, number]) => (
          <li
            key={number}
            data-mismatch={place === mismatch}
            style={{ "--cell": cellColour(number) }}
          >
            <b>
              {cellName(number)}
              {place === mismatch && " ≠"}
            </b>
            <div>
              <Cell side="left" points={cells.left[place] ?? []} labels={labels} />
              <span class="unseen">onto</span>
              <Cell side="right" points={cells.right[place] ?? []} labels={labels} />
            </div>
          </li>
        ))}
        {hidden > 0 && <li class="more-cells">and {plural(hidden, "other cell")}</li>}
      </ol>
    </>
  );
}

function Mismatch({ cells, place, name }: { cells: Cells; place: number; name: string }) {
  const [above = 0, below = 0] = [cells.left[place]?.length, cells.right[place]?.length];
  return (
    <p class="mismatch">
      {above === below
        ? `Cell ${name} fares differently on the two sides.`
        : `Cell ${name} has ${plural(above, "point")} above, but ${below} below.`}
    </p>
  );
}

function Cell({ side, points, labels }: { side: string; points: number[]; labels: string[] }) {
  const shown = points.toSorted((a, b) => a - b).slice(0, MOST_POINTS);
  return (
    <div class={`cell ${side}`}>
      {shown.map((point) => (
        <span key={point} data-glide={`${side} ${point}`}>
          <PointName label={labels[point] ?? ""} />{" "}
        </span>
      ))}
      {points.length > shown.length && <em>+{points.length - shown.length} more</em>}
      {points.length === 0 && <em>none</em>}
    </div>
  );
}
