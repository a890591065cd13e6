import type { ComponentChildren } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Element } from "../../engine";
import { IconButton } from "../../ui/icon";
import { lighting, litPoint } from "../../ui/maths";
import { plural } from "../../ui/numbers";
import { type Cells, cellColour, cellName, placesIn } from "../partitions/cells";
import { type Figure, frameOf, landings } from "./figure";
import "./graph.css";
import type { Spot } from "./geometry";
import { inFlight, useMotion } from "./motion";
import { Edges, Vertex } from "./shapes";

interface Props {
  left: Figure;
  right: Figure;
  titles: [string, string];
  labels: string[];
  /** The cells to colour by. */
  cells: Cells;
  /** The number of the cell at each place. */
  numbers: number[];
  /** The place of the cell at which the sides differ. */
  mismatch?: number;
  /** A solution: the left graph flies along it and lands on the right one. */
  map?: Element;
  /** How long that takes. */
  milliseconds: number;
}

/** The two sides of a node of the search, as graphs coloured by cell. */
export function GraphPair({
  left,
  right,
  titles,
  labels,
  cells,
  numbers,
  mismatch,
  map,
  milliseconds,
}: Props) {
  const [replays, setReplays] = useState(0);
  const flight = useMemo(
    () => map && { ends: landings(left, right, map) },
    [left, right, map, replays],
  );
  const time = useMotion(flight, flight ? milliseconds : 0);
  const flying =
    flight && time < 1
      ? left.spots.map((spot, at) => inFlight(spot, flight.ends[at] ?? spot, time))
      : undefined;
  const frame = frameOf([left, right]);
  const shared = { labels, numbers, mismatch };
  return (
    <div class="graph-pair">
      <Pane title={titles[0]} figure={left} frame={frame}>
        <Graph figure={left} cells={cells.left} {...shared} />
      </Pane>
      <div
        class="graph-between"
        data-state={map ? "solution" : mismatch === undefined ? "open" : "mismatch"}
      >
        <span aria-hidden="true">{map ? "≅" : mismatch === undefined ? "→" : "≠"}</span>
        {map && milliseconds > 0 && (
          <IconButton
            icon="replay"
            label="Play this map again"
            onClick={() => setReplays(replays + 1)}
          />
        )}
      </div>
      <Pane title={titles[1]} figure={right} frame={frame}>
        {flying ? (
          <>
            <Edges {...right} look="ghost" />
            <Graph figure={left} cells={cells.left} flying={flying} {...shared} />
          </>
        ) : (
          <Graph figure={right} cells={cells.right} {...shared} />
        )}
      </Pane>
    </div>
  );
}

function Pane({
  title,
  figure,
  frame,
  children,
}: {
  title: string;
  figure: Figure;
  frame: string;
  children: ComponentChildren;
}) {
  const size = `${plural(figure.vertices.length, "vertex", "vertices")}, ${plural(figure.links.length, figure.directed ? "arc" : "edge")}`;
  return (
    <figure class="graph-pane">
      <figcaption class="heading">{title}</figcaption>
      <svg class="graph" viewBox={frame} role="img" aria-label={`${title}: ${size}`}>
        {children}
      </svg>
    </figure>
  );
}

interface GraphProps {
  figure: Figure;
  cells: number[][];
  numbers: number[];
  labels: string[];
  mismatch?: number;
  flying?: Spot[];
}

function Graph({ figure, cells, numbers, labels, mismatch, flying }: GraphProps) {
  const places = useMemo(() => placesIn(cells), [cells]);
  const { radius } = figure;
  const spots = flying ?? figure.spots;
  const lit = figure.vertices.findIndex((vertex) => labels[vertex] === litPoint());
  const strokes = { spots, radius, directed: figure.directed, straight: flying !== undefined };
  return (
    <g data-flying={flying !== undefined}>
      <Edges links={figure.links} {...strokes} />
      {lit >= 0 && (
        <Edges links={figure.links.filter((link) => link.includes(lit))} look="lit" {...strokes} />
      )}
      {figure.vertices.map((vertex, at) => {
        const [label, place] = [labels[vertex] ?? "", places.get(vertex) ?? -1];
        const number = numbers[place] ?? 0;
        return (
          <g
            key={vertex}
            class="graph-vertex"
            transform={`translate(${spots[at]})`}
            {...lighting(label)}
          >
            {at === lit && <circle class="graph-glow" r={1.55 * radius} />}
            {place === mismatch && (
              <circle
                class="graph-mismatch"
                r={1.45 * radius}
                stroke-width={radius / 6}
                stroke-dasharray={radius / 3}
              />
            )}
            <Vertex
              label={label}
              radius={radius}
              fill={cellColour(number)}
              mark={cells.length > 1 ? cellName(number) : undefined}
              square={cells[place]?.length === 1}
            />
          </g>
        );
      })}
    </g>
  );
}
