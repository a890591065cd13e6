import "./race-lanes.css";

/** One contestant, as it stands. */
export interface LaneView {
  title: string;
  state: "running" | "done" | "stopped";
  milliseconds: number;
  /** How much work it has done, in its own terms. */
  work: string;
}

export const duration = (milliseconds: number) =>
  milliseconds < 1000
    ? `${Math.max(1, Math.round(milliseconds))} ms`
    : `${(milliseconds / 1000).toFixed(1)} s`;

/** A bar for each lane, as long as the time that it has taken. */
export function RaceLanes({ lanes }: { lanes: LaneView[] }) {
  const longest = Math.max(1, ...lanes.map(({ milliseconds }) => milliseconds));
  return (
    <ul class="duel">
      {lanes.map(({ title, state, milliseconds, work }) => (
        <li key={title} data-state={state}>
          <b>{title}</b>
          <span>
            {{ running: "", done: "✓ ", stopped: "stopped at " }[state]}
            {duration(milliseconds)}
          </span>
          <div class="duel-bar" style={{ width: `${(100 * milliseconds) / longest}%` }} />
          <span class="soft">{work}</span>
        </li>
      ))}
    </ul>
  );
}
