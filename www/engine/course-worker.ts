import { Course, type CourseQuery } from "./generated/classroom";

let kept: { key: string; course: Course } | undefined;

/** The worker keeps the run of the last query, since its slides are asked for one by one. */
export function courseOf(query: CourseQuery): Course {
  const key = JSON.stringify(query);
  if (kept?.key !== key) {
    kept?.course.free();
    kept = { key, course: new Course(query) };
  }
  return kept.course;
}
