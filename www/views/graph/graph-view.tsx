import { useMemo } from "preact/hooks";
import type { Drawing } from "../../engine";
import type { Scene } from "../../player/search/scene";
import { type Cells, numberCells } from "../partitions/cells";
import { isLeisurely, useRefinement } from "../partitions/rounds";
import { plainCells, solutionCells } from "./cells";
import { figureOf } from "./figure";
import type { Spot } from "./geometry";
import { GraphPair } from "./graph-pair";

/** A solution's flight after a step made by hand, and during play, where it must fit in a step. */
const [FLIGHT_MILLISECONDS, PLAYING_MILLISECONDS] = [2400, 1300];

interface Props {
  scene: Scene;
  /** The graph, or the two graphs, each with the layout that was saved for it. */
  graphs: [Drawing, Drawing?];
  layouts: (Spot[] | undefined)[];
}

/** The graphs of a scene, coloured as at the node in focus. */
export function GraphView({ scene, graphs: [from, to], layouts }: Props) {
  const left = useMemo(() => figureOf(from, layouts[0]), [from, String(layouts[0])]);
  const right = useMemo(
    () => (to ? figureOf(to, layouts[1]) : left),
    [left, to, String(layouts[1])],
  );
  const { player, film } = scene;
  const { round, upTo, mismatch } = useRefinement(scene);
  const node = scene.focus.value;
  const verdict = node.judgedAt <= player.position.value ? node.verdict : undefined;
  const map = verdict?.action === "solution" ? verdict.element : undefined;

  function colouring() {
    const history: Cells[] = upTo(round);
    if (map) history.push(solutionCells(left, map));
    const cells = history.at(-1);
    if (cells) return { cells, numbers: numberCells(history) };
    const path = (node.isBundle ? node.parent?.path() : node.path()) ?? [];
    const pairs = path.map((image, depth): [number, number] => [
      film.stage.levels[depth]?.point ?? image,
      image,
    ]);
    const plain = plainCells(left, right, pairs);
    return { cells: plain, numbers: [...plain.left.keys()] };
  }

  const flight = player.playing.peek()
    ? PLAYING_MILLISECONDS / player.speed.peek()
    : FLIGHT_MILLISECONDS;
  return (
    <GraphPair
      left={left}
      right={right}
      titles={to ? ["From", "To"] : ["The graph", "Its image"]}
      labels={film.stage.labels}
      {...colouring()}
      mismatch={mismatch}
      map={map}
      milliseconds={isLeisurely(player) ? flight : 0}
    />
  );
}
