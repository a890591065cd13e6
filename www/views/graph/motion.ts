import { useLayoutEffect, useState } from "preact/hooks";
import type { Spot } from "./geometry";

/** How far a flight bends from the straight line, so that two vertices that swap do not collide. */
const BEND = 0.16;

/** Runs from 0 to 1 over `milliseconds`, again whenever `subject` changes. With no time it is 1. */
export function useMotion(subject: unknown, milliseconds: number): number {
  const [clock, setClock] = useState<{ subject: unknown; time: number }>();
  useLayoutEffect(() => {
    if (milliseconds === 0) return setClock({ subject, time: 1 });
    const began = performance.now();
    let frame = requestAnimationFrame(function tick() {
      const time = Math.min(1, (performance.now() - began) / milliseconds);
      setClock({ subject, time });
      if (time < 1) frame = requestAnimationFrame(tick);
    });
    return () => cancelAnimationFrame(frame);
  }, [subject]);
  return clock && clock.subject === subject ? clock.time : Number(milliseconds === 0);
}

/** Where a vertex is at `time` of its flight. It waits a moment at each end, to be seen there. */
export function inFlight([x, y]: Spot, [u, v]: Spot, time: number): Spot {
  const moving = Math.max(0, Math.min(1, (time - 0.15) / 0.65));
  if (moving === 1) return [u, v];
  const along = (1 - Math.cos(Math.PI * moving)) / 2;
  const aside = BEND * Math.sin(Math.PI * along);
  return [x + (u - x) * along + (v - y) * aside, y + (v - y) * along - (u - x) * aside];
}
