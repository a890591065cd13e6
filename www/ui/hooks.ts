import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";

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

/** A ref for an element, with its size and that of its type in pixels. All are 0 before layout. */
export function useSize<T extends Element>() {
  const ref = useRef<T>(null);
  const [size, setSize] = useState({ width: 0, height: 0, em: 0 });
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return;
    const measure = () => {
      const em = Number.parseFloat(getComputedStyle(element).fontSize);
      setSize({ width: element.clientWidth, height: element.clientHeight, em });
    };
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return [ref, size] as const;
}
