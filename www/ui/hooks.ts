import { useEffect, useRef, useState } from "preact/hooks";

/**
 * The last answer to `ask`, which is asked again when `about` changes. One question is out at a
 * time and the ones overtaken meanwhile are dropped, so fast play cannot flood the engine.
 */
export function useAnswer<T>(ask: () => Promise<T>, about: unknown[]): T | undefined {
  const [answer, setAnswer] = useState<T>();
  const queue = useRef(Promise.resolve());
  useEffect(() => {
    let wanted = true;
    queue.current = queue.current.then(async () => {
      if (!wanted) return;
      // A side view that cannot be had stays blank; the run itself reports engine failures.
      const value = await ask().catch(() => undefined);
      if (wanted) setAnswer(() => value);
    });
    return () => {
      wanted = false;
    };
  }, about);
  return answer;
}
