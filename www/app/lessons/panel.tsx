import { useLayoutEffect, useMemo } from "preact/hooks";
import { IconButton } from "../../ui/icon";
import { messageOf } from "../../ui/notice";
import { details, embedded, presenting } from "../modes";
import { adjust, currentWork, openings } from "../session";
import { DetailsButton } from "../teach/details-button";
import { COURSE, lessonOf, openContents, startLesson } from "./course";
import { type Lesson, writeLesson } from "./format";
import "./lessons.css";
import { Prose, QuestionCard } from "./question";

/** The lesson that the work carries, beside its view. */
export function LessonPanel({ source }: { source: string }) {
  const lesson = useMemo(() => {
    try {
      return lessonOf(source);
    } catch (error) {
      return messageOf(error);
    }
  }, [source]);
  const place = COURSE.findIndex(({ id }) => id === source);
  const [before, after] = place < 0 ? [] : [COURSE[place - 1], COURSE[place + 1]];

  useLayoutEffect(() => {
    details.value = typeof lesson !== "string" && lesson.view.details;
    return () => {
      details.value = false;
    };
  }, [lesson]);

  return (
    <aside class="lesson card" aria-label="Lesson">
      <div class="lesson-top">
        <button type="button" class="link" title="All the lessons" onClick={() => openContents()}>
          {place < 0 ? "Lessons" : `Lesson ${place + 1} of ${COURSE.length}`}
        </button>
        {before && (
          <IconButton icon="back" label="Previous lesson" onClick={() => startLesson(before.id)} />
        )}
        {after && (
          <IconButton icon="forward" label="Next lesson" onClick={() => startLesson(after.id)} />
        )}
        <IconButton
          icon="close"
          label="Leave the lesson"
          onClick={() => adjust({ lesson: undefined })}
        />
      </div>
      {typeof lesson === "string" ? (
        <p role="alert">{lesson}</p>
      ) : (
        <>
          {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so keys must reach it */}
          <div key={openings.value} class="lesson-body" tabIndex={0}>
            <h2>{lesson.title}</h2>
            {lesson.text.map((paragraph, at) => (
              <p key={at}>
                <Prose text={paragraph} />
              </p>
            ))}
            {lesson.question && <QuestionCard question={lesson.question} />}
          </div>
          {!presenting.value && !embedded && (
            <div class="lesson-tools">
              <DetailsButton />
              <button type="button" class="button" onClick={() => startLesson(source)}>
                Start again
              </button>
              <button type="button" class="button" onClick={() => rewrite(lesson)}>
                Rewrite
              </button>
            </div>
          )}
        </>
      )}
    </aside>
  );
}

/** Opens a copy of the lesson in the editor, with the view as it now stands. */
function rewrite(lesson: Lesson) {
  const work = currentWork();
  const { lesson: _carried, ...options } = work.options;
  const view = { ...work, options, details: details.peek() };
  openContents({ draft: writeLesson({ ...lesson, view }, 2) });
}
