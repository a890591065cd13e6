import { batch, signal } from "@preact/signals";
import {
  Cancelled,
  type Dispatch,
  inspectLevel,
  inspectNode,
  type Progress,
  type Request,
  type Response,
  type Run,
  run,
  solve,
} from "../../engine";
import { messageOf } from "../../ui/notice";
import { Film } from "./film";
import { Scene } from "./scene";

/** The most steps recorded at a time. It bounds the page's memory, however long the search. */
export const STEP_BUDGET = 120_000;
/** How long a search may run before the answer is also sought with all the pruning on. */
const PATIENCE_MILLISECONDS = 700;

export interface Answer {
  response: Response;
  say: string;
  milliseconds: number;
  /** Whether it comes from a second search with all the pruning on, and not from the one on show. */
  unseen: boolean;
}

/** One run of a request in the engine, as signals for the page. */
export class Search {
  /** Set once there is something to draw. A problem that has no tree never has a scene. */
  readonly scene = signal<Scene>();
  readonly progress = signal<Progress>();
  readonly answer = signal<Answer>();
  readonly state = signal<"running" | "done" | "stopped" | "failed">("running");
  readonly failure = signal("");
  private draft: Scene | undefined;
  private readonly runs: Pick<Run, "cancel">[] = [];
  private readonly timer = setTimeout(() => this.hurry(), PATIENCE_MILLISECONDS);

  constructor(
    readonly request: Request,
    /** The step to show, counted from the start of the search. */
    private readonly step = 0,
    readonly skip = step > STEP_BUDGET ? step - 1 : 0,
  ) {
    // The views will ask about the root at once, so their worker starts beside the search.
    if (request.strategy) inspectNode(request, []).catch(() => undefined);
    this.record()
      .then((answer) => this.conclude(answer))
      .catch((error) => this.fail(error));
  }

  stop() {
    clearTimeout(this.timer);
    for (const running of this.runs) running.cancel();
  }

  private async record(): Promise<Answer> {
    let done: Pick<Answer, "response" | "say"> = { response: {}, say: "" };
    const running = run(this.request, { skip: this.skip, budget: STEP_BUDGET }, (dispatch) => {
      if (dispatch.kind === "done") done = dispatch;
      else this.receive(dispatch);
    });
    this.runs.push(running);
    const { milliseconds } = await running.finished;
    const refusal = done.response.error;
    // A tree may be too large to draw and still have an answer.
    if (refusal && !refusal.field && this.request.strategy) {
      clearTimeout(this.timer);
      return { ...(await this.solveUnseen()), say: refusal.message };
    }
    return { response: done.response, say: done.say, milliseconds, unseen: false };
  }

  private async solveUnseen(): Promise<Answer> {
    const running = solve({ ...this.request, strategy: undefined });
    this.runs.push(running);
    return { ...(await running.finished), say: "", unseen: true };
  }

  private receive(dispatch: Dispatch) {
    if (dispatch.kind === "progress") this.progress.value = dispatch.progress;
    if (dispatch.kind === "stage") {
      this.draft = new Scene(this.request, new Film(dispatch.stage, this.skip), {
        node: (path) => inspectNode(this.request, path),
        level: (depth) => inspectLevel(this.request, depth),
      });
      this.draft.player.wanted.value = this.step - this.skip;
      this.draft.player.growing.value = true;
    }
    if (dispatch.kind === "resume") this.draft?.film.resume(dispatch.path, dispatch.progress);
    if (dispatch.kind === "steps") this.draft?.film.append(dispatch.steps);
    // A small tree waits until it is whole, so that its nodes do not jump.
    if (dispatch.kind !== "stage" && !this.draft?.film.full) this.publish();
  }

  private publish() {
    const scene = this.draft;
    if (!scene) return;
    const recorded = scene.film.steps.length;
    const overran = (this.progress.value?.steps ?? 0) > this.skip + recorded;
    const last = recorded + (scene.conclusion.value === undefined ? 0 : 1);
    batch(() => {
      if (last !== scene.player.last.value) scene.revision.value++;
      scene.player.last.value = last;
      scene.player.growing.value = this.state.value === "running" && !overran;
      this.scene.value = scene;
    });
  }

  /** Somebody who pastes a large group into a classroom example still gets the answer soon. */
  private hurry() {
    this.publish();
    const { strategy } = this.request;
    if (!strategy || Object.values(strategy).every(Boolean)) return;
    this.solveUnseen().then(
      (answer) => {
        this.answer.value ??= answer;
      },
      // The search on show goes on, and reports its own failures.
      () => undefined,
    );
  }

  private async conclude(answer: Answer) {
    this.stop();
    const scene = this.draft;
    if (scene && this.skip + scene.film.steps.length >= (this.progress.value?.steps ?? 0)) {
      scene.film.finish();
      scene.conclusion.value = answer.say;
      if (scene.film.full) await scene.fillIn();
    }
    batch(() => {
      this.answer.value = answer;
      this.state.value = "done";
      this.publish();
    });
  }

  private fail(error: unknown) {
    this.stop();
    batch(() => {
      this.state.value = error instanceof Cancelled ? "stopped" : "failed";
      this.failure.value = messageOf(error);
      this.publish();
    });
  }
}
