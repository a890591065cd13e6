import { Caption, Transport } from "../../player/transport";
import { Icon } from "../../ui/icon";
import { Placard, Workbench } from "../../ui/workbench";
import { FATES, Glyph } from "../../views/fates";
import { NodeBars, OpenChart } from "../../views/race/charts";
import { LaneView } from "../../views/race/lane-view";
import type { Race } from "../../views/race/race";
import "../../views/race/race.css";
import { commentary, duration, laneColour, laneName } from "../../views/race/verdicts";
import { ProblemForm } from "../search/form";
import { hasTree } from "../search/problems";
import { formOf, summaryOf } from "../search/request";
import "../search/search.css";
import { edit, fields, options } from "../session";
import { LaneControls, setLanes } from "./lane-controls";
import { laneRequest, lanesOf, MOST_LANES, planOf } from "./lanes";
import { useRace } from "./use-race";

/** The seconds of real time after which unfinished lanes are stopped. The first is the default. */
const LIMITS = [5, 30, 300] as const;

export function RacePage() {
  const work = { fields: fields.value, options: options.value };
  const form = formOf(work.fields);
  const lanes = lanesOf(work.options);
  const raceable = form !== undefined && hasTree(form);
  const requests = raceable ? lanes.flatMap((lane) => laneRequest(work, lane) ?? []) : [];
  const seconds = LIMITS.find((limit) => String(limit) === work.options.seconds) ?? LIMITS[0];
  const { checks, race, rerun } = useRace(requests, seconds);
  const checked = checks.find(({ fault }) => fault && fault.field !== "base") ?? checks[0] ?? {};
  const inField = form?.fields.some(({ name }) => name === checked.fault?.field);
  const fault = checks.find(({ fault }) => fault)?.fault;

  const side = (
    <>
      {race && <Charts race={race} />}
      <section class="race-card race-settings card" aria-label="Race settings">
        <button
          type="button"
          class="button outlined"
          disabled={lanes.length === MOST_LANES}
          onClick={() => setLanes([...lanes, { prune: "all", base: "" }])}
        >
          <Icon name="plus" /> Add a lane
        </button>
        {race && (
          <button
            type="button"
            class="button outlined"
            onClick={() => (race.player.growing.value ? race.stop() : rerun())}
          >
            {race.player.growing.value ? "Stop computing" : "Compute again"}
          </button>
        )}
        <label>
          Stop unfinished lanes after{" "}
          <select
            value={seconds}
            onChange={(event) => edit({ options: { seconds: event.currentTarget.value } })}
          >
            {LIMITS.map((limit) => (
              <option key={limit} value={limit}>
                {duration(1000 * limit)}
              </option>
            ))}
          </select>
        </label>
      </section>
    </>
  );

  return (
    <Workbench
      summary={summaryOf(fields.value)}
      faulty={inField || !raceable}
      inputs={<ProblemForm checked={checked} />}
      side={raceable && side}
    >
      {raceable ? (
        <div class="lanes">
          {lanes.map((setting, at) => {
            const [lane, fault] = [race?.lanes[at], checks[at]?.fault];
            return (
              <section
                key={laneName(at)}
                class="lane"
                aria-label={`Lane ${laneName(at)}`}
                style={{ "--lane": laneColour(at) }}
              >
                <LaneControls
                  lanes={lanes}
                  at={at}
                  fault={fault?.field === "base" ? fault : undefined}
                />
                {race && lane && <LaneView race={race} lane={lane} plan={planOf(setting)} />}
              </section>
            );
          })}
        </div>
      ) : (
        <Placard>
          <p role="alert">Only a search can be raced. Pick a problem that has a tree.</p>
        </Placard>
      )}
      {race && <Commentary race={race} />}
      {race && <Transport player={race.player} jumps={race.jumps} />}
      {raceable && fault && (
        <div class="caption">
          <p>
            {inField || fault.field === "base"
              ? "Mend the input marked above, and the race can start."
              : fault.message}
          </p>
        </div>
      )}
    </Workbench>
  );
}

function Commentary({ race }: { race: Race }) {
  return <Caption player={race.player} text={commentary(race)} />;
}

function Charts({ race }: { race: Race }) {
  return (
    <>
      <section class="race-card card">
        <h2 class="heading">Nodes searched</h2>
        <NodeBars race={race} />
      </section>
      <section class="race-card card">
        <h2 class="heading">Elements still open</h2>
        <OpenChart race={race} />
      </section>
      <ul class="race-card race-key card" aria-label="Key to the trees">
        {(["solution", "tested", "nodeTest", "refinement"] as const).map((fate) => (
          <li key={fate}>
            <Glyph fate={fate} /> {FATES[fate].name}
          </li>
        ))}
      </ul>
    </>
  );
}
