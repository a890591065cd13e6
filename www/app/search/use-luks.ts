import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Cancelled, filmLuks, type LuksReport, type Request, read } from "../../engine";
import { Player } from "../../player/player";
import { messageOf } from "../../ui/notice";
import { openings, step, TYPING_MILLISECONDS, trackStep } from "../session";
import type { Checked } from "./form";

interface State {
  checked: Checked;
  report?: LuksReport;
  stopped?: boolean;
}

/** Keeps the film of Luks's method on the request. A run that is overtaken is cancelled. */
export function useLuks(request: Request) {
  const [state, setState] = useState<State>({ checked: {} });
  const [player, setPlayer] = useState(() => new Player());
  const [restarts, setRestarts] = useState(0);
  const task = useRef<ReturnType<typeof filmLuks>>(undefined);
  const [opening, lastOpening] = [openings.value, useRef(-1)];

  useLayoutEffect(() => {
    const pause = lastOpening.current === opening ? TYPING_MILLISECONDS : 0;
    lastOpening.current = opening;
    setState(({ checked }) => ({ checked }));
    let wanted = true;
    let untrack: (() => void) | undefined;
    const timer = setTimeout(async () => {
      const reading = await read(request).catch(() => undefined);
      if (!wanted) return;
      const checked = { request, readings: reading?.fields, fault: reading?.error };
      setState({ checked });
      if (checked.fault) return;
      task.current = filmLuks(request);
      const outcome = await task.current.finished.then(
        (report): State => {
          const fault = report.response.error;
          return fault ? { checked: { ...checked, fault } } : { checked, report };
        },
        (error): State =>
          error instanceof Cancelled
            ? { checked, stopped: true }
            : { checked: { ...checked, fault: { message: messageOf(error) } } },
      );
      if (!wanted) return;
      const fresh = new Player();
      fresh.last.value = (outcome.report?.film.steps.length ?? 0) + 1;
      fresh.seek(step.peek());
      untrack = trackStep(fresh);
      setPlayer(fresh);
      setState(outcome);
    }, pause);
    return () => {
      wanted = false;
      clearTimeout(timer);
      task.current?.cancel();
      untrack?.();
    };
  }, [JSON.stringify(request), opening, restarts]);

  const [stop, rerun] = [() => task.current?.cancel(), () => setRestarts(restarts + 1)];
  return { ...state, player, stop, rerun };
}
