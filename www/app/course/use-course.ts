import { batch } from "@preact/signals";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { CourseOutline, CourseQuery, Slide } from "../../engine";
import { outlineOf, slideOf } from "../../engine/course";
import { Player } from "../../player/player";
import { useScript } from "../../player/script";
import { messageOf } from "../../ui/notice";
import { openings, step, TYPING_MILLISECONDS, trackStep } from "../session";

interface Run {
  query: CourseQuery;
  outline: CourseOutline;
}

/** Runs the query whenever it changes, and keeps the slide at the player's position. */
export function useCourse(query: CourseQuery, pick: number[]) {
  const player = useMemo(() => new Player(), []);
  const [run, setRun] = useState<Run>();
  const [shown, setShown] = useState<{ run: Run; slide: Slide; position: number }>();
  const [key, opening] = [JSON.stringify(query), openings.value];
  const before = useRef({ opening: -1, query });
  /** The run that the engine holds. A slide of any other would make it start again. */
  const live = useRef<Run>(undefined);

  function fail(error: unknown) {
    const fault = { message: `The engine stopped. ${messageOf(error)}` };
    live.current = undefined;
    setRun({ query, outline: { error: fault, readings: [], last: 0, marks: [] } });
  }

  useLayoutEffect(() => {
    const { view, pages } = before.current.query;
    const typed =
      before.current.opening === opening && view === query.view && pages === query.pages;
    before.current = { opening, query };
    player.pause();
    let wanted = true;
    let untrack: (() => void) | undefined;
    async function start() {
      const outline = await outlineOf(query);
      if (!wanted || !outline) return;
      batch(() => {
        player.last.value = outline.last;
        player.wanted.value = step.peek();
      });
      untrack = trackStep(player);
      const run = { query, outline };
      live.current = outline.error ? undefined : run;
      setRun(run);
    }
    const timer = setTimeout(
      () => start().catch((error) => wanted && fail(error)),
      typed ? TYPING_MILLISECONDS : 0,
    );
    return () => {
      wanted = false;
      live.current = undefined;
      clearTimeout(timer);
      untrack?.();
    };
  }, [key, opening]);

  // One slide is out at a time. Fast play skips the steps that pass meanwhile, but shows each
  // slide that does arrive.
  const queue = useRef(Promise.resolve());
  const position = player.position.value;
  useEffect(() => {
    let wanted = true;
    queue.current = queue.current
      .then(async () => {
        if (!wanted || !run || run !== live.current) return;
        const slide = await slideOf(run.query, position, pick);
        if (slide && run === live.current) setShown({ run, slide, position });
      })
      .catch(fail);
    return () => {
      wanted = false;
    };
  }, [run, position, String(pick)]);

  useScript(() => {
    if (!run || run.outline.error) return undefined;
    async function lineAt(position: number) {
      const slide = run && (await slideOf(run.query, position));
      return slide && { badge: slide.badge.text, say: slide.say };
    }
    return { player, lineAt };
  }, [run]);

  const fresh = run !== undefined && JSON.stringify(run.query) === key;
  return {
    player,
    outline: run?.outline,
    /** Whether the outline is that of the query, and not of an earlier one. */
    fresh,
    slide: shown?.slide,
    /** The view that the slide belongs to, and whether it is up to date. */
    view: shown?.run.query.view,
    current: fresh && shown?.run === run,
    settled: shown?.position === position,
  };
}
