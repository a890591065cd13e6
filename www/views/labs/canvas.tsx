import type { ComponentChildren } from "preact";
import { useEffect, useState } from "preact/hooks";
import "../graph/graph.css";
import type { Spot } from "../graph/geometry";
import "./pictures.css";

/** Every picture has two square panes of this side. */
export const PANE = 1500;

/** The corner of the second pane: beside the first, or under it on a phone. */
export function useSecondPane(): Spot {
  const [query] = useState(() => matchMedia("(width < 36rem)"));
  const [narrow, setNarrow] = useState(query.matches);
  useEffect(() => {
    const update = () => setNarrow(query.matches);
    query.addEventListener("change", update);
    return () => query.removeEventListener("change", update);
  }, [query]);
  return narrow ? [0, PANE] : [PANE, 0];
}

interface Props {
  label: string;
  second: Spot;
  titles: [string, string];
  children: ComponentChildren;
}

export function Canvas({ label, second: [x, y], titles, children }: Props) {
  const box = `0 0 ${PANE + x} ${PANE + y}`;
  return (
    <svg class="graph lab-picture" viewBox={box} role="img" aria-label={label}>
      <text x={PANE / 2} y={65} font-size={70}>
        {titles[0]}
      </text>
      <text x={x + PANE / 2} y={y + 65} font-size={70}>
        {titles[1]}
      </text>
      {children}
    </svg>
  );
}

interface LabelProps {
  at: Spot;
  text: string;
  size: number;
  /** The width that the text is shrunk to fit. */
  room?: number;
  look?: string;
}

export function Label({ at: [x, y], text, size, room = PANE - 100, look }: LabelProps) {
  const fitted = Math.min(size, room / (0.62 * text.length));
  return (
    <text class={look} x={x} y={y} font-size={fitted}>
      {text}
    </text>
  );
}
