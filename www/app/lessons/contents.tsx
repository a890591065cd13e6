import { useEffect, useState } from "preact/hooks";
import { download, readTextFile } from "../../ui/files";
import { messageOf } from "../../ui/notice";
import { edit, fields, open, openings } from "../session";
import { COURSE, lessonOf, openContents, startLesson } from "./course";
import { writeLesson } from "./format";
import "./lessons.css";

/** The list of lessons, or the editor. A `lesson` field is opened at once, in the place of either. */
export function Contents() {
  const { lesson = "", draft } = fields.value;
  const [fault, setFault] = useState<string>();

  useEffect(() => {
    let wanted = true;
    setFault(undefined);
    async function start() {
      const source = /^[^{]*\.json$/i.test(lesson) ? await fetchLesson(lesson) : lesson;
      if (!wanted) return;
      try {
        startLesson(source, "replaceState");
      } catch (error) {
        if (!source.includes("{")) throw error;
        // The editor shows what is wrong, beside the text to mend.
        open({ topic: "lessons", fields: { draft: source }, options: {}, step: 0 }, "replaceState");
      }
    }
    if (lesson) start().catch((error) => wanted && setFault(messageOf(error)));
    return () => {
      wanted = false;
    };
  }, [lesson, openings.value]);

  if (lesson && !fault) return <main class="lessons" aria-busy="true" />;
  return (
    <main class="lessons">
      {fault && (
        <p class="field-fault" role="alert">
          {fault}
        </p>
      )}
      {draft === undefined ? <List /> : <Editor draft={draft} />}
    </main>
  );
}

async function fetchLesson(address: string): Promise<string> {
  const url = new URL(address, location.href);
  if (url.origin !== location.origin || !url.protocol.startsWith("http"))
    throw new Error(
      "A lesson is fetched only from the site that serves this page. Download it, and press Open.",
    );
  const response = await fetch(url, { mode: "same-origin" }).catch(() => undefined);
  if (!response?.ok) throw new Error(`The lesson ${address} could not be fetched.`);
  return readTextFile(new File([await response.blob()], address));
}

function List() {
  const sample = COURSE[0] && writeLesson({ ...COURSE[0].lesson, title: "My lesson" }, 2);
  return (
    <>
      <h2>From orbits to black-box groups</h2>
      <p class="soft">
        Each lesson is a few sentences, a picture to play with, and a question. Change the group,
        and the question follows.
      </p>
      <ol class="choices">
        {COURSE.map(({ id, lesson }, at) => (
          <li key={id}>
            <button type="button" onClick={() => startLesson(id)}>
              <strong>
                {at + 1}. {lesson.title}
              </strong>
              <span class="soft">{lesson.text[0]?.split(/(?<=[.?])\s/)[0]}</span>
            </button>
          </li>
        ))}
      </ol>
      <p>
        <button type="button" class="link" onClick={() => openContents({ draft: sample ?? "" })}>
          Write a lesson
        </button>
        , or open a lesson file with the Open button.
      </p>
    </>
  );
}

function faultIn(draft: string): string | undefined {
  try {
    lessonOf(draft);
  } catch (error) {
    return messageOf(error);
  }
  return undefined;
}

function Editor({ draft }: { draft: string }) {
  const fault = faultIn(draft);
  const save = () => download("lesson.json", new Blob([draft], { type: "application/json" }));
  return (
    <>
      <h2>Write a lesson</h2>
      <p class="soft">
        <code>$group</code> stands for what is typed in the view's box of that name. The engine
        works out the answer. Try the lesson, then share it with Copy link; Back returns here.
      </p>
      <textarea
        aria-label="Lesson file"
        aria-invalid={fault !== undefined}
        spellcheck={false}
        value={draft}
        onInput={(event) => edit({ fields: { draft: event.currentTarget.value } })}
      />
      <div class="question-reply">
        <button
          type="button"
          class="button outlined"
          disabled={!!fault}
          onClick={() => startLesson(draft)}
        >
          Try the lesson
        </button>
        <button type="button" class="button outlined" onClick={save}>
          Save the lesson file
        </button>
      </div>
      {fault && (
        <p class="field-fault" role="alert">
          {fault}
        </p>
      )}
    </>
  );
}
