import type { Drawing, Element } from "../../engine";
import { radiusFor, SIDE, type Spot } from "./geometry";
import { linksOf, springLayout } from "./layout";

/** A graph, laid out. */
export interface Figure extends Drawing {
  links: [number, number][];
  spots: Spot[];
  radius: number;
}

/** Uses the `saved` spots if there is one for each vertex. */
export function figureOf(drawing: Drawing, saved?: Spot[]): Figure {
  const [links, count] = [linksOf(drawing), drawing.vertices.length];
  const spots = saved?.length === count ? saved : springLayout(count, links);
  return { ...drawing, links, spots, radius: radiusFor(spots) };
}

/** Looks points up in the cycles that the engine sent. */
export function imagesUnder({ cycles }: Element): (point: number) => number {
  const images = new Map(
    cycles.flatMap((cycle) => cycle.map((point, at) => [point, cycle[(at + 1) % cycle.length]])),
  );
  return (point) => images.get(point) ?? point;
}

/** The spots in `to` of the images of the vertices of `from`. */
export function landings(from: Figure, to: Figure, map: Element): (Spot | undefined)[] {
  const spots = new Map(to.vertices.map((vertex, at) => [vertex, to.spots[at]]));
  return from.vertices.map(imagesUnder(map)).map((image) => spots.get(image));
}

/** The view box that holds the figures, with room for marks and loops. */
export function frameOf(figures: Figure[]): string {
  const spots = figures.flatMap((figure) => figure.spots);
  const margin = Math.max(
    ...figures.map(({ radius, links }) => radius * (links.some(([a, b]) => a === b) ? 2 : 1.7)),
  );
  const reach = (axis: 0 | 1) =>
    Math.max(SIDE / 5, ...spots.map((spot) => Math.abs(spot[axis] - SIDE / 2))) + margin;
  const [across, down] = [reach(0), reach(1)];
  return `${SIDE / 2 - across} ${SIDE / 2 - down} ${2 * across} ${2 * down}`;
}
