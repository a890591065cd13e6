import { signal } from "@preact/signals";
import { useLayoutEffect } from "preact/hooks";
import type { Player } from "./player";

/** One step in words. */
export interface Line {
  /** The kind of step. */
  badge: string;
  say: string;
  /** How deep in a tree it happens. */
  depth?: number;
}

/** A film in words, for the worked solution. */
export interface Script {
  player: Player;
  /** How many steps come before position 0. */
  offset?: number;
  lineAt(position: number): Line | undefined | Promise<Line | undefined>;
}

/** The script of the film on show. */
export const script = signal<Script>();

/** Offers a script while the calling component is shown. It is made anew when `about` changes. */
export function useScript(make: () => Script | undefined, about: unknown[]) {
  useLayoutEffect(() => {
    const made = make();
    script.value = made;
    return () => {
      if (script.peek() === made) script.value = undefined;
    };
  }, about);
}
