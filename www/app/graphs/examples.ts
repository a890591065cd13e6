import * as classics from "../../views/graph/classics";
import { layoutOption, saveLayout } from "../../views/graph/saved-layout";
import type { Example } from "../topics";

/** The fields and options that hold these graphs with their layouts. */
export function withGraphs(problem: string, graphs: Record<string, classics.Classic>) {
  const work: Pick<Example, "fields" | "options"> = {
    fields: { problem },
    options: { prune: "all" },
  };
  for (const [field, { links, spots }] of Object.entries(graphs)) {
    const text = links.map(([a, b]) => `${a + 1}-${b + 1}`).join(", ");
    work.fields[field] = text;
    work.options[layoutOption(field)] = saveLayout(text, spots);
  }
  return work;
}

const automorphisms = (graph: classics.Classic) => ({
  shelf: "Automorphisms of a graph",
  ...withGraphs("graph-automorphisms", { graph }),
});

const isomorphism = (from: classics.Classic, to: classics.Classic) => ({
  shelf: "Are two graphs the same?",
  ...withGraphs("graph-isomorphism", { from, to }),
});

export const examples: Example[] = [
  {
    title: "The Petersen graph",
    note: "The drawing shows 10 symmetries. The search finds 120.",
    ...automorphisms(classics.petersen),
  },
  {
    title: "The cube",
    note: "Once a corner and two more are fixed, refinement fixes the rest. 48 in all.",
    ...automorphisms(classics.cube),
  },
  {
    title: "A rigid graph",
    note: "Every vertex of Frucht's graph has three neighbours, yet no two are alike.",
    ...automorphisms(classics.frucht),
  },
  {
    title: "Petersen in disguise",
    note: "Two drawings of one graph. Watch the first fold into the second.",
    ...isomorphism(classics.petersen, classics.petersenWithHub),
  },
  {
    title: "Shrikhande against the rook's graph",
    note: "Both are strongly regular (16, 6, 2, 2). Only a second fixed vertex tells them apart.",
    ...isomorphism(classics.shrikhande, classics.rook),
  },
  {
    title: "A Cai–Fürer–Immerman pair",
    note: "They differ by one twist, at the bottom, which counting neighbours cannot locate.",
    ...isomorphism(classics.caiFurerImmerman(false), classics.caiFurerImmerman(true)),
  },
];
