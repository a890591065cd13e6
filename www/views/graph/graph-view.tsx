import { useMemo } from "preact/hooks";
import type { Drawing } from "../../engine";
import type { Scene } from "../../player/search/scene";
import { isLeisurely, useRefinement } from "../partitions/rounds";
import { plainCells } from "./cells";
import { figureOf, imagesUnder } from "./figure";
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
  const { refinement, round } = useRefinement(scene);
  const node = scene.focus.value;
  const verdict = node.judgedAt <= player.position.value ? node.verdict : undefined;
  const map = verdict?.action === "solution" ? verdict.element : undefined;

  function cells() {
    if (map) {
      const imageOf = imagesUnder(map);
      const singles = (refinement?.rounds.at(-1)?.left ?? [left.vertices])
        .flat()
        .map((vertex) => [vertex]);
      return { left: singles, right: singles.map((cell) => cell.map(imageOf)) };
    }
    const path = (node.isBundle ? node.parent?.path() : node.path()) ?? [];
    const pairs = path.map((image, depth): [number, number] => [
      film.stage.levels[depth]?.point ?? image,
      image,
    ]);
    return refinement?.rounds[round] ?? plainCells(left, right, pairs);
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
      cells={cells()}
      mismatch={
        refinement && round === refinement.rounds.length - 1 ? refinement.mismatch : undefined
      }
      map={map}
      milliseconds={isLeisurely(player) ? flight : 0}
    />
  );
}
