import { useEffect, useRef, useState } from "preact/hooks";
import { Icon } from "../../ui/icon";
import { Sentence } from "../../ui/maths";
import { messageOf } from "../../ui/notice";
import { fields, options } from "../session";
import { check, type Mark } from "./check";
import { filled, type Question } from "./format";

/** A long input is cut short where a sentence quotes it. */
const QUOTED = 60;
const PLACEHOLDERS: Partial<Record<Question["answer"], string>> = {
  orbit: "Points, like 1, 2, 5",
  member: "Cycles, like (1,2)(3,4)",
};

type Outcome = { mark?: Mark; shown?: boolean; fault?: string };

/** A sentence of the lesson's, about the inputs as they now stand. */
export function Prose({ text }: { text: string }) {
  const quoted = Object.entries(fields.value).map(([name, value]) => [
    name,
    value.length > QUOTED ? `${value.slice(0, QUOTED)}…` : value,
  ]);
  return <Sentence text={filled(text, Object.fromEntries(quoted))} />;
}

export function QuestionCard({ question }: { question: Question }) {
  const [reply, setReply] = useState("");
  const [outcome, setOutcome] = useState<Outcome>();
  const checking = useRef<AbortController>(undefined);
  const status = useRef<HTMLDivElement>(null);
  const inputs = { fields: fields.value, options: options.value };

  // A mark is for the inputs that it was given on.
  useEffect(() => {
    setOutcome(undefined);
    return () => checking.current?.abort();
  }, [JSON.stringify(inputs)]);

  useEffect(() => {
    if (outcome) status.current?.scrollIntoView({ block: "nearest" });
  }, [outcome]);

  async function submit(reply?: string) {
    checking.current?.abort();
    checking.current = new AbortController();
    const { signal } = checking.current;
    setOutcome({});
    const result = await check(question, inputs, reply, signal).then(
      (mark) => ({ mark, shown: reply === undefined }),
      (error) => ({ fault: messageOf(error) }),
    );
    if (!signal.aborted) setOutcome(result);
  }

  const { mark, shown, fault } = outcome ?? {};
  return (
    <form
      class="question"
      aria-label="Question"
      onSubmit={(event) => {
        event.preventDefault();
        submit(reply);
      }}
    >
      <p>
        <Prose text={question.text} />
      </p>
      <div class="question-reply">
        {question.answer === "found" || question.answer === "primitive" ? (
          ["Yes", "No"].map((word) => (
            <button key={word} type="button" class="button outlined" onClick={() => submit(word)}>
              {word}
            </button>
          ))
        ) : (
          <>
            <input
              type="text"
              aria-label="Your answer"
              placeholder={PLACEHOLDERS[question.answer] ?? "A number"}
              autocomplete="off"
              value={reply}
              onInput={(event) => setReply(event.currentTarget.value)}
            />
            <button type="submit" class="button outlined">
              Check
            </button>
          </>
        )}
      </div>
      <div ref={status} role="status">
        {outcome && !mark && !fault && <div class="spinner" />}
        {fault && <p class="field-fault">{fault}</p>}
        {mark && (
          <>
            <b class="question-mark" data-right={shown ? undefined : mark.right}>
              {!shown && <Icon name={mark.right ? "check" : "close"} />}
              {shown ? `Answer: ${mark.truth}` : mark.right ? "Right." : "Not quite."}
            </b>
            <Prose
              text={
                (shown || mark.right ? question.afterwards : (mark.remark ?? question.hint)) ?? ""
              }
            />{" "}
            {!shown && !mark.right && (
              <button type="button" class="link" onClick={() => submit()}>
                Show the answer
              </button>
            )}
          </>
        )}
      </div>
    </form>
  );
}
