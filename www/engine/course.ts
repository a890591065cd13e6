// The client of the course's views. An answer is `undefined` if another query came in meanwhile.

import type { CourseOutline, CourseQuery, Slide } from "./generated/search";
import { Lane } from "./pool";
import { inClassroom } from "./thread";

const lane = new Lane();

export function outlineOf(query: CourseQuery): Promise<CourseOutline | undefined> {
  return lane.callAbout(
    JSON.stringify(query),
    inClassroom((engine) => engine.outline(query)),
  );
}

export function slideOf(
  query: CourseQuery,
  step: number,
  pick: number[] = [],
): Promise<Slide | undefined> {
  return lane.callAbout(
    JSON.stringify(query),
    inClassroom((engine) => engine.slide(query, step, pick)),
  );
}
