import { signal } from "@preact/signals";
import { IconButton } from "./icon";
import "./overlays.css";

const notice = signal<{ text: string; faulty: boolean }>();

/** Shows a short confirmation, which goes by itself. */
export function inform(text: string) {
  const shown = { text, faulty: false };
  notice.value = shown;
  setTimeout(() => {
    if (notice.value === shown) notice.value = undefined;
  }, 3000);
}

export const messageOf = (error: unknown) =>
  error instanceof Error ? error.message : String(error);

/** Shows what went wrong until it is dismissed. */
export function complain(error: unknown) {
  notice.value = { text: messageOf(error), faulty: true };
}

export async function copy(text: string, confirmation: string) {
  try {
    await navigator.clipboard.writeText(text);
    inform(confirmation);
  } catch {
    // There is no clipboard on plain http or in some frames.
    prompt("Copy this text:", text);
  }
}

export function Notice() {
  const shown = notice.value;
  return (
    <div role="status">
      {shown && (
        <div class="notice" data-faulty={shown.faulty}>
          {shown.text}
          {shown.faulty && (
            <IconButton
              icon="close"
              label="Dismiss"
              onClick={() => {
                notice.value = undefined;
              }}
            />
          )}
        </div>
      )}
    </div>
  );
}
