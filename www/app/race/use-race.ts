import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { type Request, read } from "../../engine";
import { Race } from "../../views/race/race";
import type { Checked } from "../search/form";
import { openings, step, TYPING_MILLISECONDS, trackStep } from "../session";

/** About seven ticks a second, in which the clock doubles. */
const SPEED = 10;

/** Keeps a race running for the requests: checked first, and started again when they change. */
export function useRace(requests: Request[], seconds: number) {
  const [checks, setChecks] = useState<Checked[]>([]);
  const [race, setRace] = useState<Race>();
  const [restarts, setRestarts] = useState(0);
  const opening = openings.value;
  const lastOpening = useRef(-1);

  useLayoutEffect(() => {
    const pause = lastOpening.current === opening ? TYPING_MILLISECONDS : 0;
    lastOpening.current = opening;
    setRace(undefined);
    let started: Race | undefined;
    let wanted = true;
    const timer = setTimeout(async () => {
      const checks = await Promise.all(requests.map(check));
      if (!wanted) return;
      setChecks(checks);
      if (checks.length === 0 || checks.some(({ fault }) => fault)) return;
      started = new Race(requests, seconds);
      started.player.wanted.value = step.peek();
      started.player.speed.value = SPEED;
      setRace(started);
    }, pause);
    return () => {
      wanted = false;
      clearTimeout(timer);
      started?.stop();
    };
  }, [JSON.stringify(requests), seconds, opening, restarts]);

  useLayoutEffect(() => race && trackStep(race.player), [race]);
  return { checks, race, rerun: () => setRestarts(restarts + 1) };
}

async function check(request: Request): Promise<Checked> {
  // If the engine fails here, the lanes will fail too, and say so.
  const reading = await read(request).catch(() => undefined);
  return { request, readings: reading?.fields, fault: reading?.error };
}
