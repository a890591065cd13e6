import {
  filmNormalizer as film,
  type NormalizerProgress,
  type NormalizerQuery,
} from "./generated/methods";

/** The least time between two messages of progress about the same layer. */
const PULSE_MILLISECONDS = 80;

export function filmNormalizer(
  query: NormalizerQuery,
  send: (progress: NormalizerProgress) => void,
) {
  const began = performance.now();
  let last = { time: began, done: -1 };
  const report = film(query, (progress) => {
    const time = performance.now();
    if (progress.done === last.done && time - last.time < PULSE_MILLISECONDS) return;
    last = { time, done: progress.done };
    send(progress);
  });
  return { report, milliseconds: performance.now() - began };
}
