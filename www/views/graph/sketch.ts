// A graph under the editor's hand, and the text that it becomes.

import type { Reading } from "../../engine";
import type { Figure } from "./figure";
import { SIDE, type Spot } from "./geometry";

interface SketchVertex {
  label: string;
  colour: number;
  spot: Spot;
}

export interface Sketch {
  vertices: SketchVertex[];
  /** By position in `vertices`. Unless the graph is directed, the lesser end comes first. */
  links: [number, number][];
  directed: boolean;
  /** The colours that were typed as names. The other graph of a pair may use those names too. */
  colourNames?: Map<number, string>;
}

export const EMPTY: Sketch = { vertices: [], links: [], directed: false };

/** The engine gives colours that have names the numbers from here on. */
const FIRST_NAMED_COLOUR = 2 ** 31;

const isNumber = (label: string) => /^(0|[1-9]\d*)$/.test(label);

export const spotsOf = ({ vertices }: Sketch) => vertices.map(({ spot }) => spot);

export function sketchOf(
  { vertices, colours, spots, links, directed }: Figure,
  { labels, colourNames }: Pick<Reading, "labels" | "colourNames">,
): Sketch {
  const largest = Math.max(0, ...colours.filter((colour) => colour < FIRST_NAMED_COLOUR));
  const numbered = (colour: number) =>
    colour < FIRST_NAMED_COLOUR ? colour : colour - FIRST_NAMED_COLOUR + largest + 1;
  const vertexAt = (spot: Spot, at: number) => ({
    label: labels[vertices[at] ?? 0] ?? "",
    colour: numbered(colours[at] ?? 0),
    spot,
  });
  const names = new Map(colourNames.map((name, at) => [numbered(FIRST_NAMED_COLOUR + at), name]));
  return { vertices: spots.map(vertexAt), links, directed, colourNames: names };
}

/** Adds a vertex, numbered one past the largest number in use. */
export function addVertex(sketch: Sketch, spot: Spot): Sketch {
  const numbers = sketch.vertices.map(({ label }) => (isNumber(label) ? Number(label) : 0));
  const label = String(Math.max(0, ...numbers) + 1);
  return { ...sketch, vertices: [...sketch.vertices, { label, colour: 0, spot }] };
}

export function changeVertex(
  sketch: Sketch,
  vertex: number,
  change: Partial<SketchVertex>,
): Sketch {
  return {
    ...sketch,
    vertices: sketch.vertices.map((old, at) => (at === vertex ? { ...old, ...change } : old)),
  };
}

export function removeVertex(sketch: Sketch, vertex: number): Sketch {
  const shifted = (end: number) => (end > vertex ? end - 1 : end);
  return {
    ...sketch,
    vertices: sketch.vertices.toSpliced(vertex, 1),
    links: sketch.links
      .filter((link) => !link.includes(vertex))
      .map(([a, b]) => [shifted(a), shifted(b)]),
  };
}

export function toggleLink(sketch: Sketch, from: number, to: number): Sketch {
  const link: [number, number] = sketch.directed || from < to ? [from, to] : [to, from];
  const others = sketch.links.filter(([a, b]) => a !== link[0] || b !== link[1]);
  return { ...sketch, links: others.length < sketch.links.length ? others : [...others, link] };
}

export function setDirected(sketch: Sketch, directed: boolean): Sketch {
  const links = sketch.links.map(([a, b]): [number, number] =>
    directed || a < b ? [a, b] : [b, a],
  );
  return {
    ...sketch,
    directed,
    links: [...new Map(links.map((link) => [String(link), link])).values()],
  };
}

/** The spot of a coarse grid that is farthest from all those taken. */
export function freeSpot(taken: Spot[]): Spot {
  const ticks = Array.from({ length: 19 }, (_, at) => ((at + 1) * SIDE) / 20);
  const room = ([x, y]: Spot) => Math.min(SIDE, ...taken.map(([u, v]) => Math.hypot(x - u, y - v)));
  const grid = ticks.flatMap((y) => ticks.map((x): Spot => [x, y]));
  return grid.reduce((best, spot) => (room(spot) > room(best) ? spot : best));
}

/** The spots in the order in which the engine lists vertices: numbers before names. */
export function layoutOf({ vertices }: Sketch): Spot[] {
  const rank = ({ label }: SketchVertex) => Number(!isNumber(label));
  return vertices.toSorted((a, b) => rank(a) - rank(b)).map(({ spot }) => spot);
}

/** The graph as a list of edges, with further lines for lone vertices and colours. */
export function textOf({ vertices, links, directed, colourNames }: Sketch): string {
  const names = vertices.map(({ label }) =>
    /^[\p{L}\d_]+$/u.test(label) ? label : label.includes('"') ? `'${label}'` : `"${label}"`,
  );
  const joined = new Set(links.flat());
  const lone = names.filter((_, at) => !joined.has(at));
  return [
    links.map(([a, b]) => names[a] + (directed ? "->" : "-") + names[b]).join(", "),
    lone.length > 0 ? `vertices: ${lone.join(", ")}` : "",
    vertices
      .flatMap(({ colour }, at) =>
        colour ? [`${names[at]} [colour=${colourNames?.get(colour) ?? colour}]`] : [],
      )
      .join("; "),
  ]
    .filter(Boolean)
    .join("\n");
}
