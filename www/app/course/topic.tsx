import type { CourseView } from "../../engine";
import type { Example, TopicModule } from "../topics";
import { CoursePage } from "./course-page";
import type { Subject } from "./subjects";

type Brief = [view: CourseView, title: string, note: string, fields: Record<string, string>];

/** A topic with these views, and these examples on each shelf. It opens on the first example. */
export function courseTopic(subjects: Subject[], shelves: Record<string, Brief[]>): TopicModule {
  const examples = Object.entries(shelves).flatMap(([shelf, briefs]) =>
    briefs.map(
      ([view, title, note, fields]): Example => ({
        shelf,
        title,
        note,
        fields: { view, ...fields },
        options: {},
      }),
    ),
  );
  return { View: () => <CoursePage subjects={subjects} />, examples, mainField: () => "group" };
}
