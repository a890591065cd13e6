import type { Fault } from "../../engine";
import { IconButton } from "../../ui/icon";
import { laneName } from "../../views/race/verdicts";
import { formOf } from "../search/request";
import { edit, fields, options } from "../session";
import {
  FEWEST_LANES,
  type LaneSetting,
  LUKS,
  laneOptions,
  STRATEGIES,
  strategyTitle,
} from "./lanes";

export const setLanes = (lanes: LaneSetting[]) =>
  edit({ options: laneOptions(lanes, options.peek()) });

interface Props {
  lanes: LaneSetting[];
  at: number;
  /** What is wrong with the lane's base. */
  fault?: Fault;
}

/** The strategy and the base of one lane. */
export function LaneControls({ lanes, at, fault }: Props) {
  const [name, lane] = [laneName(at), lanes[at]];
  if (!lane) return null;
  const change = (to: Partial<LaneSetting>) => setLanes(lanes.with(at, { ...lane, ...to }));
  const offered = STRATEGIES.filter(({ prune }) => prune !== LUKS || formOf(fields.value)?.luks);
  const choices = new Set([...offered.map(({ prune }) => prune), lane.prune]);
  return (
    <>
      <div class="lane-top">
        <span class="lane-letter">{name}</span>
        <select
          aria-label={`Strategy of lane ${name}`}
          value={lane.prune}
          onChange={(event) => change({ prune: event.currentTarget.value })}
        >
          {[...choices].map((prune) => (
            <option key={prune} value={prune}>
              {strategyTitle(prune)}
            </option>
          ))}
        </select>
      </div>
      <div class="lane-top">
        <span class="soft">Base</span>
        <input
          type="text"
          aria-label={`Base of lane ${name}`}
          aria-invalid={fault !== undefined}
          placeholder={lane.prune === LUKS ? "not used" : "automatic"}
          disabled={lane.prune === LUKS}
          autocomplete="off"
          value={lane.base}
          onInput={(event) => change({ base: event.currentTarget.value })}
        />
        {lanes.length > FEWEST_LANES && (
          <IconButton
            icon="close"
            label={`Remove lane ${name}`}
            onClick={() => setLanes(lanes.toSpliced(at, 1))}
          />
        )}
      </div>
      {fault && (
        <p class="field-fault" role="alert">
          {fault.message}
        </p>
      )}
    </>
  );
}
