import { useRef, useState } from "preact/hooks";
import { clamp } from "../../ui/numbers";
import { cellColour } from "../partitions/cells";
import "./graph.css";
import { radiusFor, SIDE, type Spot } from "./geometry";
import { Edges, Vertex } from "./shapes";
import { type Sketch, spotsOf } from "./sketch";

const MARGIN = 90;
/** A press that strays less than this is a click. */
const SLACK = 20;
const NUDGES: Record<string, Spot> = {
  ArrowLeft: [-25, 0],
  ArrowRight: [25, 0],
  ArrowUp: [0, -25],
  ArrowDown: [0, 25],
};

const onBoard = (x: number, y: number): Spot => [
  clamp(Math.round(x), 0, SIDE),
  clamp(Math.round(y), 0, SIDE),
];

interface Props {
  sketch: Sketch;
  selected?: number;
  onAdd(spot: Spot): void;
  onPick(vertex: number): void;
  onMove(vertex: number, spot: Spot): void;
  onRemove(vertex: number): void;
}

/** The editor's drawing surface. It turns pointer and keys into the four things one can do. */
export function Board({ sketch, selected, onAdd, onPick, onMove, onRemove }: Props) {
  const svg = useRef<SVGSVGElement>(null);
  const press = useRef<{ vertex?: number; at: Spot; moved: boolean } | undefined>(undefined);
  const [dragged, setDragged] = useState<{ vertex: number; spot: Spot }>();
  const resting = spotsOf(sketch);
  const spots = resting.map((spot, at) => (at === dragged?.vertex ? dragged.spot : spot));
  const radius = radiusFor(resting);

  function spotOf({ clientX, clientY }: PointerEvent): Spot {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(
      svg.current?.getScreenCTM()?.inverse(),
    );
    return onBoard(x, y);
  }

  function onPointerDown(event: PointerEvent) {
    if (event.button !== 0 || !event.isPrimary) return;
    const at = spotOf(event);
    // A finger is blunt, so a near miss counts for the nearest vertex.
    const gaps = resting.map(([x, y]) => Math.hypot(x - at[0], y - at[1]));
    const gap = Math.min(...gaps);
    press.current = {
      vertex: gap < 1.5 * radius ? gaps.indexOf(gap) : undefined,
      at,
      moved: false,
    };
    svg.current?.setPointerCapture(event.pointerId);
  }

  function onPointerMove(event: PointerEvent) {
    const [held, spot] = [press.current, spotOf(event)];
    if (!held) return;
    held.moved ||= Math.hypot(spot[0] - held.at[0], spot[1] - held.at[1]) > SLACK;
    if (held.moved && held.vertex !== undefined) setDragged({ vertex: held.vertex, spot });
  }

  function release() {
    press.current = undefined;
    setDragged(undefined);
  }

  function onPointerUp(event: PointerEvent) {
    const held = press.current;
    release();
    if (!held) return;
    if (held.vertex === undefined) onAdd(spotOf(event));
    else if (held.moved) onMove(held.vertex, spotOf(event));
    else onPick(held.vertex);
  }

  function onKeyDown(event: KeyboardEvent, vertex: number, [x, y]: Spot) {
    const nudge = NUDGES[event.key];
    if (nudge) onMove(vertex, onBoard(x + nudge[0], y + nudge[1]));
    else if (event.key === "Enter" || event.key === " ") onPick(vertex);
    else if (event.key === "Delete" || event.key === "Backspace") onRemove(vertex);
    else return;
    event.preventDefault();
  }

  return (
    // biome-ignore lint/a11y/useSemanticElements: no HTML element can hold SVG shapes
    <svg
      ref={svg}
      class="graph board"
      viewBox={`${-MARGIN} ${-MARGIN} ${SIDE + 2 * MARGIN} ${SIDE + 2 * MARGIN}`}
      role="group"
      aria-label="Drawing board. Enter chooses a vertex, arrow keys move it and Delete removes it."
      onPointerDown={onPointerDown}
      onPointerMove={onPointerMove}
      onPointerUp={onPointerUp}
      onPointerCancel={release}
    >
      <Edges
        links={sketch.links}
        spots={spots}
        radius={radius}
        directed={sketch.directed}
        straight={dragged !== undefined}
      />
      {sketch.vertices.map(({ label, colour, spot }, at) => (
        // biome-ignore lint/a11y/useSemanticElements: there is no button in SVG
        <g
          key={label}
          class="graph-vertex"
          transform={`translate(${spots[at]})`}
          role="button"
          tabindex={0}
          aria-label={colour ? `Vertex ${label}, colour ${colour}` : `Vertex ${label}`}
          aria-pressed={at === selected}
          onKeyDown={(event) => onKeyDown(event, at, spot)}
        >
          <circle class="board-ring" r={1.35 * radius} stroke-width={radius / 6} />
          <Vertex
            label={label}
            radius={radius}
            fill={colour ? cellColour(colour) : "var(--paper)"}
            mark={colour ? String(colour) : undefined}
          />
        </g>
      ))}
    </svg>
  );
}
