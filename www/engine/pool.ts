import { Cancelled } from "./errors";
import type { Dispatch } from "./generated/search";
import { type Job, Thread } from "./thread";

/** Enough for the widest race. */
const MOST_IDLE = 4;
/** WebAssembly memory never shrinks, so a worker that grew past this is not kept. */
const MOST_IDLE_BYTES = 128 * 2 ** 20;

let idle: Thread[] = [];

/** Starts a worker ahead of need. */
export function warmUp(): void {
  idle.push(new Thread());
}

function take(): Thread {
  idle = idle.filter((thread) => thread.alive);
  return idle.pop() ?? new Thread();
}

async function giveBack(thread: Thread): Promise<void> {
  thread.onDispatch = undefined;
  const bytes = await thread.call((engine) => engine.bytesHeld()).catch(() => Infinity);
  if (bytes <= MOST_IDLE_BYTES && idle.length < MOST_IDLE) idle.push(thread);
  else thread.end();
}

export interface Task<T> {
  /** Ends the worker; `finished` rejects with `Cancelled`. Does nothing once it has settled. */
  cancel(): void;
  finished: Promise<T>;
}

/** Runs `job` on a worker of its own. */
export function launch<T>(job: Job<T>, onDispatch?: (dispatch: Dispatch) => void): Task<T> {
  let thread: Thread | undefined = take();
  thread.onDispatch = onDispatch;
  const finished = thread.call(job).finally(() => {
    if (thread) void giveBack(thread);
    thread = undefined;
  });
  return { cancel: () => thread?.end(), finished };
}

/** A worker that serves calls in turn, and is replaced when it fails. */
export class Lane {
  #thread: Thread | undefined;
  #subject: string | undefined;

  call<T>(job: Job<T>): Promise<T> {
    if (!this.#thread?.alive) this.#thread = new Thread();
    return this.#thread.call(job);
  }

  /** Like `call`, but unfinished work on another subject is dropped and yields `undefined`. */
  async callAbout<T>(subject: string, job: Job<T>): Promise<T | undefined> {
    if (subject !== this.#subject && this.#thread?.busy) this.#thread.end();
    this.#subject = subject;
    try {
      return await this.call(job);
    } catch (error) {
      if (error instanceof Cancelled) return undefined;
      throw error;
    }
  }
}
