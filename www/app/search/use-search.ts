import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { type Reading, type Request, read } from "../../engine";
import { Search } from "../../player/search/search";
import { fields, openings, setStep, step, TYPING_MILLISECONDS, trackStep } from "../session";

/** Keeps a search running for the request: checked first, and started again when it changes. */
export function useSearch(request: Request | undefined) {
  const [reading, setReading] = useState<Reading & { request: Request }>();
  const [search, setSearch] = useState<Search>();
  const [restart, setRestart] = useState<{ skip?: number }>({});
  const key = JSON.stringify(request);
  const opening = openings.value;
  const last = useRef({ opening: -1, fields: fields.peek(), restart });

  useLayoutEffect(() => {
    const typed = last.current.opening === opening && last.current.fields !== fields.peek();
    const skip = last.current.restart === restart ? undefined : restart.skip;
    last.current = { opening, fields: fields.peek(), restart };
    setSearch(undefined);
    if (!request) return;
    let started: Search | undefined;
    let wanted = true;
    const timer = setTimeout(
      async () => {
        // Work that was opened is seldom at fault, so it does not wait for the check.
        if (!typed) started = new Search(request, step.peek(), skip);
        // If the engine fails here, the search will fail too, and say so.
        const result = await read(request).catch(() => undefined);
        if (!wanted) return;
        setReading(result && { ...result, request });
        if (result?.error) return started?.stop();
        started ??= new Search(request, step.peek(), skip);
        setSearch(started);
      },
      typed ? TYPING_MILLISECONDS : 0,
    );
    return () => {
      wanted = false;
      clearTimeout(timer);
      started?.stop();
    };
  }, [key, opening, restart]);

  const scene = search?.scene.value;
  useLayoutEffect(() => scene && trackStep(scene.player, scene.film.skip), [scene]);

  /** Runs the search again, to show step `from` and record from there. */
  function rerun(from?: number) {
    if (from !== undefined) setStep(from);
    setRestart({ skip: from === undefined ? undefined : Math.max(0, from - 1) });
  }

  // Very large steps fill the film before its budget, and may stop short of the step in a link.
  const state = search?.state.value;
  useEffect(() => {
    const short = scene && scene.player.wanted.value > scene.player.last.value;
    if (state === "done" && short && scene.conclusion.value === undefined && scene.film.skip === 0)
      rerun(step.peek());
  }, [scene, state]);

  return { reading, search, rerun };
}
