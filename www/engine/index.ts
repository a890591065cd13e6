/**
 * The page's client of the engine. All work happens in workers, and any call may reject with
 * `EngineFailure`. A new entry point is a line in worker.ts and a function here.
 */
import type {
  Dispatch,
  LabQuery,
  LevelView,
  NodeView,
  Reading,
  Reel,
  Request,
} from "./generated/search";
import { Lane, launch, type Task, warmUp } from "./pool";
import { inClassroom, inMethods, type Job } from "./thread";

export { Cancelled, EngineFailure } from "./errors";
export type * from "./generated/search";
export type { Task } from "./pool";

export type Run = Task<{ milliseconds: number }>;

/** The problems that the module of the search page cannot answer. */
const METHODS = /^(table|series|composition|p-group|two)-/;

const reader = new Lane();
const inspector = new Lane();

// The first run is moments away. Unit tests import this module where there are no workers.
if (typeof Worker !== "undefined") warmUp();

/** Films a request on a worker of its own. Every dispatch arrives before `finished` settles. */
export function run(request: Request, reel: Reel, onDispatch: (dispatch: Dispatch) => void): Run {
  const trace: Job<number> = request.strategy?.luks
    ? inMethods((engine) => engine.traceLuks(request, reel))
    : (engine) => engine.trace(request, reel);
  return launch(async (engine) => ({ milliseconds: await trace(engine) }), onDispatch);
}

/** Solves a set problem by Luks's method on a worker of its own, with the tree of its calls. */
export function filmLuks(request: Request) {
  return launch(inMethods((engine) => engine.filmLuks(request)));
}

/** Solves a problem on multiplication tables on a worker of its own, step by step. */
export function filmTables(request: Request) {
  return launch(inMethods((engine) => engine.filmTables(request)));
}

/** Times Luks's method on a series of `group` and, if it `enumerates`, the baseline too. */
export function tableContest(group: string, enumerates: boolean) {
  return launch(inMethods((engine) => engine.tableContest(group, enumerates)));
}

/** Answers a request on a worker of its own, at full speed and with no film. */
export function solve(request: Request) {
  if (METHODS.test(request.problem))
    return launch(inMethods((engine) => engine.solveByMethods(request)));
  return launch((engine) => engine.solve(request));
}

/** Carries out a graph reduction or a lab, on a worker of its own. */
export function lab(query: LabQuery) {
  return launch(inClassroom((engine) => engine.lab(query)));
}

/** How the text of a request reads. */
export function read(request: Request): Promise<Reading> {
  return reader.call((engine) => engine.read(request));
}

export function freshSeed(): Promise<number> {
  return reader.call((engine) => engine.freshSeed());
}

/** The node at `path`; `undefined` if there is none, or if another request was inspected since. */
export function inspectNode(request: Request, path: number[]): Promise<NodeView | undefined> {
  return inspector.callAbout(JSON.stringify(request), (engine) => engine.node(request, path));
}

/** One level of the chain; `undefined` as for `inspectNode`. */
export function inspectLevel(request: Request, depth: number): Promise<LevelView | undefined> {
  return inspector.callAbout(JSON.stringify(request), (engine) => engine.level(request, depth));
}
