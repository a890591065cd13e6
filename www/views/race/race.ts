import { batch, computed, signal } from "@preact/signals";
import { Cancelled, type Dispatch, type Request, type Response, type Run, run } from "../../engine";
import { type Jump, Player } from "../../player/player";
import { messageOf } from "../../ui/notice";
import { nodesAt, tickFor } from "./clock";
import { Track } from "./track";

/** The steps of each lane that are drawn. Later ones are only counted. */
const STEP_BUDGET = 20_000;

/** One search of a race, on a worker of its own. */
export class Lane {
  readonly state = signal<"running" | "done" | "stopped" | "failed">("running");
  /** The nodes searched so far. */
  readonly nodes = signal(0);
  track: Track | undefined;
  response: Response | undefined;
  failure = "";
  milliseconds = 0;
  private steps = 0;
  private began = performance.now();
  private readonly running: Run;

  constructor(
    readonly request: Request,
    private readonly onChange: () => void,
  ) {
    this.running = run(request, { skip: 0, budget: STEP_BUDGET }, (sent) => this.receive(sent));
    this.running.finished.then(
      ({ milliseconds }) => {
        this.milliseconds = milliseconds;
        this.failure = this.response?.error?.message ?? "";
        this.end(this.failure ? "failed" : "done");
      },
      (error) => {
        this.failure = `The engine failed: ${messageOf(error)}`;
        this.end(error instanceof Cancelled ? "stopped" : "failed");
      },
    );
  }

  stop() {
    this.running.cancel();
  }

  private receive(dispatch: Dispatch) {
    if (dispatch.kind === "stage") {
      this.track = new Track(BigInt(dispatch.stage.order), dispatch.stage.levels.length);
      this.began = performance.now();
    } else if (dispatch.kind === "steps") {
      this.steps += dispatch.steps.length;
      this.track?.addSteps(dispatch.steps);
    } else if (dispatch.kind === "progress") {
      // While steps are being recorded they say the same, in more detail.
      if (dispatch.progress.steps > this.steps) this.track?.addProgress(dispatch.progress);
      this.milliseconds = performance.now() - this.began;
    } else if (dispatch.kind === "done") this.response = dispatch.response;
    this.nodes.value = this.track?.latest.nodes ?? 0;
    this.onChange();
  }

  private end(state: "done" | "stopped" | "failed") {
    this.state.value = state;
    this.onChange();
  }
}

/** Searches side by side. They run as fast as they can, and the player replays them node for node. */
export class Race {
  readonly player = new Player();
  readonly lanes: Lane[];
  /** The nodes that each lane may have used by now. */
  readonly clock = computed(() => nodesAt(this.player.position.value));
  readonly jumps: Jump[] = [
    {
      label: "Next finish",
      icon: "check",
      key: "s",
      after: (position) =>
        this.lanes
          .filter((lane) => lane.state.value === "done")
          .map((lane) => tickFor(lane.nodes.value))
          .sort((a, b) => a - b)
          .find((tick) => tick > position),
    },
  ];
  private readonly timer: ReturnType<typeof setTimeout>;

  constructor(
    requests: Request[],
    readonly seconds: number,
  ) {
    this.lanes = requests.map((request) => new Lane(request, () => this.wind()));
    this.timer = setTimeout(() => this.stop(), 1000 * seconds);
    this.player.growing.value = true;
  }

  stop() {
    clearTimeout(this.timer);
    for (const lane of this.lanes) lane.stop();
  }

  /** The nodes that a lane has used by now. */
  used(lane: Lane): number {
    return Math.min(lane.nodes.value, this.clock.value);
  }

  /** Whether the clock has reached the end of a lane's search, finished or not. */
  isOver(lane: Lane): boolean {
    return lane.state.value !== "running" && lane.nodes.value <= this.clock.value;
  }

  /** The clock must not get ahead of a lane that is still being computed. */
  private wind() {
    const running = this.lanes.filter((lane) => lane.state.value === "running");
    const ticks = (lanes: Lane[]) => lanes.map((lane) => tickFor(lane.nodes.value));
    batch(() => {
      this.player.growing.value = running.length > 0;
      this.player.last.value =
        running.length > 0
          ? Math.max(0, Math.min(...ticks(running)) - 1)
          : Math.max(...ticks(this.lanes));
    });
  }
}
