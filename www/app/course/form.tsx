import { useId } from "preact/hooks";
import type { CourseOutline } from "../../engine";
import { Field } from "../../ui/field";
import { edit, fields } from "../session";
import type { Subject } from "./subjects";

interface Props {
  subjects: Subject[];
  subject: Subject;
  outline?: CourseOutline;
  /** Whether the outline is about the text as it now stands. */
  fresh: boolean;
}

/** The choice of view, and a box for each of its inputs. */
export function CourseForm({ subjects, subject, outline, fresh }: Props) {
  const id = useId();
  return (
    <div class="course-form">
      <div class="field course-choice">
        <div class="field-top">
          <label for={id}>View</label>
        </div>
        <select
          id={id}
          value={subject.view}
          onChange={(event) => edit({ fields: { view: event.currentTarget.value } })}
        >
          {subjects.map(({ view, title }) => (
            <option key={view} value={view}>
              {title}
            </option>
          ))}
        </select>
      </div>
      {subject.inputs.map(({ name, label, hint, blank, narrow }) => {
        const fault = outline?.error?.field === name ? outline.error : undefined;
        return (
          <div key={name} data-name={name} data-narrow={narrow}>
            <Field
              label={label}
              value={fields.value[name] ?? ""}
              hint={hint}
              placeholder={blank}
              reading={fresh ? outline?.readings.find(([field]) => field === name)?.[1] : undefined}
              fault={fault && !fresh ? { message: fault.message } : fault}
              onInput={(text) => edit({ fields: { [name]: text } })}
            />
          </div>
        );
      })}
    </div>
  );
}
