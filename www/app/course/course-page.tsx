import { useMemo, useState } from "preact/hooks";
import type { CourseQuery } from "../../engine";
import type { Jump } from "../../player/player";
import { Caption, Transport } from "../../player/transport";
import { Placard, Workbench } from "../../ui/workbench";
import { Diagrams } from "../../views/course/diagrams";
import { MORE } from "../../views/course/tiling";
import { fields } from "../session";
import { Cards } from "./cards";
import "./course.css";
import { CourseForm } from "./form";
import type { Subject } from "./subjects";
import { useCourse } from "./use-course";

const UNTOUCHED = { pick: [] as number[], pages: 1 };

/** The page of a topic whose views are `subjects`. The field `view` chooses among them. */
export function CoursePage({ subjects }: { subjects: Subject[] }) {
  const wanted = fields.value.view ?? subjects[0]?.view;
  const subject = subjects.find(({ view }) => view === wanted);
  if (subject) return <SubjectPage subjects={subjects} subject={subject} />;
  return (
    <main>
      <Placard>
        <p role="alert">This topic has no view called “{wanted}”. Pick one of the examples.</p>
      </Placard>
    </main>
  );
}

function SubjectPage({ subjects, subject }: { subjects: Subject[]; subject: Subject }) {
  const typed = subject.inputs.map(({ name }): [string, string] => [
    name,
    fields.value[name] ?? "",
  ]);
  const about = JSON.stringify([subject.view, typed]);
  const [touched, setTouched] = useState({ about, ...UNTOUCHED });
  const { pick, pages } = touched.about === about ? touched : UNTOUCHED;
  const query: CourseQuery = { view: subject.view, fields: typed, pages };
  const { player, outline, fresh, slide, view, current, settled } = useCourse(query, pick);
  const drawn = subjects.find((other) => other.view === view) ?? subject;
  const fault = outline?.error;
  const inField = subject.inputs.some(({ name }) => name === fault?.field);
  const problem = inField
    ? "The picture will follow once the input marked in red is corrected."
    : fault?.message;

  const jumps = useMemo((): Jump[] => {
    const after = (position: number) => outline?.marks.find((mark) => mark > position);
    return subject.skip ? [{ label: subject.skip, icon: "check", key: "n", after }] : [];
  }, [outline, subject]);

  function onPick(picked: number[]) {
    if (picked === MORE) return setTouched({ about, pick, pages: pages + 1 });
    const again = String(picked) === String(pick) && !subject.stepOf;
    setTouched({ about, pick: again ? [] : picked, pages });
    if (subject.stepOf) player.seek(subject.stepOf(picked));
  }

  return (
    <Workbench
      summary={[
        subject.title,
        ...typed.map(([, text]) => (text.length > 48 ? `${text.slice(0, 40)}…` : text)),
      ]
        .filter(Boolean)
        .join(" · ")}
      faulty={inField}
      inputs={<CourseForm subjects={subjects} subject={subject} outline={outline} fresh={fresh} />}
      side={
        slide && (
          <div class="course-live" inert={!current}>
            <Cards cards={slide.cards} onPick={onPick} />
          </div>
        )
      }
    >
      {slide && (!fault || inField) ? (
        <div class="course-live" inert={!current} data-settled={current && settled}>
          <Diagrams
            diagrams={slide.diagrams}
            label={drawn.title}
            beside={drawn.beside}
            points={drawn.points}
            onPick={onPick}
          />
          <Caption player={player} text={slide.say}>
            <b class="course-badge" data-emphasis={slide.badge.emphasis}>
              {slide.badge.text}
            </b>
          </Caption>
          <Transport player={player} jumps={jumps} />
        </div>
      ) : (
        <Placard>{problem ? <p role="alert">{problem}</p> : <div class="spinner" />}</Placard>
      )}
      {slide && !current && !fault && <div class="spinner course-busy" />}
    </Workbench>
  );
}
