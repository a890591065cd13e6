import { lastMoments } from "../tree/picture";
import { inLightTheme } from "./colour";
import { around, type Figure } from "./figure";
import { trace } from "./trace";
import { treeInView, wholeTree } from "./tree";

/** The elements that are pictures, by name. Any other large SVG is found by its label. */
const PICTURES: [selector: string, title: string][] = [
  [".graph-pair", "Graphs"],
  [".lanes", "Lanes"],
  [".node-bars", "Nodes searched"],
  [".side .chain", "Stabilizer chain"],
  [".partitions", "Partitions"],
  [".orbit-graph", "Orbit graph"],
  [".descent", "Tower and step"],
  [".descent svg[aria-label]", "Diagram alone"],
  ["div.coset", "Coset"],
  [".ledger", "Account of the group"],
];

export interface Exportable {
  title: string;
  draw(): Figure;
}

/** The pictures on show, the main one first. */
export function picturesOnShow(): Exportable[] {
  const shown = (selector: string) =>
    [...document.querySelectorAll(`main ${selector}`)].filter(
      (element) => element.getBoundingClientRect().width > 80,
    );
  const named = PICTURES.flatMap(([selector, title]) =>
    shown(selector).map((element) => ({ element, title })),
  );
  const others = shown("svg[aria-label]")
    .filter((svg) => !named.some(({ element }) => element.contains(svg)))
    .map((element) => ({ element, title: element.getAttribute("aria-label") ?? "" }));
  const area = (element: Element) => {
    const { width, height } = element.getBoundingClientRect();
    return element.closest(".side") ? 0 : width * height;
  };
  const traced = [...named, ...others].map(({ element, title }) => ({
    element,
    title,
    draw: () => around(title, trace(element)),
  }));
  const trees = shown(".tree-canvas").flatMap((element) => {
    const moment = lastMoments.get(element);
    if (!moment) return [];
    return [
      { element, title: "Search tree", draw: () => wholeTree("Search tree", moment) },
      { element, title: "Tree in view", draw: () => treeInView("Search tree", moment) },
    ];
  });
  return [...trees, ...traced]
    .sort((one, other) => area(other.element) - area(one.element))
    .map(({ title, draw }) => ({ title, draw: () => inLightTheme(draw) }));
}
