import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { RecursionCall, RecursionFilm } from "../../engine";
import { IconButton } from "../../ui/icon";
import { clamp } from "../../ui/numbers";
import { CallCard, type CallState } from "./call-card";
import { CARD_HEIGHT, layOut } from "./layout";
import "./recursion.css";

/** Below this scale the cards cannot be read, so the tree scrolls instead. */
const LEGIBLE = 0.8;
const LARGEST = 1.6;

function stateOf({ begins, ends, kept }: RecursionCall, position: number): CallState {
  if (position <= begins) return "waiting";
  if (position <= ends) return "open";
  return kept === "0" ? "empty" : "solved";
}

/** The calls of Luks's recursion once `position` steps of the film have been played. */
export function RecursionView({ film, position }: { film: RecursionFilm; position: number }) {
  const frame = useRef<HTMLElement>(null);
  const [room, setRoom] = useState({ width: 0, height: 0 });
  const [whole, setWhole] = useState(false);
  const { places, width, height } = useMemo(() => layOut(film.calls), [film]);
  const fitting = Math.min(room.width / width, room.height / height);
  const scale = clamp(fitting, whole ? 0 : LEGIBLE, LARGEST);
  const current = film.steps[position - 1]?.call;

  useLayoutEffect(() => {
    const watcher = new ResizeObserver(([entry]) => entry && setRoom(entry.contentRect));
    if (frame.current?.parentElement) watcher.observe(frame.current.parentElement);
    return () => watcher.disconnect();
  }, []);
  useLayoutEffect(() => {
    const { x = 0, y = 0 } = places[current ?? 0] ?? {};
    const [left, top] = [x * scale, (y + CARD_HEIGHT / 2) * scale];
    frame.current?.scrollTo(left - room.width / 2, top - room.height / 2);
  }, [places, current, scale, room]);

  return (
    <div class="recursion">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the tree scrolls, so keys must reach it */}
      <section ref={frame} aria-label="Calls" tabIndex={0}>
        <svg
          role="img"
          aria-label="Recursion over orbits and blocks"
          viewBox={`0 0 ${width} ${height}`}
          width={Math.floor(width * scale)}
          height={Math.floor(height * scale)}
        >
          {film.calls.map((call, at) => {
            const place = places[at];
            return (
              place && (
                <CallCard
                  key={at}
                  call={call}
                  place={place}
                  above={places[call.parent ?? -1]}
                  state={stateOf(call, position)}
                  current={at === current}
                />
              )
            );
          })}
        </svg>
      </section>
      {fitting < LEGIBLE && (
        <IconButton
          icon="fit"
          label="Show the whole tree"
          pressed={whole}
          onClick={() => setWhole(!whole)}
        />
      )}
    </div>
  );
}
