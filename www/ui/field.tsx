import type { ComponentChildren } from "preact";
import { useId, useRef } from "preact/hooks";
import type { Fault } from "../engine";
import "./field.css";
import { readTextFile } from "./files";
import { complain } from "./notice";

/** Longer text is not mirrored for underlining, since laying it out twice would slow typing. */
const MIRROR_LIMIT = 20_000;

interface Props {
  label: string;
  value: string;
  /** What to type, shown while there is nothing else to say. */
  hint?: string;
  placeholder?: string;
  /** How the engine read the text. Shown if it differs from what was typed. */
  reading?: string;
  fault?: Fault;
  /** Controls to set beside the label. */
  children?: ComponentChildren;
  onInput(value: string): void;
}

/** A text box that grows with its text, underlines the engine's fault and takes a dropped file. */
export function Field({
  label,
  value,
  hint,
  placeholder,
  reading,
  fault,
  children,
  onInput,
}: Props) {
  const id = useId();
  const box = useRef<HTMLTextAreaElement>(null);
  const long = value.length > MIRROR_LIMIT;
  const [start, end] = visibleSpan(value, fault);

  function onDrop(event: DragEvent) {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    event.stopPropagation();
    readTextFile(file).then(onInput, complain);
  }

  function selectFault() {
    box.current?.setSelectionRange(start, end);
    box.current?.focus();
  }

  return (
    <div class="field">
      <div class="field-top">
        <label for={id}>{label}</label>
        {children}
      </div>
      <div class="field-box" data-faulty={fault !== undefined}>
        {!long && (
          <div class="field-mirror" aria-hidden="true">
            {value.slice(0, start)}
            {end > start && <mark>{value.slice(start, end)}</mark>}
            {value.slice(end)}{" "}
          </div>
        )}
        <textarea
          id={id}
          ref={box}
          rows={long ? 3 : 1}
          value={value}
          placeholder={placeholder}
          spellcheck={false}
          autocapitalize="off"
          autocomplete="off"
          autocorrect="off"
          aria-invalid={fault !== undefined}
          aria-describedby={`${id}-note`}
          onInput={(event) => onInput(event.currentTarget.value)}
          onDrop={onDrop}
        />
      </div>
      <div id={`${id}-note`}>
        {fault ? (
          <p class="field-fault" role="alert">
            {fault.message}{" "}
            {end > 120 && (
              <button type="button" class="link" onClick={selectFault}>
                Go to the place
              </button>
            )}
          </p>
        ) : (
          <p class="field-note" title={reading ?? hint}>
            {reading && !long && bare(reading) !== bare(value) ? `Read as ${reading}` : hint}
          </p>
        )}
      </div>
    </div>
  );
}

const bare = (text: string) => text.replace(/[\s⟨⟩<>]/g, "");

/** The fault's span, widened to a character if it is empty, as it is where text stops short. */
function visibleSpan(text: string, fault?: Fault): [number, number] {
  if (!fault?.span) return [0, 0];
  const end = Math.min(Math.max(fault.span[1], fault.span[0] + 1), text.trimEnd().length);
  return [Math.max(0, Math.min(fault.span[0], end - 1)), end];
}
