import { useId } from "preact/hooks";
import { filmTables } from "../../engine";
import { LiftingCard } from "../../views/tables/lifting";
import { Theatre } from "../../views/tables/theatre";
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
      answersAtOnce
      summary={title}
      inputs={inputs}
      words={{ yes: "Works", no: "Fails" }}
      picture={(setting, frame) => (
        <Theatre setting={setting} frame={frame} speed={state.player.speed.value} />
      )}
      cards={({ liftings }, { lifting }) => (
        <>
          <LiftingCard levels={liftings[lifting] ?? []} />
          <Growth />
        </>
      )}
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
