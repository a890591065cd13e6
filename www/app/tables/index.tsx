import { useId, useState } from "preact/hooks";
import { filmTables, type TablesFrame, type TablesSetting } from "../../engine";
import { Tabs } from "../../ui/tabs";
import { WidenButton } from "../../ui/workbench";
import { RecursionView } from "../../views/recursion/recursion-view";
import { LiftingCard } from "../../views/tables/lifting";
import { TablesView } from "../../views/tables/tables-view";
import { LabField } from "../labs/lab-fields";
import { LabPage } from "../labs/lab-page";
import { useFilm } from "../labs/use-lab";
import { edit, fields } from "../session";
import { Growth } from "./growth";
import { boxOf, PROBLEMS, problemOf, toRequest } from "./request";
import "./tables-page.css";

export { examples } from "./examples";

export const mainField = () => "from";

const TABLE_HINT = "Paste cells from a spreadsheet, or name a group";
const SERIES_HINT = "Like {e,a,b,c} > <a>. If blank, one is found";
const METHODS = [
  { id: "bottom-up", title: "Bottom-up" },
  { id: "top-down", title: "Top-down" },
];

export function View() {
  const state = useFilm(
    (about) => filmTables(toRequest(about)),
    ({ film, fault }) => ({ film, fault: fault && { ...fault, field: boxOf(fault.field) } }),
  );
  const { id, title, isPair, hasSeries } = problemOf(fields.value);
  const sides = [
    { name: "from", letter: "A" },
    { name: "to", letter: "B" },
  ].slice(0, isPair ? 2 : 1);
  const inputs = (
    <div class="tables-inputs">
      <div>
        <Choice name="problem" label="Question" value={id} choices={PROBLEMS} />
        {hasSeries && (
          <Choice name="method" label="Direction" value={fields.value.method} choices={METHODS} />
        )}
      </div>
      {sides.map(({ name, letter }) => (
        <div key={name}>
          <LabField state={state} name={name} label={`Table ${letter}`} hint={TABLE_HINT} />
          {hasSeries && (
            <LabField
              state={state}
              name={`${name}Series`}
              label={`Series of ${letter}`}
              hint={SERIES_HINT}
            />
          )}
        </div>
      ))}
    </div>
  );
  return (
    <LabPage
      state={state}
      summary={title}
      inputs={inputs}
      words={{ yes: "Works", no: "Fails" }}
      picture={(setting, frame) => (
        <TablesView setting={setting} frame={frame} speed={state.player.speed.value} />
      )}
      cards={(setting, frame) => <Cards setting={setting} frame={frame} />}
    />
  );
}

interface ChoiceProps {
  name: string;
  label: string;
  value?: string;
  choices: readonly { id: string; title: string }[];
}

function Choice({ name, label, value, choices }: ChoiceProps) {
  const id = useId();
  const { from = "", to } = fields.value;
  return (
    <div class="field">
      <div class="field-top">
        <label for={id}>{label}</label>
      </div>
      <select
        id={id}
        value={value ?? choices[0]?.id}
        onChange={(event) =>
          edit({ fields: { [name]: event.currentTarget.value, to: to ?? from } })
        }
      >
        {choices.map(({ id, title }) => (
          <option key={id} value={id}>
            {title}
          </option>
        ))}
      </select>
    </div>
  );
}

const TABS = ["Recursion", "Against enumeration"];

function Cards({ setting, frame }: { setting: TablesSetting; frame: TablesFrame }) {
  const [tab, setTab] = useState("Recursion");
  const [index = -1, played = 0] = frame.tree ?? [];
  const tree = setting.trees[index];
  return (
    <>
      <LiftingCard levels={setting.liftings[frame.lifting] ?? []} />
      <Tabs label="Work" titles={TABS} active={tab} tools={<WidenButton />} onChoose={setTab}>
        {tab !== "Recursion" ? (
          <Growth />
        ) : tree ? (
          <div class="tables-tree">
            <RecursionView film={tree} position={played} />
            {tree.callCount > tree.calls.length && (
              <p class="soft">
                The first {tree.calls.length} calls of {tree.callCount}.
              </p>
            )}
          </div>
        ) : (
          <p class="soft">
            When some candidates must go, Luks's recursion over orbits and blocks finds those that
            stay. Its calls are drawn here as a tree.
          </p>
        )}
      </Tabs>
    </>
  );
}
