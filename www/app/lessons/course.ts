import { open } from "../session";
import { TOPICS } from "../topics";
import { type Lesson, parseLesson, writeLesson } from "./format";

const FILES = import.meta.glob<string>("../../lessons/*.json", {
  query: "?raw",
  import: "default",
  eager: true,
});

/** The lessons that come with the page. A file `03-cosets.json` is third, and `cosets` in links. */
export const COURSE = Object.entries(FILES)
  .sort(([one], [other]) => one.localeCompare(other))
  .map(([path, source]) => ({
    id: path.replace(/^.*\/\d+-|\.json$/g, ""),
    lesson: parseLesson(source),
  }));

/** The lesson that the option `lesson` stands for: the name of one of ours, or a whole file. */
export function lessonOf(source: string): Lesson {
  const ours = COURSE.find(({ id }) => id === source);
  if (ours) return ours.lesson;
  if (/^[\w-]{1,60}$/.test(source))
    throw new Error(`This release has no lesson called “${source}”.`);
  const lesson = parseLesson(source);
  const topics = TOPICS.map(({ id }) => id).filter((id) => id !== "lessons");
  if (!topics.includes(lesson.view.topic))
    throw new Error(`In this lesson, “view.topic” must be one of ${topics.join(", ")}.`);
  return lesson;
}

/** Opens the lesson's view. The lesson rides along as an option, and so is in links and files. */
export function startLesson(source: string, how?: "replaceState") {
  const lesson = lessonOf(source);
  const { topic, fields, options, step } = lesson.view;
  const carried = COURSE.some(({ id }) => id === source) ? source : writeLesson(lesson);
  open({ topic, fields, options: { ...options, lesson: carried }, step }, how);
}

export const openContents = (fields: Record<string, string> = { lesson: "" }) =>
  open({ topic: "lessons", fields, options: {}, step: 0 });
