import { useRef } from "preact/hooks";
import type { Refinement, Round } from "../../engine";
import type { Scene } from "../../player/search/scene";
import { PointName } from "../../ui/maths";
import { plural } from "../../ui/numbers";
import { cellColour, cellName } from "./cells";
import { useGlide } from "./glide";
import "./partitions.css";
import { holdRound, isLeisurely, useRefinement } from "./rounds";

const MOST_CELLS = 60;
const MOST_POINTS = 40;

export function PartitionView({ scene }: { scene: Scene }) {
  const { refinement, round } = useRefinement(scene);
  if (!refinement) {
    return (
      <p class="soft">
        Each node of the tree holds two ordered partitions of the points: one from the first branch,
        and one of its own. Step forward to see their cells split.
      </p>
    );
  }
  const { labels } = scene.film.stage;
  return (
    <Partitions
      refinement={refinement}
      round={round}
      labels={labels}
      gliding={isLeisurely(scene.player)}
    />
  );
}

interface Props {
  refinement: Refinement;
  /** The round on show. */
  round: number;
  labels: string[];
  /** Whether points may slide into their new cells. */
  gliding: boolean;
}

/** The two ordered partitions at a node, cell over cell, and the rounds that split them. */
function Partitions({ refinement, round, labels, gliding }: Props) {
  const box = useRef<HTMLOListElement>(null);
  const shown = refinement.rounds[round];
  useGlide(box, shown, gliding);
  if (!shown) return null;
  const isLast = round === refinement.rounds.length - 1;
  const mismatch = isLast ? refinement.mismatch : undefined;
  const count = Math.max(shown.left.length, shown.right.length);
  // The window of cells must reach the mismatch.
  const start = Math.max(0, (mismatch ?? 0) + 2 - MOST_CELLS);
  const places = Array.from({ length: Math.min(MOST_CELLS, count - start) }, (_, at) => start + at);
  return (
    <div class="partitions">
      {mismatch === undefined ? (
        <p class="soft">A solution maps each upper cell onto the one below it.</p>
      ) : (
        <Mismatch round={shown} place={mismatch} />
      )}
      <ol class="cell-pairs" ref={box} aria-label="Cells">
        {places.map((place) => (
          <li
            key={place}
            data-mismatch={place === mismatch}
            style={{ "--cell": cellColour(place) }}
          >
            <b>
              {cellName(place)}
              {place === mismatch && " ≠"}
            </b>
            <div>
              <Cell side="left" points={shown.left[place] ?? []} labels={labels} />
              <span class="unseen">onto</span>
              <Cell side="right" points={shown.right[place] ?? []} labels={labels} />
            </div>
          </li>
        ))}
        {count > places.length && (
          <li class="more-cells">and {plural(count - places.length, "other cell")}</li>
        )}
      </ol>
      <h3 class="heading">Rounds of refinement</h3>
      <ol class="rounds">
        {refinement.rounds.map(({ by, left, right }, at) => (
          <li key={at}>
            <button
              type="button"
              aria-current={at === round}
              data-ahead={at > round}
              onClick={() => holdRound(refinement, at)}
            >
              <span class="round-bars" aria-hidden="true">
                <Bar cells={left} />
                <Bar cells={right} />
              </span>
              <span>
                {by} <span class="soft">· {plural(right.length, "cell")}</span>
              </span>
            </button>
          </li>
        ))}
      </ol>
    </div>
  );
}

function Mismatch({ round, place }: { round: Round; place: number }) {
  const [above = 0, below = 0] = [round.left[place]?.length, round.right[place]?.length];
  return (
    <p class="mismatch">
      {above === below
        ? `Cell ${cellName(place)} behaves differently above and below.`
        : `Cell ${cellName(place)} has ${plural(above, "point")} above, but ${below} below.`}{" "}
      No solution lies here.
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

/** A partition in miniature: a stretch for each cell, as long as the cell is large. */
function Bar({ cells }: { cells: number[][] }) {
  const rest = cells.slice(MOST_CELLS).reduce((sum, cell) => sum + cell.length, 0);
  return (
    <span data-fine={cells.length > 24}>
      {cells.slice(0, MOST_CELLS).map((cell, place) => (
        <i key={place} style={{ flexGrow: cell.length, "--cell": cellColour(place) }} />
      ))}
      {rest > 0 && <i style={{ flexGrow: rest, "--cell": "var(--open)" }} />}
    </span>
  );
}
