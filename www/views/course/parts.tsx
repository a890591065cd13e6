// What all diagrams are made of. Text is monospaced, so that layouts need not measure it.

import type { ComponentChildren } from "preact";
import type { Chip, Diagram } from "../../engine";
import { lighting, litPoint } from "../../ui/maths";

export type DiagramOf<Kind> = Extract<Diagram, { kind: Kind }>;

export interface Size {
  width: number;
  height: number;
}

/** A diagram that is laid out. It may have come out larger than the room that it was offered. */
export interface Plan extends Size {
  draw(onPick: (pick: number[]) => void): ComponentChildren;
}

/** The width of a character, and the height of a chip. */
export const LETTER = 7.9;
export const LINE = 20;

const HUES = ["accent", "nodeTest", "solution", "refinement", "known", "firstHit", "doubleCoset"];

export const hueOf = (hue: number | undefined) =>
  `var(--${hue === undefined ? "soft" : HUES[hue % HUES.length]})`;

export const widthOf = (text: string) => text.length * LETTER;

export const widest = (texts: string[]) => Math.max(0, ...texts.map(widthOf));

export function clipped(text: string, width: number): string {
  const room = Math.max(1, Math.floor(width / LETTER + 0.01));
  return text.length > room ? `${text.slice(0, room - 1)}…` : text;
}

/** A line of text that is cut to `width`. Its tooltip has the whole. */
export function Label(props: { text: string; x: number; y: number; width: number; kind?: string }) {
  const { text, x, y, width, kind } = props;
  const shown = clipped(text, width);
  return (
    <text class={kind} x={x} y={y}>
      {shown !== text && <title>{text}</title>}
      {shown}
    </text>
  );
}

interface BoxProps {
  chip: Chip;
  x: number;
  y: number;
  width: number;
  height?: number;
  round?: number;
  /** Whether its text is a point, which then lights in every view. */
  point?: boolean;
}

export function ChipBox({ chip, x, y, width, height = LINE, round = 4, point }: BoxProps) {
  return (
    <g
      class="chip"
      data-emphasis={chip.emphasis}
      data-hued={chip.hue !== undefined}
      data-lit={point && litPoint() === chip.text}
      style={{ "--hue": hueOf(chip.hue) }}
      {...(point && lighting(chip.text))}
    >
      <rect x={x} y={y} width={width} height={height} rx={round} />
      <Label text={chip.text} x={x + width / 2} y={y + height / 2} width={width} />
    </g>
  );
}
