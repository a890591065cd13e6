import * as classics from "../../views/graph/classics";
import { withGraphs } from "../graphs/examples";
import type { Example } from "../topics";

type Graphs = Pick<Example, "fields" | "options">;

const typed = (graph: string, other = graph): Graphs => ({ fields: { graph, other }, options: {} });

function drawn(graph: classics.Classic, other = graph): Graphs {
  const { fields, options } = withGraphs("", { graph, other });
  const layouts = Object.entries(options).filter(([name]) => name.startsWith("layout."));
  return { ...typed(fields.graph ?? "", fields.other), options: Object.fromEntries(layouts) };
}

function example(reduction: string, title: string, note: string, graphs: Graphs): Example {
  const isAboutOne = ["tower", "rigid", "pairs"].includes(reduction);
  const shelf = isAboutOne ? "Automorphisms of one graph" : "Isomorphisms between two graphs";
  return { shelf, title, note, ...graphs, fields: { reduction, ...graphs.fields } };
}

const HOUSES = typed("1-2-3-4-5-1, 2-5", "a-c-e-b-d-a, c-b");
const PETERSENS = drawn(classics.petersen, classics.petersenWithHub);
const NECKLACES = typed(
  "1-2-3-4-5-1; 1 [colour=2]; 2 [colour=3]",
  "a-b-c-d-e-a; a [colour=2]; c [colour=3]",
);
const SQUARES = typed("1-2-3-4-1; 1 [colour=2]", "a-b-c-d-a; c [colour=2]");
const PIECES = typed("1-2-3-1, 4-5", "a-b, c-d-e-c");

export const examples = [
  example("find", "An isomorphism from yes or no", "Pin one vertex at a time.", HOUSES),
  example("colours", "Coloured to plain", "Two necklaces that only colours tell apart.", NECKLACES),
  example("degrees", "Colours as degrees", "A larger gadget with a shorter proof.", SQUARES),
  example("union", "Isomorphism from automorphisms", "Does a generator swap the two?", HOUSES),
  example("union", "Graphs in pieces", "An apex holds each graph together.", PIECES),
  example("count", "Counting isomorphisms", "Two drawings of the Petersen graph.", PETERSENS),
  example("tower", "The tower of stabilizers", "The cube, level by level.", drawn(classics.cube)),
  example("rigid", "Rigidity", "For Frucht's graph every answer is no.", drawn(classics.frucht)),
  example("pairs", "A set stabilizer on pairs", "A pentagon's edge set.", typed("1-2-3-4-5-1")),
];
