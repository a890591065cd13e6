import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Cancelled, type LabFilm, type LabReport, lab, type Task } from "../../engine";
import { Player } from "../../player/player";
import { messageOf } from "../../ui/notice";
import { fields, openings, step, TYPING_MILLISECONDS, trackStep } from "../session";

const STOPPED = "Stopped. Change an input to run again.";

export type LabState<Setting, Frame> = FilmState<LabFilm<Setting, Frame>>;

export interface FilmState<Film> {
  film?: Film;
  fault?: LabReport["error"];
  player: Player;
  /** The fields that the film or the fault is about. */
  about: Record<string, string>;
  /** Whether a newer film is on its way. */
  stale: boolean;
  /** Ends the run that is under way. */
  stop(): void;
}

export function useLab<Setting, Frame>(
  name: string,
  filmOf: (report: LabReport) => LabFilm<Setting, Frame> | undefined,
): LabState<Setting, Frame> {
  return useFilm(
    (about) => lab({ lab: name, fields: Object.entries(about) }),
    (report) => ({ film: filmOf(report), fault: report.error }),
  );
}

/** Keeps a film for the present fields. A run that is overtaken is cancelled. */
export function useFilm<Report, Film extends { steps: unknown[] }>(
  start: (about: Record<string, string>) => Task<Report>,
  unpack: (report: Report) => Pick<FilmState<Film>, "film" | "fault">,
): FilmState<Film> {
  const [about, opening] = [fields.value, openings.value];
  const [shown, setShown] = useState<Omit<FilmState<Film>, "stale" | "stop">>(() => ({
    player: new Player(),
    about: {},
  }));
  const lastOpening = useRef(-1);
  const task = useRef<Task<Report>>(undefined);

  useLayoutEffect(() => {
    const delay = lastOpening.current === opening ? TYPING_MILLISECONDS : 0;
    lastOpening.current = opening;
    shown.player.pause();
    let wanted = true;
    let untrack: (() => void) | undefined;
    const timer = setTimeout(async () => {
      task.current = start(about);
      const { film, fault } = await task.current.finished.then(unpack, (error) => ({
        film: undefined,
        fault: { message: error instanceof Cancelled ? STOPPED : messageOf(error) },
      }));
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
      task.current?.cancel();
      untrack?.();
    };
  }, [about, opening]);

  return { ...shown, stale: shown.about !== about, stop: () => task.current?.cancel() };
}
