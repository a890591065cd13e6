import { signal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { Icon, IconButton } from "./icon";
import "./workbench.css";

const wide = signal(false);

interface Props {
  /** The problem in a line. On a phone it stands for the inputs until it is tapped. */
  summary: string;
  inputs: ComponentChildren;
  /** Keep the inputs open on a phone, because one of them is at fault. */
  faulty?: boolean;
  /** The picture, and under it the caption and the transport. */
  children: ComponentChildren;
  /** Cards to stack beside the picture. */
  side?: ComponentChildren;
}

/** The layout that topics share: inputs above a picture, and a column of cards beside them. */
export function Workbench({ summary, inputs, faulty, children, side }: Props) {
  const [editing, setEditing] = useState(false);
  if (faulty && !editing) setEditing(true);
  return (
    <main class="workbench" data-wide={wide.value}>
      <section class="inputs" aria-label="Problem" data-editing={editing}>
        <button
          type="button"
          class="inputs-summary card"
          aria-expanded={editing}
          onClick={() => setEditing(!editing)}
        >
          <span>{summary}</span>
          <span class="link">
            {editing ? "Done" : "Edit"} <Icon name="down" />
          </span>
        </button>
        <div class="inputs-body">{inputs}</div>
      </section>
      <div class="stage card">{children}</div>
      {side && <div class="side">{side}</div>}
    </main>
  );
}

/** Gives the side column half of the screen, or takes it back. */
export function WidenButton() {
  return (
    <span class="widen">
      <IconButton
        icon="widen"
        label="Widen this column"
        pressed={wide.value}
        onClick={() => {
          wide.value = !wide.value;
        }}
      />
    </span>
  );
}

/** A message in the place of a picture. */
export function Placard({ children }: { children: ComponentChildren }) {
  return <div class="placard">{children}</div>;
}
