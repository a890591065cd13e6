import { signal } from "@preact/signals";
import type { Scene } from "../../player/search/scene";
import { GraphView } from "../../views/graph/graph-view";
import { isDrawable, TOO_LARGE } from "../../views/graph/layout";
import { layoutOption, loadLayout } from "../../views/graph/saved-layout";
import { TreeView } from "../../views/tree/tree-view";
import { options } from "../session";
import "./stage.css";

const CHOICES = ["Graphs", "Both", "Tree"] as const;
/** On a phone, both pictures would push the caption off the screen. */
const choice = signal<(typeof CHOICES)[number]>(
  matchMedia("(width < 56rem)").matches ? "Graphs" : "Both",
);

/** The picture of a graph problem: its graphs, its tree, or both. */
export function GraphStage({ scene }: { scene: Scene }) {
  const { graphs } = scene.film.stage;
  const [from, to] = graphs;
  if (!from || !graphs.every(isDrawable)) {
    return (
      <>
        <p class="reel-note">{TOO_LARGE}</p>
        <TreeView scene={scene} />
      </>
    );
  }
  const layouts = (to ? (["from", "to"] as const) : (["graph"] as const)).map((field) =>
    loadLayout(scene.request[field] ?? "", options.value[layoutOption(field)]),
  );
  return (
    <div class="graph-stage" data-shown={choice.value}>
      <fieldset aria-label="Picture">
        {CHOICES.map((title) => (
          <button
            key={title}
            type="button"
            class="button"
            aria-pressed={title === choice.value}
            onClick={() => {
              choice.value = title;
            }}
          >
            {title}
          </button>
        ))}
      </fieldset>
      {choice.value !== "Tree" && <GraphView scene={scene} graphs={[from, to]} layouts={layouts} />}
      {choice.value !== "Graphs" && <TreeView key={choice.value} scene={scene} />}
    </div>
  );
}
