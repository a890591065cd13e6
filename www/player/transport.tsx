import { useComputed } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { Icon, IconButton } from "../ui/icon";
import { Sentence } from "../ui/maths";
import { formatCount } from "../ui/numbers";
import { listenForKeys } from "./keys";
import { type Jump, type Player, SPEEDS } from "./player";
import "./transport.css";

const NO_JUMPS: Jump[] = [];

interface Props {
  player: Player;
  jumps?: Jump[];
  /** How many steps come before position 0, if the film is a later part of a longer one. */
  offset?: number;
  /** More buttons, to follow the jumps. */
  children?: ComponentChildren;
}

/** The player's buttons and scrubber. While it is shown, the keyboard drives the player too. */
export function Transport({ player, jumps = NO_JUMPS, offset = 0, children }: Props) {
  useLayoutEffect(() => listenForKeys(player, jumps), [player, jumps]);
  useEffect(() => () => player.pause(), [player]);
  const [position, last] = [player.told.value, player.last.value];
  const [atStart, atEnd] = [position === 0, position === last];
  const place = `${formatCount(offset + position)} / ${formatCount(offset + last)}`;
  return (
    <section class="transport" aria-label="Player">
      <PlayButton player={player} />
      <div class="transport-steps">
        <IconButton
          icon="start"
          label="Go to the start"
          shortcut="Home"
          disabled={atStart}
          onClick={() => player.seek(0)}
        />
        <IconButton
          icon="back"
          label="Step back"
          shortcut="←"
          disabled={atStart}
          onClick={() => player.step(-1)}
        />
        <IconButton
          icon="forward"
          label="Step forward"
          shortcut="→"
          disabled={atEnd}
          onClick={() => player.step(1)}
        />
        <IconButton
          icon="end"
          label="Go to the end"
          shortcut="End"
          disabled={atEnd}
          onClick={() => player.seek(last)}
        />
        {jumps.map((jump) => (
          <IconButton
            key={jump.key}
            icon={jump.icon}
            label={jump.label}
            shortcut={jump.key.toUpperCase()}
            worded
            disabled={jump.after(position) === undefined}
            onClick={() => player.jump(jump)}
          />
        ))}
        {children}
      </div>
      <div class="transport-scrubber">
        <input
          type="range"
          aria-label="Step"
          aria-valuetext={place.replace("/", "of")}
          min={0}
          max={last}
          value={position}
          onInput={(event) => player.seek(event.currentTarget.valueAsNumber)}
        />
        <span
          class="transport-place"
          style={{ minWidth: `${2 * String(offset + last).length + 2}ch` }}
        >
          {place}
        </span>
        <SpeedChoice player={player} />
      </div>
    </section>
  );
}

function PlayButton({ player }: { player: Player }) {
  const [icon, label] = player.playing.value
    ? (["pause", "Pause"] as const)
    : player.finished.value
      ? (["replay", "Replay"] as const)
      : (["play", "Play"] as const);
  return (
    <button
      type="button"
      class="transport-play"
      title={`${label} (Space)`}
      onClick={() => player.toggle()}
    >
      <Icon name={icon} />
      {label}
    </button>
  );
}

function SpeedChoice({ player }: { player: Player }) {
  return (
    <select
      aria-label="Speed"
      title="Speed ([ and ])"
      value={player.speed.value}
      onChange={(event) => {
        player.speed.value = Number(event.currentTarget.value);
      }}
    >
      {SPEEDS.map((speed) => (
        <option key={speed} value={speed}>
          {speed}×
        </option>
      ))}
    </select>
  );
}

interface CaptionProps {
  player: Player;
  text: string;
  /** A badge that names the kind of step. */
  children?: ComponentChildren;
}

/** The sentence about the current step. Screen readers hear it unless play is too fast to follow. */
export function Caption({ player, text, children }: CaptionProps) {
  const live = useComputed(() =>
    player.playing.value && player.speed.value > 1 ? "off" : "polite",
  );
  const sentence = useRef<HTMLParagraphElement>(null);
  // The box keeps its height so that the picture stays still. A long sentence shrinks, then scrolls.
  useLayoutEffect(() => {
    const box = sentence.current;
    for (const shrink of [1, 0.87, 0.76]) {
      box?.style.setProperty("--shrink", String(shrink));
      if (!box || box.scrollHeight <= box.clientHeight + 2) break;
    }
  }, [text]);
  return (
    <div class="caption" aria-live={live} aria-atomic="true">
      {children}
      <p ref={sentence} tabIndex={text.length > 150 ? 0 : undefined}>
        <Sentence text={text} />
      </p>
    </div>
  );
}
