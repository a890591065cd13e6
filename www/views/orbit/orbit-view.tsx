import { useState } from "preact/hooks";
import type { LevelView } from "../../engine";
import type { Scene } from "../../player/search/scene";
import { useAnswer } from "../../ui/hooks";
import { Cycles, PointName } from "../../ui/maths";
import { formatCount } from "../../ui/numbers";
import { Stabilizer } from "../chain/chain-view";
import { OrbitGraph, strokeOf } from "./orbit-graph";

const MOST_GENERATORS = 12;
const FIRST_ROWS = 24;

/** The orbit graph of the scene's level, with its Schreier tree and the transversal read off it. */
export function OrbitView({ scene }: { scene: Scene }) {
  const wanted = scene.level.value;
  const answer = useAnswer(
    async () => ({ index: wanted, view: await scene.inspect.level(wanted) }),
    [scene, wanted],
  );
  if (scene.film.stage.levels.length === 0) return <p class="soft">This chain has no levels.</p>;
  if (!answer?.view) return <div class="spinner" />;
  return <Orbit key={answer.index} scene={scene} index={answer.index} view={answer.view} />;
}

function Orbit({ scene, index, view }: { scene: Scene; index: number; view: LevelView }) {
  const [chosen, setChosen] = useState<number>();
  const [rows, setRows] = useState(FIRST_ROWS);
  const label = (point: number | undefined) => scene.film.label(point);
  const level = scene.film.stage.levels[index];
  if (!level) return null;
  const spell = (word: number[]) => {
    const names = word.slice(0, 12).map((generator) => view.generators[generator]?.[0]);
    return word.length === 0 ? "identity" : names.join("·") + (word.length > 12 ? "…" : "");
  };
  const picked = view.points.find(({ point }) => point === chosen);
  return (
    <div class="orbit">
      <p>
        The orbit of <b>{label(level.point)}</b> under{" "}
        <Stabilizer film={scene.film} level={index} /> has {formatCount(level.orbit.length)} points
        {view.points.length < level.orbit.length && `; these are the nearest ${view.points.length}`}
        .
      </p>
      <OrbitGraph view={view} label={label} chosen={chosen} onChoose={setChosen} />
      <p class="soft" aria-live="polite">
        {picked ? (
          <>
            {label(level.point)} ↦ {label(picked.point)} by {spell(picked.word)} ={" "}
            <Cycles text={picked.element} />
          </>
        ) : (
          "Bold arrows are the Schreier tree. Click a point for the element that reaches it."
        )}
      </p>
      <h3 class="heading">Generators</h3>
      <ul>
        {view.generators.slice(0, MOST_GENERATORS).map(([name, cycles], generator) => (
          <li key={name}>
            <svg viewBox="0 -2 26 4" width="26" height="8" aria-hidden="true">
              <path d="M0 0h26" stroke-width="2" {...strokeOf(generator)} />
            </svg>{" "}
            {name} = <Cycles text={cycles} room={100} />
          </li>
        ))}
        {view.generators.length > MOST_GENERATORS && (
          <li class="soft">and {view.generators.length - MOST_GENERATORS} more</li>
        )}
      </ul>
      <h3 class="heading">Transversal</h3>
      <table>
        <tbody>
          {view.points.slice(0, rows).map(({ point, word, element }) => (
            <tr key={point} aria-current={point === chosen}>
              <th scope="row">
                <button type="button" onClick={() => setChosen(point)}>
                  {label(level.point)} ↦ <PointName label={label(point)} />
                </button>
              </th>
              <td class="soft">{spell(word)}</td>
              <td>
                <Cycles text={element} room={60} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {view.points.length > rows && (
        <button type="button" class="link" onClick={() => setRows(view.points.length)}>
          Show {view.points.length - rows} more
        </button>
      )}
    </div>
  );
}
