import type { LiftingFrame, LiftingSetting } from "../../engine/pgroups";
import { superscript } from "../../ui/numbers";

/** A layer of more dimensions than this is one slab, with no bricks. */
const MOST_BRICKS = 12;
/** With more layers than this, only the one at hand has room for words. */
const MOST_NAMED = 9;

interface Props {
  setting: LiftingSetting;
  frame: LiftingFrame;
  onStep(step: number): void;
}

/** The lower exponent-p central series from G down, with a brick for each dimension. */
export function Tower({ setting: { prime, layers }, frame, onStep }: Props) {
  const widest = Math.max(1, ...layers);
  const crowded = layers.length > MOST_NAMED;
  const term = (index: number) =>
    index === 1 ? "G" : index > layers.length ? "1" : ["P", <sub key="index">{index}</sub>];
  return (
    <ol class="tower" aria-label="The layers of G" data-crowded={crowded}>
      {layers.map((dimension, at) => {
        const step = at + 1;
        const state = step <= frame.reached ? "lit" : step === frame.step ? "next" : "dark";
        const current = step === Math.max(1, frame.step);
        const bricks = widest > MOST_BRICKS ? 1 : dimension;
        return (
          <li key={step} data-state={state} data-current={current}>
            <span class="tower-term">
              {(!crowded || current || (step === 1 && frame.step > 3)) && term(step)}
            </span>
            <button
              type="button"
              aria-label={`Layer ${step}, of dimension ${dimension}`}
              aria-current={step === frame.step ? "step" : undefined}
              onClick={() => onStep(step)}
            >
              <span class="tower-slab" style={{ "--share": dimension / Math.max(widest, 2) }}>
                {Array.from({ length: bricks }, (_, brick) => (
                  <i key={brick} />
                ))}
              </span>
            </button>
            <span class="tower-size">
              {(!crowded || current) && `${prime}${dimension > 1 ? superscript(dimension) : ""}`}
            </span>
          </li>
        );
      })}
      <li class="tower-foot">
        <span class="tower-term">{layers.length > 0 ? term(layers.length + 1) : "G = 1"}</span>
      </li>
    </ol>
  );
}
