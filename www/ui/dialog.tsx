import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { IconButton } from "./icon";
import "./overlays.css";

interface Props {
  title: string;
  children: ComponentChildren;
  onClose(): void;
}

/** A modal sheet, open for as long as it is rendered. Escape or a click outside closes it. */
export function Dialog({ title, children, onClose }: Props) {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    element?.addEventListener(
      "pointerdown",
      (event) => event.target === element && element.close(),
    );
  }, []);
  return (
    <dialog ref={dialog} class="dialog card" aria-label={title} onClose={onClose}>
      <div class="dialog-top">
        <h2>{title}</h2>
        <IconButton icon="close" label="Close" onClick={() => dialog.current?.close()} />
      </div>
      <div class="dialog-body">{children}</div>
    </dialog>
  );
}
