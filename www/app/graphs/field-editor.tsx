import { useEffect, useState } from "preact/hooks";
import { read } from "../../engine";
import { complain } from "../../ui/notice";
import { Editor } from "../../views/graph/editor";
import { figureOf } from "../../views/graph/figure";
import { isDrawable, TOO_LARGE } from "../../views/graph/layout";
import { layoutOption, loadLayout, saveLayout } from "../../views/graph/saved-layout";
import { EMPTY, layoutOf, type Sketch, sketchOf, textOf } from "../../views/graph/sketch";
import { edit, fields, options, step } from "../session";

async function readSketch(text: string, layout?: string): Promise<Sketch> {
  if (!text.trim()) return EMPTY;
  const reading = await read({ problem: "graph-automorphisms", graph: text });
  const { error, graphs } = reading;
  if (error) throw new Error(`Mend or clear the text of this graph first. ${error.message}`);
  if (!graphs[0] || !isDrawable(graphs[0])) throw new Error(TOO_LARGE);
  return sketchOf(figureOf(graphs[0], loadLayout(text, layout)), reading);
}

/** The editor, opened on the graph in a field and writing back to it. */
export function FieldEditor({ field, onClose }: { field: string; onClose(): void }) {
  const [typed] = useState(fields.peek()[field] ?? "");
  const [initial, setInitial] = useState<Sketch>();
  useEffect(() => {
    readSketch(typed, options.peek()[layoutOption(field)]).then(setInitial, (error) => {
      complain(error);
      onClose();
    });
  }, []);
  if (!initial) return null;

  const write = (sketch: Sketch) => {
    // While the graph is the one that was typed, its text stays as it was typed.
    const text = textOf(sketch) === textOf(initial) ? typed : textOf(sketch);
    const [sameSearch, position] = [text === fields.peek()[field], step.peek()];
    edit({
      fields: { [field]: text },
      options: { [layoutOption(field)]: saveLayout(text, layoutOf(sketch)) },
    });
    if (sameSearch) step.value = position;
  };
  return <Editor title="Draw a graph" initial={initial} onChange={write} onClose={onClose} />;
}
