import { formatCount, plural, share } from "../../ui/numbers";
import type { Lane, Race } from "./race";
import { Thicket } from "./thicket";
import { answerOf, duration, finishers, forecast } from "./verdicts";

const PLACES = ["1st", "2nd", "3rd", "4th"];

interface Props {
  race: Race;
  lane: Lane;
  /** What the lane's strategy does, told before the start. */
  plan: string[];
}

/** A lane at the race's present time: its count, its tree so far and how it stands. */
export function LaneView({ race, lane, plan }: Props) {
  const { track } = lane;
  const used = race.used(lane);
  const open = track?.sampleAt(used).open;
  const state = race.isOver(lane) ? lane.state.value : "running";
  const place = finishers(race).findIndex((other) => other.nodes.value === used);
  const drawn = track?.footprints.length ?? 0;
  const outlook = state === "stopped" && forecast(lane);
  return (
    <>
      <p class="lane-count">
        <data value={used}>{formatCount(used)}</data> {used === 1 ? "node" : "nodes"}
        {state === "done" && <b data-place={place + 1}>{PLACES[place]}</b>}
      </p>
      <div class="lane-tree">
        <Thicket track={track} nodes={used} />
        {race.player.position.value === 0 && (
          <ul>
            {plan.map((line) => (
              <li key={line}>{line}</li>
            ))}
          </ul>
        )}
        {used > drawn && <small>the first {plural(drawn, "node")}</small>}
      </div>
      <div class="lane-bar" aria-hidden="true">
        <div
          style={{
            width: `${track && open !== undefined ? 100 - 100 * share(open, track.order) : 0}%`,
          }}
        />
      </div>
      <p class="lane-status" data-state={state} role={state === "failed" ? "alert" : undefined}>
        {state === "running" &&
          (open === undefined ? "Getting ready…" : `${formatCount(open, 9)} still open`)}
        {state === "done" &&
          lane.response &&
          `✓ ${answerOf(lane.response)}, in ${duration(lane.milliseconds)}`}
        {state === "stopped" &&
          (outlook ? `Stopped. Needs about ${outlook}` : "Stopped, unfinished")}
        {state === "failed" && lane.failure}
      </p>
    </>
  );
}
