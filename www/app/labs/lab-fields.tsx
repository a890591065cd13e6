import type { ComponentChildren } from "preact";
import { freshSeed } from "../../engine";
import { Field } from "../../ui/field";
import { complain } from "../../ui/notice";
import { edit, fields } from "../session";
import type { FilmState } from "./use-lab";

interface Props {
  state: FilmState<{ readings: [string, string][] }>;
  name: string;
  label: string;
  hint: string;
  /** What a small numeric field counts as when it is blank. */
  blank?: string;
  children?: ComponentChildren;
}

export function LabField({ state, name, label, hint, blank, children }: Props) {
  const value = fields.value[name] ?? "";
  const fresh = (state.about[name] ?? "") === value;
  const fault = state.fault?.field === name ? state.fault : undefined;
  return (
    <div data-small={blank !== undefined}>
      <Field
        label={label}
        value={value}
        hint={hint}
        placeholder={blank}
        reading={fresh ? state.film?.readings.find(([field]) => field === name)?.[1] : undefined}
        fault={fault && !fresh ? { message: fault.message } : fault}
        onInput={(text) => edit({ fields: { [name]: text } })}
      >
        {children}
      </Field>
    </div>
  );
}

export function SeedField({ state }: Pick<Props, "state">) {
  const reseed = () => freshSeed().then((seed) => edit({ fields: { seed: `${seed}` } }), complain);
  return (
    <LabField state={state} name="seed" label="Seed" hint="Fixes the choices" blank="1">
      <button type="button" class="link" aria-label="New seed" onClick={reseed}>
        New
      </button>
    </LabField>
  );
}

/** The rounds and the seed of a randomized test. */
export function ChanceFields({ state }: Pick<Props, "state">) {
  return (
    <>
      <LabField state={state} name="rounds" label="Rounds" hint="1 to 20" blank="5" />
      <SeedField state={state} />
    </>
  );
}
