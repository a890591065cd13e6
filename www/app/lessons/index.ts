import type { Example } from "../topics";
import { COURSE } from "./course";

export { Contents as View } from "./contents";

export const examples: Example[] = [
  { title: "All the lessons", note: "The course, in order.", id: "" },
  ...COURSE.map(({ id, lesson }, at) => ({ title: lesson.title, note: `Lesson ${at + 1}`, id })),
].map(({ id, ...rest }) => ({ ...rest, shelf: "Lessons", fields: { lesson: id }, options: {} }));

export const mainField = () => "draft";
