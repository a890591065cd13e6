import { expose } from "comlink";
import { courseOf } from "./course-worker";
import type { CourseQuery, Reel, Request } from "./generated/cosetree";
import init, { freshSeed, Inspector, lab, read, solve, trace } from "./generated/cosetree";

let memory: WebAssembly.Memory | undefined;
let inspected: { key: string; inspector: Inspector } | undefined;

function inspectorOf(request: Request): Inspector {
  const key = JSON.stringify(request);
  if (inspected?.key !== key) {
    inspected?.inspector.free();
    inspected = { key, inspector: new Inspector(request) };
  }
  return inspected.inspector;
}

const engine = {
  async start(module: WebAssembly.Module) {
    ({ memory } = await init({ module_or_path: module }));
  },
  bytesHeld: () => memory?.buffer.byteLength ?? 0,
  freshSeed,
  lab,
  read,
  solve(request: Request) {
    const began = performance.now();
    return { response: solve(JSON.stringify(request)), milliseconds: performance.now() - began };
  },
  // Dispatches share the channel of the reply, so that all of them arrive before it.
  trace: (request: Request, reel: Reel) =>
    trace(request, reel, (dispatch) => postMessage({ dispatch })),
  node: (request: Request, path: number[]) => inspectorOf(request).node(path),
  level: (request: Request, depth: number) => inspectorOf(request).level(depth),
  outline: (query: CourseQuery) => courseOf(query).outline(),
  slide: (query: CourseQuery, step: number, pick: number[]) => courseOf(query).slide(step, pick),
};

export type Engine = typeof engine;

expose(engine);
