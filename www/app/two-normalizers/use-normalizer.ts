import { useState } from "preact/hooks";
import {
  filmNormalizer,
  type NormalizerProgress,
  type NormalizerQuery,
  type NormalizerReport,
} from "../../engine/two-normalizers";
import { type FilmState, useFilm } from "../labs/use-lab";
import { fields } from "../session";

export type Film = NormalizerReport & { query: NormalizerQuery; milliseconds: number };

export interface NormalizerState extends FilmState<Film> {
  /** How far the newest run has come. */
  progress?: NormalizerProgress;
}

const BAD_SEED = { field: "seed", message: "Give a whole number of up to 15 digits." };

/** Keeps a film for the present fields. */
export function useNormalizer(): NormalizerState {
  const [heard, setHeard] = useState<{ about: object; progress: NormalizerProgress }>();

  function start(about: Record<string, string>) {
    const { group = "", subgroup = "", field, seed = "", shapes } = about;
    if (!/^\d{0,15}$/.test(seed.trim()))
      return { cancel() {}, finished: Promise.resolve({ fault: BAD_SEED }) };
    const request = { group, subgroup, field, seed: seed.trim() ? Number(seed) : undefined };
    const query: NormalizerQuery = {
      request: { problem: "two-normalizer", ...request },
      usesColours: shapes !== "off",
      isFilmed: true,
    };
    const task = filmNormalizer(query, (progress) => setHeard({ about, progress }));
    const finished = task.finished.then(({ report, milliseconds }) => {
      const fault = report.response.error;
      return fault ? { fault } : { film: { ...report, query, milliseconds } };
    });
    return { cancel: task.cancel, finished };
  }

  const state = useFilm<Pick<FilmState<Film>, "film" | "fault">, Film>(start, (outcome) => outcome);
  return { ...state, progress: heard?.about === fields.value ? heard.progress : undefined };
}
