// One step of the film holds several rounds of refinement. They play in turn, in every view at once.

import { signal } from "@preact/signals";
import { useLayoutEffect } from "preact/hooks";
import type { Refinement } from "../../engine";
import type { Player } from "../../player/player";
import type { Scene } from "../../player/search/scene";
import { prefersStillness } from "../../ui/theme";

/** How long a round stays on show after a step made by hand. */
const ROUND_MILLISECONDS = 700;
/** All rounds of a step must pass within this, during play at speed 1. */
const PLAYING_MILLISECONDS = 900;

const shown = signal<{ refinement: Refinement; round: number }>();
let timer: ReturnType<typeof setTimeout> | undefined;

/** Whether steps come slowly enough for motion within one to be seen. */
export function isLeisurely(player: Player): boolean {
  return !prefersStillness() && (!player.playing.peek() || player.speed.peek() <= 2);
}

/** Stops at one round. */
export function holdRound(refinement: Refinement, round: number) {
  clearTimeout(timer);
  shown.value = { refinement, round };
}

function playFrom(refinement: Refinement, round: number, pause: number) {
  holdRound(refinement, round);
  if (round + 1 < refinement.rounds.length) {
    timer = setTimeout(playFrom, pause, refinement, round + 1, pause);
  }
}

/**
 * The refinement of the node in focus, or else of the nearest node above it that has one, and the
 * round to draw. It plays from its first round when the film reaches it.
 */
export function useRefinement({ focus, step, selected, player }: Scene) {
  const position = player.position.value;
  const refinements = focus.value
    .lineage()
    .filter(({ seenAt }) => seenAt <= position)
    .flatMap(({ entry, verdict }) => entry?.refinement ?? verdict?.refinement ?? []);
  const refinement = refinements.at(-1);
  const history = refinements.slice(0, -1).flatMap(({ rounds }) => rounds);
  const fresh = selected.value !== undefined || step.value?.refinement === refinement;
  const last = (refinement?.rounds.length ?? 1) - 1;
  const first = fresh && isLeisurely(player) ? 0 : last;
  useLayoutEffect(() => {
    if (!refinement) return;
    const budget = player.playing.peek() ? PLAYING_MILLISECONDS / player.speed.peek() : 3000;
    playFrom(refinement, first, Math.min(ROUND_MILLISECONDS, budget / Math.max(last, 1)));
  }, [refinement, fresh]);
  const now = shown.value;
  const round = now && now.refinement === refinement ? now.round : first;
  /** Every round from the root down to one of this refinement's. */
  const upTo = (round: number) => [...history, ...(refinement?.rounds.slice(0, round + 1) ?? [])];
  return { refinement, round, upTo, mismatch: round === last ? refinement?.mismatch : undefined };
}
