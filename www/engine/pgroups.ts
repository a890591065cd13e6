/** The client of the lifting of p-groups' automorphisms. Each call has a worker of its own. */
import { proxy } from "comlink";
import type { LiftingQuery, LiftingTrial } from "./generated/methods";
import { launch } from "./pool";
import { inMethods } from "./thread";

export type * from "./generated/methods";

export function filmLifting(query: LiftingQuery, onStep: (step: number, steps: number) => void) {
  return launch(inMethods((engine) => engine.filmLifting(query, proxy(onStep))));
}

/** Does one step with every strategy. */
export function compareLiftings(
  query: LiftingQuery,
  step: number,
  onTrial: (trial: LiftingTrial) => void,
) {
  return launch(inMethods((engine) => engine.compareLiftings(query, step, proxy(onTrial))));
}
