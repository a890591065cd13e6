/** The client of the black-box method. */
import { proxy } from "comlink";
import type { NormalizerProgress, NormalizerQuery } from "./generated/methods";
import { launch } from "./pool";
import { inMethods } from "./thread";

export type * from "./generated/methods";

/** Normalizes a 2-group on a worker of its own. */
export function filmNormalizer(
  query: NormalizerQuery,
  onProgress: (progress: NormalizerProgress) => void,
) {
  return launch(inMethods((engine) => engine.filmNormalizer(query, proxy(onProgress))));
}
