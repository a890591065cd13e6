import type { Scene } from "../../player/search/scene";
import { plural } from "../../ui/numbers";
import { CellPairs, MOST_CELLS } from "./cell-pairs";
import { cellColour, numberCells } from "./cells";
import "./partitions.css";
import { holdRound, isLeisurely, useRefinement } from "./rounds";

/** The two ordered partitions at the node in focus, and the rounds that split their cells. */
export function PartitionView({ scene }: { scene: Scene }) {
  const { refinement, round, upTo, mismatch } = useRefinement(scene);
  const cells = refinement?.rounds[round];
  if (!refinement || !cells) {
    return (
      <p class="soft">
        Each node of the tree holds two ordered partitions of the points: one from the first branch,
        and one of its own. Step forward to see their cells split.
      </p>
    );
  }
  return (
    <div class="partitions">
      <CellPairs
        cells={cells}
        numbers={numberCells(upTo(round))}
        mismatch={mismatch}
        labels={scene.film.stage.labels}
        gliding={isLeisurely(scene.player)}
      />
      <h3 class="heading">Rounds of refinement</h3>
      <ol class="rounds">
        {refinement.rounds.map(({ by, left, right }, at) => {
          const numbers = numberCells(upTo(at));
          return (
            <li key={at}>
              <button
                type="button"
                aria-current={at === round}
                data-ahead={at > round}
                onClick={() => holdRound(refinement, at)}
              >
                <span class="round-bars" aria-hidden="true">
                  <Bar cells={left} numbers={numbers} />
                  <Bar cells={right} numbers={numbers} />
                </span>
                <span>
                  {by}{" "}
                  <span class="soft">
                    · {left.length !== right.length && `${left.length} against `}
                    {plural(right.length, "cell")}
                  </span>
                </span>
              </button>
            </li>
          );
        })}
      </ol>
    </div>
  );
}

/** A partition in miniature: a stretch for each cell, as long as the cell is large. */
function Bar({ cells, numbers }: { cells: number[][]; numbers: number[] }) {
  const rest = cells.slice(MOST_CELLS).reduce((sum, cell) => sum + cell.length, 0);
  return (
    <span data-fine={cells.length > 24}>
      {cells.slice(0, MOST_CELLS).map((cell, place) => (
        <i
          key={place}
          style={{ flexGrow: cell.length, "--cell": cellColour(numbers[place] ?? 0) }}
        />
      ))}
      {rest > 0 && <i style={{ flexGrow: rest, "--cell": "var(--open)" }} />}
    </span>
  );
}
