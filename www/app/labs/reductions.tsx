import { useId } from "preact/hooks";
import { layoutOption, loadLayout } from "../../views/graph/saved-layout";
import { ReductionView } from "../../views/labs/reduction-view";
import { drawTool } from "../graphs/draw-tool";
import { edit, fields, options } from "../session";
import { LabField } from "./lab-fields";
import { LabPage } from "./lab-page";
import { useLab } from "./use-lab";

export { examples } from "./reduction-examples";

/** Each reduction's name in links, its title, and how many graphs it takes. */
const REDUCTIONS: [string, string, number][] = [
  ["colours", "Coloured to plain, k leaves", 2],
  ["degrees", "Coloured to plain, nk leaves", 2],
  ["find", "An isomorphism from yes or no", 2],
  ["union", "Isomorphism from automorphisms", 2],
  ["tower", "Automorphisms from isomorphism", 1],
  ["count", "Counting isomorphisms", 2],
  ["rigid", "Rigidity", 1],
  ["pairs", "Automorphisms as a set stabilizer", 1],
];

const GRAPHS = [
  { name: "graph", label: "Graph X", Draw: drawTool("graph", "Graph X") },
  { name: "other", label: "Graph Y", Draw: drawTool("other", "Graph Y") },
];
const HINT = "Edges like 1-2, 2-3; colours like 1 [colour=2]";

export const mainField = () => "graph";

export function View() {
  const id = useId();
  const state = useLab("reductions", (report) => report.reduction);
  const { reduction, graph = "", other } = fields.value;
  const [, title = "Reduction", count = 2] = REDUCTIONS.find(([name]) => name === reduction) ?? [];
  const layouts = GRAPHS.map(({ name }) =>
    loadLayout(state.about[name] ?? "", options.value[layoutOption(name)]),
  );
  const inputs = (
    <>
      <div class="field lab-choice">
        <div class="field-top">
          <label for={id}>Reduction</label>
        </div>
        <select
          id={id}
          value={reduction}
          onChange={(event) =>
            edit({ fields: { reduction: event.currentTarget.value, other: other ?? graph } })
          }
        >
          {REDUCTIONS.map(([name, title]) => (
            <option key={name} value={name}>
              {title}
            </option>
          ))}
        </select>
        {state.fault?.field === "reduction" && <p class="field-fault">{state.fault.message}</p>}
      </div>
      {GRAPHS.slice(0, count).map(({ name, label, Draw }) => (
        <LabField key={name} state={state} name={name} label={label} hint={HINT}>
          <Draw value={fields.value[name] ?? ""} />
        </LabField>
      ))}
    </>
  );
  return (
    <LabPage
      state={state}
      summary={title}
      inputs={inputs}
      words={{ yes: "Yes", no: "No" }}
      boundsTitle="Oracle calls"
      meter={(frame) => frame.calls}
      picture={(setting, frame) => (
        <ReductionView setting={setting} frame={frame} layouts={layouts} />
      )}
    />
  );
}
