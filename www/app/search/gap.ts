import type { Response } from "../../engine";

const list = (items: (string | number)[]) => `[ ${items.join(", ")} ]`;
const group = (generators: string[]) =>
  `Group(${list(generators.length > 0 ? generators : ["()"])})`;

function expression({
  found,
  element,
  generators,
  elements,
  orbits,
  blocks,
  primitive,
  representatives,
  order,
}: Response): string {
  if (element && generators) return `RightCoset(${group(generators)}, ${element})`;
  if (element) return element;
  if (found !== undefined) return String(found);
  if (generators) return group(generators);
  const sets = orbits ?? blocks;
  if (sets) return list(sets.map(list));
  const permutations = elements ?? representatives;
  return permutations ? list(permutations) : String(order ?? primitive);
}

/**
 * An answer as input to GAP. GAP's points are 1, 2, 3, …, so other labels are renumbered, and a
 * comment says how. `labels` are those of a graph's vertices, which may be names.
 */
export function toGap(response: Response, labels: string[] = []): string {
  const {
    element,
    generators = [],
    elements = [],
    representatives = [],
    orbits = [],
    blocks = [],
  } = response;
  const points = (text: string) => text.match(/[^(),]+/g) ?? [];
  const used = [element ?? "", ...generators, ...elements, ...representatives].flatMap(points);
  const all = [...new Set([...labels, ...used, ...[...orbits, ...blocks].flat().map(String)])];
  if (all.every((label) => /^[1-9]\d*$/.test(label))) return `${expression(response)};`;

  const numeric = all.every((label) => /^\d+$/.test(label));
  const places = new Map(all.map((label, at) => [label, numeric ? Number(label) + 1 : at + 1]));
  const renumber = (text: string) => text.replace(/[^(),]+/g, (label) => String(places.get(label)));
  const shift = (sets?: number[][]) => sets?.map((set) => set.map((point) => point + 1));
  const renumbered = {
    ...response,
    element: element && renumber(element),
    generators: response.generators?.map(renumber),
    elements: response.elements?.map(renumber),
    representatives: response.representatives?.map(renumber),
    orbits: shift(response.orbits),
    blocks: shift(response.blocks),
  };
  const note = numeric
    ? "Each point is 1 more than on the page."
    : `Points 1, 2, ... are ${all.join(", ")}.`;
  return `# ${note}\n${expression(renumbered)};`;
}
