import { expose } from "comlink";
import { courseOf } from "./course-worker";
import { initSync as initClassroom, lab } from "./generated/classroom";
import {
  compareLiftings,
  filmLifting,
  filmLuks,
  filmTables,
  initSync as initMethods,
  solve as solveByMethods,
  tableContest,
  traceLuks,
} from "./generated/methods";
import type { CourseQuery, Reel, Request } from "./generated/search";
import init, { freshSeed, Inspector, read, solve, trace } from "./generated/search";
import { filmNormalizer } from "./two-normalizers-worker";

const memories = new Set<WebAssembly.Memory>();
let inspected: { key: string; inspector: Inspector } | undefined;

function inspectorOf(request: Request): Inspector {
  const key = JSON.stringify(request);
  if (inspected?.key !== key) {
    inspected?.inspector.free();
    inspected = { key, inspector: new Inspector(request) };
  }
  return inspected.inspector;
}

const timed = (answer: typeof solve) => (request: Request) => {
  const began = performance.now();
  return { response: answer(request), milliseconds: performance.now() - began };
};

const engine = {
  async start(module: WebAssembly.Module) {
    memories.add((await init({ module_or_path: module })).memory);
  },
  /** Does nothing the second time. */
  startClassroom(module: WebAssembly.Module) {
    memories.add(initClassroom({ module }).memory);
  },
  startMethods(module: WebAssembly.Module) {
    memories.add(initMethods({ module }).memory);
  },
  bytesHeld: () => [...memories].reduce((bytes, memory) => bytes + memory.buffer.byteLength, 0),
  freshSeed,
  lab,
  read,
  solve: timed(solve),
  solveByMethods: timed(solveByMethods),
  // Dispatches share the channel of the reply, so that all of them arrive before it.
  trace: (request: Request, reel: Reel) =>
    trace(request, reel, (dispatch) => postMessage({ dispatch })),
  filmLuks,
  filmTables,
  tableContest,
  filmNormalizer,
  traceLuks(request: Request, reel: Reel) {
    const began = performance.now();
    traceLuks(request, reel, (dispatch) => postMessage({ dispatch }));
    return performance.now() - began;
  },
  node: (request: Request, path: number[]) => inspectorOf(request).node(path),
  level: (request: Request, depth: number) => inspectorOf(request).level(depth),
  outline: (query: CourseQuery) => courseOf(query).outline(),
  slide: (query: CourseQuery, step: number, pick: number[]) => courseOf(query).slide(step, pick),
  filmLifting,
  compareLiftings,
};

export type Engine = typeof engine;

expose(engine);
