import type { Account, Step } from "../engine";

/** What can become of a node. Each name is also a colour in theme.css. */
export type Fate = Account | "solution" | "open";

const CIRCLE = "M-1 0a1 1 0 1 0 2 0a1 1 0 1 0-2 0";

/** The name and the shape of each fate. Shapes are SVG paths about a circle of radius 1. */
export const FATES: Record<Fate, { name: string; badge: string; shape: string }> = {
  solution: { name: "solution", badge: "Solution", shape: CIRCLE },
  tested: { name: "tested", badge: "Fails", shape: CIRCLE },
  nodeTest: { name: "cut by the node test", badge: "Cut: node test", shape: "M-.9-.9H.9V.9H-.9Z" },
  refinement: {
    name: "cut by refinement",
    badge: "Cut: refinement",
    shape: "M0-1.25 1.25 0 0 1.25-1.25 0Z",
  },
  firstHit: {
    name: "after a first hit",
    badge: "Cut: first hit",
    shape: "M-1-.85H1V.4L0 1.2-1 .4Z",
  },
  known: {
    name: "known from K",
    badge: "Cut: known",
    shape: "M-1.15 0-.58-1H.58L1.15 0 .58 1H-.58Z",
  },
  doubleCoset: {
    name: "in a failed KgK",
    badge: "Cut: double coset",
    shape: "M-.62-.9H.62L1.2.9H-1.2Z",
  },
  open: { name: "open", badge: "Descend", shape: CIRCLE },
};

/** The fate that a step gives the nodes that it rules out. */
export function fateOf(step: Step | undefined): Fate {
  return step?.action === "solution" ? "solution" : (step?.account ?? "open");
}

export function Glyph({ fate }: { fate: Fate }) {
  const colour = `var(--${fate})`;
  return (
    <svg
      class="glyph"
      viewBox="-1.3 -1.3 2.6 2.6"
      width="0.95em"
      height="0.95em"
      aria-hidden="true"
    >
      <path
        d={FATES[fate].shape}
        fill={fate === "open" ? "none" : colour}
        stroke={colour}
        stroke-width="0.2"
      />
      {fate === "solution" && (
        <path d="M-.5 0-.15.4.5-.4" fill="none" stroke="var(--paper)" stroke-width="0.3" />
      )}
    </svg>
  );
}
