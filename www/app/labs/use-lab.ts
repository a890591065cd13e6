import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { type LabFilm, type LabReport, lab } from "../../engine";
import { Player } from "../../player/player";
import { messageOf } from "../../ui/notice";
import { fields, openings, step, TYPING_MILLISECONDS, trackStep } from "../session";

export interface LabState<Setting, Frame> {
  film?: LabFilm<Setting, Frame>;
  fault?: LabReport["error"];
  player: Player;
  /** The fields that the film or the fault is about. */
  about: Record<string, string>;
  /** Whether a newer film is on its way. */
  stale: boolean;
}

/** Keeps a film of the lab for the present fields. A run that is overtaken is cancelled. */
export function useLab<Setting, Frame>(
  name: string,
  filmOf: (report: LabReport) => LabFilm<Setting, Frame> | undefined,
): LabState<Setting, Frame> {
  const [about, opening] = [fields.value, openings.value];
  const [shown, setShown] = useState<Omit<LabState<Setting, Frame>, "stale">>(() => ({
    player: new Player(),
    about: {},
  }));
  const lastOpening = useRef(-1);

  useLayoutEffect(() => {
    const delay = lastOpening.current === opening ? TYPING_MILLISECONDS : 0;
    lastOpening.current = opening;
    shown.player.pause();
    let wanted = true;
    let task: ReturnType<typeof lab> | undefined;
    let untrack: (() => void) | undefined;
    const timer = setTimeout(async () => {
      task = lab({ lab: name, fields: Object.entries(about) });
      const { film, fault } = await task.finished.then(
        (report) => ({ film: filmOf(report), fault: report.error }),
        (error) => ({ film: undefined, fault: { message: messageOf(error) } }),
      );
      if (!wanted) return;
      const player = new Player();
      player.speed.value = shown.player.speed.peek();
      player.last.value = (film?.steps.length ?? 1) - 1;
      player.seek(step.peek());
      untrack = trackStep(player);
      setShown({ film, fault, player, about });
    }, delay);
    return () => {
      wanted = false;
      clearTimeout(timer);
      task?.cancel();
      untrack?.();
    };
  }, [about, opening]);

  return { ...shown, stale: shown.about !== about };
}
