import { useId } from "preact/hooks";
import type { Fault, Reading, Request } from "../../engine";
import { Field } from "../../ui/field";
import { edit, fields } from "../session";
import { type FieldEntry, FORMS, HINTS } from "./problems";
import { formOf, switchProblem } from "./request";

/** What the engine made of a request, which may be a few keystrokes old. */
export interface Checked {
  request?: Request;
  readings?: Reading["fields"];
  fault?: Fault;
}

/** The choice of problem, and a box for each of its inputs. */
export function ProblemForm({ checked }: { checked: Checked }) {
  const id = useId();
  const form = formOf(fields.value);
  const shelves = new Set([...FORMS.values()].map(({ shelf }) => shelf));
  return (
    <div class="problem">
      <div class="field" data-kind="problem">
        <div class="field-top">
          <label for={id}>Problem</label>
        </div>
        <select
          id={id}
          value={fields.value.problem ?? "centralizer"}
          onChange={(event) =>
            edit({ fields: switchProblem(fields.value, event.currentTarget.value) })
          }
        >
          {[...shelves].map((shelf) => (
            <optgroup key={shelf} label={shelf}>
              {[...FORMS].map(
                ([name, entry]) =>
                  entry.shelf === shelf && (
                    <option key={name} value={name}>
                      {entry.title}
                    </option>
                  ),
              )}
            </optgroup>
          ))}
        </select>
      </div>
      {form?.fields.map((entry, at) => (
        <div key={entry.name} data-kind={entry.kind} data-main={at === 0}>
          <ProblemField entry={entry} checked={checked} />
        </div>
      ))}
    </div>
  );
}

export function ProblemField({ entry, checked }: { entry: FieldEntry; checked: Checked }) {
  const { name, label, kind, optional, Tool } = entry;
  const value = fields.value[name] ?? "";
  const onInput = (text: string) => edit({ fields: { [name]: text } });
  const fresh = (checked.request?.[name] ?? "") === value;
  const fault = checked.fault?.field === name ? checked.fault : undefined;
  return (
    <Field
      label={label}
      value={value}
      hint={HINTS[kind]}
      placeholder={optional}
      reading={fresh ? checked.readings?.find(([field]) => field === name)?.[1] : undefined}
      // A stale message stays, so that the page does not jump at each key; a stale underline would mislead.
      fault={fault && !fresh ? { message: fault.message } : fault}
      onInput={onInput}
    >
      {Tool && <Tool value={value} onInput={onInput} />}
    </Field>
  );
}
