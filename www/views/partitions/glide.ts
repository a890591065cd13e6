import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

/** After each change of `subject`, the `data-glide` elements slide from where they were. */
export function useGlide(box: RefObject<HTMLElement | null>, subject: unknown, wanted: boolean) {
  const before = useRef(new Map<string | undefined, [number, number]>());
  useLayoutEffect(() => {
    const elements = wanted
      ? (box.current?.querySelectorAll<HTMLElement>("[data-glide]") ?? [])
      : [];
    const now = [...elements].map(
      (element) => [element, element.offsetLeft, element.offsetTop] as const,
    );
    for (const [element, x, y] of now) {
      const [fromX, fromY] = before.current.get(element.dataset.glide) ?? [x, y];
      if (fromX === x && fromY === y) continue;
      const translate = [`${fromX - x}px ${fromY - y}px`, "0 0"];
      element.animate({ translate }, { duration: 350, easing: "ease-in-out" });
    }
    before.current = new Map(now.map(([element, x, y]) => [element.dataset.glide, [x, y]]));
  }, [subject]);
}
