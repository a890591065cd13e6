import { signal, useComputed } from "@preact/signals";
import "./maths.css";
import { formatCount } from "./numbers";

const hoveredPoint = signal<string>();
const pinnedPoint = signal<string>();

/** The label of the point that every view lights: the one hovered, or else the one clicked. */
export const litPoint = () => hoveredPoint.value ?? pinnedPoint.value;

export function hoverPoint(label: string | undefined) {
  hoveredPoint.value = label;
}

export function pinPoint(label: string | undefined) {
  pinnedPoint.value = pinnedPoint.value === label ? undefined : label;
}

/** Handlers that light a point everywhere while the pointer is on an element. */
export function lighting(label: string) {
  return {
    onPointerEnter: () => hoverPoint(label),
    onPointerLeave: () => hoverPoint(undefined),
  };
}

/** A point in running text. Give it its label as `key` where the label can change. */
export function PointName({ label }: { label: string }) {
  const look = useComputed(() => (litPoint() === label ? "point lit" : "point"));
  return (
    <span class={look} {...lighting(label)}>
      {label}
    </span>
  );
}

/** A permutation or set as the engine printed it, cut to `room` characters, its points lightable. */
export function Cycles({ text, room = 240 }: { text: string; room?: number }) {
  const pieces = text.slice(0, room).split(/([(){}⟨⟩·,\s]+)/);
  if (text.length > room) pieces.pop();
  return (
    <span class="cycles">
      {pieces.map((piece, at) =>
        at % 2 === 1
          ? piece === ","
            ? [piece, <wbr key={at} />]
            : piece
          : piece && <PointName key={`${at} ${piece}`} label={piece} />,
      )}
      {text.length > room && "…"}
    </span>
  );
}

/** A sentence of the engine's, with its powers raised and its huge numbers shortened. */
export function Sentence({ text }: { text: string }) {
  const short = text.replace(/\d{22,}/g, (digits) => formatCount(digits));
  const pieces = short.replaceAll(" ↦ ", "\u00a0↦\u00a0").split(/\^([-−]?\w+)/);
  return <>{pieces.map((piece, at) => (at % 2 === 1 ? <sup key={at}>{piece}</sup> : piece))}</>;
}
