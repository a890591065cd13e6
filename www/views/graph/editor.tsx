import { useState } from "preact/hooks";
import { Dialog } from "../../ui/dialog";
import { plural } from "../../ui/numbers";
import { cellColour } from "../partitions/cells";
import { Board } from "./board";
import "./editor.css";
import type { Spot } from "./geometry";
import { MOST_VERTICES, springLayout } from "./layout";
import {
  addVertex,
  changeVertex,
  EMPTY,
  freeSpot,
  removeVertex,
  type Sketch,
  setDirected,
  spotsOf,
  toggleLink,
} from "./sketch";

const COLOURS = [0, 1, 2, 3, 4];

interface Props {
  title: string;
  initial: Sketch;
  onChange(sketch: Sketch): void;
  onClose(): void;
}

/** A sheet to draw a graph on. Every change is handed over at once. */
export function Editor({ title, initial, onChange, onClose }: Props) {
  const [history, setHistory] = useState([initial]);
  const [selected, select] = useState<number>();
  const sketch = history.at(-1) ?? initial;
  const chosen = selected === undefined ? undefined : sketch.vertices[selected];

  function commit(next: Sketch) {
    setHistory([...history, next]);
    onChange(next);
  }

  function reshape(next: Sketch) {
    select(undefined);
    commit(next);
  }

  function undo() {
    select(undefined);
    setHistory(history.slice(0, -1));
    onChange(history.at(-2) ?? initial);
  }

  function pick(vertex: number) {
    if (selected === undefined) select(vertex);
    else if (selected === vertex) select(undefined);
    else reshape(toggleLink(sketch, selected, vertex));
  }

  function add(spot: Spot) {
    if (sketch.vertices.length < MOST_VERTICES) reshape(addVertex(sketch, spot));
  }

  function tidy() {
    const spots = springLayout(sketch.vertices.length, sketch.links);
    commit({
      ...sketch,
      vertices: sketch.vertices.map((vertex, at) => ({
        ...vertex,
        spot: spots[at] ?? vertex.spot,
      })),
    });
  }

  const tool = (label: string, onClick: () => void, enabled = true) => (
    <button type="button" class="button outlined" disabled={!enabled} onClick={onClick}>
      {label}
    </button>
  );
  const withChosen = (act: (vertex: number) => void) => () =>
    selected !== undefined && act(selected);

  return (
    <Dialog title={title} onClose={onClose}>
      <div class="editor">
        <Board
          sketch={sketch}
          selected={selected}
          onAdd={add}
          onPick={pick}
          onMove={(vertex, spot) => commit(changeVertex(sketch, vertex, { spot }))}
          onRemove={(vertex) => reshape(removeVertex(sketch, vertex))}
        />
        <div class="editor-tools">
          <p role="status">
            {chosen
              ? `Vertex ${chosen.label} is chosen. Click another to join them, or to part them.`
              : "Click an empty spot to add a vertex, and two vertices to join them. Drag to move."}
          </p>
          <fieldset>
            <legend class="heading">The chosen vertex</legend>
            <div class="editor-colours">
              {COLOURS.map((colour) => (
                <button
                  key={colour}
                  type="button"
                  class="button outlined"
                  aria-label={colour ? `Colour ${colour}` : "No colour"}
                  aria-pressed={chosen?.colour === colour}
                  disabled={!chosen}
                  style={{ background: colour ? cellColour(colour) : undefined }}
                  onClick={withChosen((vertex) =>
                    reshape(changeVertex(sketch, vertex, { colour })),
                  )}
                >
                  {colour || "No colour"}
                </button>
              ))}
            </div>
            {tool(
              "Loop",
              withChosen((vertex) => reshape(toggleLink(sketch, vertex, vertex))),
              !!chosen,
            )}
            {tool(
              "Remove",
              withChosen((vertex) => reshape(removeVertex(sketch, vertex))),
              !!chosen,
            )}
          </fieldset>
          <fieldset>
            <legend class="heading">
              {plural(sketch.vertices.length, "vertex", "vertices")},{" "}
              {plural(sketch.links.length, sketch.directed ? "arc" : "edge")}
            </legend>
            {tool(
              "Add a vertex",
              () => add(freeSpot(spotsOf(sketch))),
              sketch.vertices.length < MOST_VERTICES,
            )}
            {tool("Tidy", tidy, sketch.vertices.length > 1)}
            {tool(
              "Clear",
              () => reshape({ ...EMPTY, directed: sketch.directed }),
              sketch.vertices.length > 0,
            )}
            {tool("Undo", undo, history.length > 1)}
            <label>
              <input
                type="checkbox"
                checked={sketch.directed}
                onChange={() => commit(setDirected(sketch, !sketch.directed))}
              />{" "}
              Directed
            </label>
          </fieldset>
          <button
            type="button"
            class="editor-done"
            onClick={(event) => event.currentTarget.closest("dialog")?.close()}
          >
            Done
          </button>
        </div>
      </div>
    </Dialog>
  );
}
