import { MatchingView } from "../../views/labs/matching-view";
import { drawTool } from "../graphs/draw-tool";
import { fields } from "../session";
import type { Example } from "../topics";
import { ChanceFields, LabField } from "./lab-fields";
import { LabPage } from "./lab-page";
import { useLab } from "./use-lab";

const Draw = drawTool("graph", "Bipartite graph");

export const mainField = () => "graph";

export function View() {
  const state = useLab("matching", (report) => report.matching);
  const graph = fields.value.graph ?? "";
  const hint = "Edges like a-1, b-2, or a square matrix of 0s and 1s";
  return (
    <LabPage
      state={state}
      summary={`Perfect matching: ${graph}`}
      inputs={
        <>
          <LabField state={state} name="graph" label="Bipartite graph" hint={hint}>
            <Draw value={graph} />
          </LabField>
          <LabField state={state} name="prime" label="Prime p" hint="Up to 9973" blank="101" />
          <ChanceFields state={state} />
        </>
      }
      words={{ yes: "Not zero", no: "Zero" }}
      boundsTitle="Error bound"
      picture={(setting, frame) => <MatchingView setting={setting} frame={frame} />}
    />
  );
}

const example = (title: string, note: string, graph: string, prime = "101"): Example => ({
  shelf: "Perfect matchings",
  title,
  note,
  fields: { graph, prime, rounds: "3", seed: "1" },
  options: {},
});

export const examples = [
  example(
    "Two matchings that cancel",
    "With ones the determinant is 0. With random values it is not.",
    "a-1, a-2, b-2, b-3, c-3, c-4, d-4, d-1, a-5, e-5",
  ),
  example(
    "Two want the same partner",
    "No perfect matching, so every determinant is 0.",
    "a-1, a-2, b-1, b-2, c-1, c-2, d-2, d-3, d-4",
  ),
  example(
    "A prime that is too small",
    "Modulo 2 the one matching shows in one round out of 32. Try new seeds.",
    "a-1-b-2-c-3-d-4-e-5",
    "2",
  ),
  example("From a matrix", "Rows are one side, and columns the other.", "1 1 0; 1 1 0; 0 0 1"),
];
