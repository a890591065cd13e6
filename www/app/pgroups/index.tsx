import { useState } from "preact/hooks";
import { filmLifting, type LiftingFrame, type LiftingSetting } from "../../engine/pgroups";
import { copy } from "../../ui/notice";
import { plural } from "../../ui/numbers";
import { LiftingView } from "../../views/pgroups/lifting-view";
import { LabField } from "../labs/lab-fields";
import { LabPage } from "../labs/lab-page";
import { useFilm } from "../labs/use-lab";
import { edit, fields, setStep } from "../session";
import type { Work } from "../work";
import "./pgroups.css";
import { toQuery } from "./query";
import { Strategy } from "./strategy";

export { examples } from "./examples";

export const mainField = () => "group";

const HINT = "Permutations, a name, PcGroupCode(code, order) or <a, b, c | a^2 = c, [b,a] = c>";

export function View() {
  const [progress, setProgress] = useState("");
  const state = useFilm(
    (about) => {
      setProgress("");
      return filmLifting(toQuery(about), (step, steps) => setProgress(`Step ${step} of ${steps}`));
    },
    ({ film, error }) => ({
      film,
      fault: error?.field === "start" ? { message: error.message } : error,
    }),
  );
  const { film, player } = state;
  const startOf = (step: number) => film?.steps.findIndex(({ frame }) => frame.step >= step) ?? 0;

  function cards(setting: LiftingSetting, frame: LiftingFrame) {
    const step = Math.max(1, frame.step);
    // The steps before this one are the same in the new film, so it opens where this one begins.
    function choose(change: Work["fields"]) {
      edit({ fields: change });
      setStep(Math.max(0, startOf(step)));
    }
    const maps = setting.automorphisms;
    return (
      <>
        {setting.layers.length > 0 && (
          <Strategy
            about={state.about}
            fields={fields.value}
            step={step}
            started={setting.start}
            onChoose={choose}
          />
        )}
        {maps.length > 0 && (
          <button
            type="button"
            class="button outlined"
            onClick={() => copy(maps.join("\n"), "Copied the automorphisms.")}
          >
            Copy the {plural(maps.length, "generator")}{" "}
          </button>
        )}
        <Glossary />
      </>
    );
  }

  return (
    <LabPage
      state={state}
      answersAtOnce
      summary={`Automorphisms of ${fields.value.group ?? ""}`}
      inputs={<LabField state={state} name="group" label="p-group G" hint={HINT} />}
      words={{ yes: "Lifted", no: "Stopped" }}
      progress={progress}
      cards={cards}
      picture={(setting, frame) => (
        <LiftingView
          setting={setting}
          frame={frame}
          onStep={(step) => startOf(step) >= 0 && player.seek(startOf(step))}
        />
      )}
    />
  );
}

const TERMS = [
  ["M", "The multiplicator: all that a further layer could be made of."],
  ["N", "The nucleus: the part of M that lies one layer deeper."],
  ["U", "The allowable subgroup: the part of M that G divides out."],
  ["α", "An automorphism of the lit quotient. It lifts if it keeps U."],
];

function Glossary() {
  return (
    <section class="lab-card card" aria-label="Letters">
      <h2 class="heading">Letters</h2>
      <dl class="lifting-glossary">
        {TERMS.map(([letter, meaning]) => [
          <dt key={letter}>{letter}</dt>,
          <dd key={meaning}>{meaning}</dd>,
        ])}
      </dl>
    </section>
  );
}
