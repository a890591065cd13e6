import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { onDemand } from "../../ui/on-demand";
import { carryLayout, layoutOption, loadLayout } from "../../views/graph/saved-layout";
import { edit, openings, options } from "../session";

const FieldEditor = onDemand(async () => (await import("./field-editor")).FieldEditor);

/** The button beside a graph's text that opens the editor on it. */
export function drawTool(field: string, label: string) {
  return function DrawTool({ value }: { value: string }) {
    // Back, or a dropped file, replaces the graph and so closes the editor.
    const [openedAt, setOpenedAt] = useState<number>();
    useLayoutAcrossTyping(field, value);
    return (
      <>
        <button
          type="button"
          class="link"
          aria-label={`Draw: ${label}`}
          aria-haspopup="dialog"
          onClick={() => setOpenedAt(openings.value)}
        >
          Draw
        </button>
        {openedAt === openings.value && (
          <FieldEditor field={field} onClose={() => setOpenedAt(undefined)} />
        )}
      </>
    );
  };
}

function useLayoutAcrossTyping(field: string, text: string) {
  const before = useRef({ text, opening: openings.peek() });
  useLayoutEffect(() => {
    const saved = options.peek()[layoutOption(field)];
    if (before.current.opening === openings.peek() && saved && !loadLayout(text, saved)) {
      const carried = carryLayout(before.current.text, text, saved);
      if (carried) edit({ options: { [layoutOption(field)]: carried } });
    }
    before.current = { text, opening: openings.peek() };
  }, [text, openings.value]);
}
