import { type Remote, wrap } from "comlink";
import { Cancelled, EngineFailure } from "./errors";
import type { Dispatch } from "./generated/search";
import { engineModule } from "./module";
import type { Engine } from "./worker";
import EngineWorker from "./worker?worker&inline";

export type Job<T> = (engine: Remote<Engine>) => Promise<T>;

/** A job that needs the course or the labs, whose code is fetched when it is first wanted. */
export function inClassroom<T>(job: Job<T>): Job<T> {
  return async (engine) => {
    await engine.startClassroom(await engineModule("classroom"));
    return job(engine);
  };
}

/** A job about p-groups, tables or black-box groups, whose code is fetched likewise. */
export function inMethods<T>(job: Job<T>): Job<T> {
  return async (engine) => {
    await engine.startMethods(await engineModule("methods"));
    return job(engine);
  };
}

/** One worker with its own instance of the engine. Any failure ends it for good. */
export class Thread {
  onDispatch: ((dispatch: Dispatch) => void) | undefined;
  #worker: Worker | undefined;
  #endedBy: Error | undefined;
  readonly #waiting = new Set<(reason: Error) => void>();
  readonly #engine = this.#start();

  constructor() {
    this.#engine.catch((error: unknown) => this.end(new EngineFailure(error)));
  }

  get alive(): boolean {
    return !this.#endedBy;
  }

  get busy(): boolean {
    return this.#waiting.size > 0;
  }

  /** Runs `job` after those before it. Rejects with `Cancelled` or `EngineFailure`. */
  call<T>(job: Job<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      if (this.#endedBy) return reject(this.#endedBy);
      this.#waiting.add(reject);
      this.#engine.then(job).then(
        (result) => {
          this.#waiting.delete(reject);
          resolve(result);
        },
        (error: unknown) => this.end(new EngineFailure(error)),
      );
    });
  }

  /** Stops the worker at once, and rejects every call that waits on it. */
  end(reason: Error = new Cancelled()): void {
    this.#endedBy ??= reason;
    this.onDispatch = undefined;
    this.#worker?.terminate();
    for (const reject of this.#waiting) reject(this.#endedBy);
    this.#waiting.clear();
  }

  async #start(): Promise<Remote<Engine>> {
    const worker = new EngineWorker();
    this.#worker = worker;
    worker.addEventListener("error", (event) => {
      event.preventDefault();
      this.end(new EngineFailure(event.message || "The engine's worker did not start."));
    });
    worker.addEventListener("messageerror", () => {
      this.end(new EngineFailure("A message from the engine was lost."));
    });
    worker.addEventListener("message", ({ data }: MessageEvent<{ dispatch?: Dispatch }>) => {
      if (data.dispatch) this.onDispatch?.(data.dispatch);
    });
    const engine = wrap<Engine>(worker);
    await engine.start(await engineModule("search"));
    return engine;
  }
}
