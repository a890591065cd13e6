import { useEffect, useRef, useState } from "preact/hooks";
import { type Request, type Response, run } from "../../engine";
import { filmNormalizer, type NormalizerQuery } from "../../engine/two-normalizers";
import { plural } from "../../ui/numbers";
import type { LaneView } from "../../views/two-normalizers/race-lanes";

const TICK_MILLISECONDS = 100;
/** Classic backtrack may never finish. Once the answer is known, it is stopped at this time. */
const LIMIT_MILLISECONDS = 10_000;

export interface Race {
  lanes: LaneView[];
  /** The whole normalizer, once a backtrack search has found it. */
  exact?: Response;
  start(): void;
  stop(): void;
}

type Task = { cancel(): void; finished: Promise<{ milliseconds: number }> };

/** Runs the black-box method and two kinds of backtrack at once, each on a worker of its own. */
export function useRace(query: NormalizerQuery | undefined, request: Request | undefined): Race {
  const [shown, setShown] = useState<Pick<Race, "lanes" | "exact">>({ lanes: [] });
  const running = useRef({ stop() {}, forget() {} });
  useEffect(
    () => () => {
      running.current.forget();
      setShown({ lanes: [] });
    },
    [query],
  );

  function start() {
    if (!query || !request) return;
    running.current.forget();
    const [began, lanes, tasks] = [performance.now(), [] as LaneView[], [] as Task[]];
    let exact: Response | undefined;

    function enter(title: string, launch: (lane: LaneView) => Task) {
      const lane: LaneView = { title, state: "running", milliseconds: 0, work: "Starting…" };
      const task = launch(lane);
      task.finished.then(
        ({ milliseconds }) => Object.assign(lane, { state: "done", milliseconds }),
        () => Object.assign(lane, { state: "stopped" }),
      );
      lanes.push(lane);
      tasks.push(task);
    }

    const backtrack = (partitions: boolean) => (lane: LaneView) => {
      const strategy = { partitions } as Request["strategy"];
      return run({ ...request, strategy }, { skip: 0, budget: 0 }, (dispatch) => {
        if (dispatch.kind === "progress") lane.work = plural(dispatch.progress.nodes, "node");
        if (dispatch.kind === "done" && !dispatch.response.error) exact ??= dispatch.response;
      });
    };

    enter("Black box", (lane) => {
      const task = filmNormalizer({ ...query, isFilmed: false }, ({ say }) => {
        if (lane.state === "running") lane.work = say;
      });
      const finished = task.finished.then((done) => {
        lane.work = plural(done.report.conjugates, "conjugate");
        return done;
      });
      return { ...task, finished };
    });
    enter("Partition backtrack", backtrack(true));
    enter("Classic backtrack", backtrack(false));

    const stop = () => tasks.map((task) => task.cancel());
    const clock = setInterval(tick, TICK_MILLISECONDS);
    function tick() {
      const elapsed = performance.now() - began;
      const still = lanes.filter(({ state }) => state === "running");
      for (const lane of still) lane.milliseconds = elapsed;
      if (exact && elapsed > LIMIT_MILLISECONDS) stop();
      if (still.length === 0) clearInterval(clock);
      setShown({ lanes: lanes.map((lane) => ({ ...lane })), exact });
    }
    tick();
    running.current = {
      stop,
      forget() {
        clearInterval(clock);
        stop();
      },
    };
  }

  return { ...shown, start, stop: () => running.current.stop() };
}
