import { useEffect, useState } from "preact/hooks";
import { compareLiftings, type LiftingTrial } from "../../engine/pgroups";
import { formatCount } from "../../ui/numbers";
import type { Work } from "../work";
import { everywhere, tacticsAt, toQuery } from "./query";

type Fields = Work["fields"];

const STARTS = [
  ["auto", "Automatic"],
  ["over", "Over: fingerprints"],
  ["char", "Char: subgroups"],
  ["full", "Full: all matrices"],
] as const;

const WAYS = [
  ["polycyclic,canonical", "Canonical forms"],
  ["polycyclic", "Polycyclic"],
  ["", "Generators only"],
] as const;

/** The trials of a step that are done so far. */
function useTrials(fields: Fields, step: number): LiftingTrial[] {
  const [found, setFound] = useState<{ fields: Fields; step: number; trials: LiftingTrial[] }>();
  useEffect(() => {
    let [trials, wanted]: [LiftingTrial[], boolean] = [[], true];
    const task = compareLiftings(toQuery(fields), step, (trial) => {
      trials = [...trials, trial];
      if (wanted) setFound({ fields, step, trials });
    });
    // Trials that cannot be had stay blank; the film itself reports engine failures.
    task.finished.catch(() => {});
    return () => {
      wanted = false;
      task.cancel();
    };
  }, [fields, step]);
  return found?.fields === fields && found.step === step ? found.trials : [];
}

interface Props {
  /** The fields that the film on show is about, and those that a coming film is. */
  about: Fields;
  fields: Fields;
  step: number;
  /** The start that the engine took. */
  started: string | undefined;
  onChoose(change: Fields): void;
}

/** The choices at one step, each with the work that it takes. */
export function Strategy({ about, fields, step, started, onChoose }: Props) {
  const trials = useTrials(about, step);
  const chosen =
    step === 1 ? fields.start?.trim().toLowerCase() || "auto" : tacticsAt(fields, step);

  function row(choice: string, label: string, group = "") {
    const measured = choice === "auto" ? !about.start || about.start === "auto" : true;
    const name = choice === "auto" ? started : choice;
    const trial = measured ? trials.find((trial) => trial.choice === name) : undefined;
    const [longest, images] = trial?.effort ?? [];
    const count = (value?: number) => (value === undefined ? "too many" : formatCount(value, 7));
    const figures =
      step === 1 ? [trial?.order ?? "too large", count(longest)] : [count(longest), count(images)];
    return (
      <tr key={choice} data-chosen={choice === chosen}>
        <th scope="row">
          <label>
            <input
              type="radio"
              name="lifting-strategy"
              aria-label={group + label}
              checked={choice === chosen}
              onChange={() => onChoose({ [step === 1 ? "start" : `tactics${step}`]: choice })}
            />
            {label}
          </label>
        </th>
        {figures.map((figure, at) => (
          <td key={at}>{trial ? figure : measured && "…"}</td>
        ))}
      </tr>
    );
  }

  const ways = (title: string, chop: string) => (
    <tbody>
      <tr>
        <th scope="rowgroup" colSpan={3} class="soft">
          {title}
        </th>
      </tr>
      {WAYS.map(([way, label]) =>
        row([chop, way].filter(Boolean).join(",") || "none", label, `${title}: `),
      )}
    </tbody>
  );
  const headings = step === 1 ? ["Order", "Next orbit"] : ["Longest list", "Images"];
  return (
    <section class="lab-card card lifting-strategy" aria-label="Strategy">
      <h2 class="heading">Strategy for step {step}</h2>
      <table>
        <thead>
          <tr>
            <th scope="col">{step === 1 ? "Start" : "Stabilizer"}</th>
            {headings.map((heading) => (
              <th key={heading} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        {step === 1 && <tbody>{STARTS.map(([start, label]) => row(start, label))}</tbody>}
        {step > 1 && ways("In small steps", "chop")}
        {step > 1 && ways("In one step", "")}
      </table>
      {step > 1 && (
        <button type="button" class="link" onClick={() => onChoose(everywhere(fields, chosen))}>
          Use this at every step
        </button>
      )}
    </section>
  );
}
