import { useLayoutEffect, useState } from "preact/hooks";
import { mistakes, nextQuestion, type Question, type QuizStyle } from "../../player/search/quiz";
import type { Scene } from "../../player/search/scene";
import { Icon } from "../../ui/icon";
import { Sentence } from "../../ui/maths";
import { nameOf } from "../../views/describe";
import { adjust, options } from "../session";
import "./predict.css";

interface Guess {
  question: Question;
  survivors: number[];
}

const isRight = ({ question, survivors }: Guess) => mistakes(question, survivors).length === 0;

/** Stops the search before its decisions, and has the student make them first. */
export function Predict({ scene }: { scene: Scene }) {
  const style = options.value.predict === "images" ? "images" : "steps";
  const [quiz, setQuiz] = useState({ scene, style, serial: 0 });
  if (quiz.scene !== scene || quiz.style !== style)
    setQuiz({ scene, style, serial: quiz.serial + 1 });
  return <Quiz key={quiz.serial} scene={scene} style={style} />;
}

function Quiz({ scene, style }: { scene: Scene; style: QuizStyle }) {
  const { film, player } = scene;
  /** The first guess at each question, by its position. Only that one counts. */
  const [score, setScore] = useState(new Map<number, boolean>());
  const [last, setLast] = useState<Guess & { command: number }>();
  const position = player.position.value;
  // While the film is arriving, not all of a node's children are known.
  const ready = style === "steps" || !player.growing.value;
  const question = ready ? nextQuestion(film, style, position, position) : undefined;
  const guess = last?.command === player.commands.value ? last : undefined;
  const reviewing = guess && guess.question.choices.length > 1;

  useLayoutEffect(() => {
    let before = player.position.peek();
    return player.position.subscribe((now) => {
      const stop = player.playing.peek() && nextQuestion(film, style, before + 1, now);
      before = now;
      if (stop) player.seek(stop.position);
    });
  }, []);

  function answer(question: Question, survivors: number[]) {
    if (question.choices.length === 1) player.step(1);
    if (!score.has(question.position))
      setScore(new Map(score).set(question.position, isRight({ question, survivors })));
    setLast({ question, survivors, command: player.commands.peek() });
  }

  const onward = () =>
    player.seek(nextQuestion(film, style, position + 1)?.position ?? player.last.value);

  return (
    <section class="predict" aria-label="Predict">
      <div class="predict-top">
        <div role="status">{guess ? <Verdict scene={scene} guess={guess} /> : "Your turn."}</div>
        <span hidden={score.size === 0}>
          {[...score.values()].filter(Boolean).length} of {score.size} right
        </span>
        <select
          aria-label="Kind of question"
          value={style}
          onChange={(event) => adjust({ predict: event.currentTarget.value })}
        >
          <option value="steps">Cut or descend</option>
          <option value="images">Pick the images</option>
        </select>
      </div>
      {reviewing && <Reasons scene={scene} guess={guess} />}
      <div class="predict-ask">
        {question && !reviewing ? (
          <Ask
            key={question.choices.length > 1 && position}
            scene={scene}
            question={question}
            onAnswer={(survivors) => answer(question, survivors)}
          />
        ) : player.finished.value ? (
          <p>There is nothing left to predict.</p>
        ) : (
          <button type="button" class="button outlined" disabled={!ready} onClick={onward}>
            {nextQuestion(film, style, position + 1) ? "Next question" : "Finish the search"}
          </button>
        )}
      </div>
    </section>
  );
}

interface AskProps {
  scene: Scene;
  question: Question;
  onAnswer(survivors: number[]): void;
}

function Ask({ scene: { film }, question: { parent, choices }, onAnswer }: AskProps) {
  const [picked, setPicked] = useState<number[]>([]);
  const point = film.label(film.stage.levels[parent.depth]?.point);
  const lead = parent.depth > 0 ? `With ${nameOf(film, parent)}` : "From the root";
  const images = choices.map(({ image }) => image);
  const choice = (label: string, onClick: () => void, pressed?: boolean) => (
    <button
      key={label}
      type="button"
      class="button outlined"
      aria-pressed={pressed}
      onClick={onClick}
    >
      {label}
    </button>
  );
  if (choices.length === 1) {
    const go = parent.depth + 1 === film.stage.levels.length ? "Test" : "Descend";
    return (
      <>
        <p>
          {lead}, try <b>{`${point} ↦ ${film.label(images[0])}`}</b>. Cut or {go.toLowerCase()}?
        </p>
        {choice("Cut", () => onAnswer([]))}
        <button type="button" class="button outlined" onClick={() => onAnswer(images)}>
          {go}
        </button>
      </>
    );
  }
  const toggle = (image: number) =>
    setPicked(picked.includes(image) ? picked.filter((one) => one !== image) : [...picked, image]);
  return (
    <>
      <p>
        {lead}, which of these images of <b>{point}</b> are not cut?
      </p>
      <fieldset aria-label="Images">
        {images.map((image) =>
          choice(film.label(image), () => toggle(image), picked.includes(image)),
        )}
      </fieldset>
      {choice("Check", () => onAnswer(picked))}
    </>
  );
}

function Verdict({ scene: { film }, guess }: { scene: Scene; guess: Guess }) {
  const { choices, parent } = guess.question;
  const point = film.label(film.stage.levels[parent.depth]?.point);
  const survivors = choices
    .filter(({ survives }) => survives)
    .map(({ image }) => film.label(image));
  const truth =
    choices.length > 1
      ? `Not cut: ${survivors.join(", ") || "none"}.`
      : `${point} ↦ ${film.label(choices[0]?.image)} is ${survivors.length > 0 ? "not cut: nothing rules it out yet" : "cut"}.`;
  const right = isRight(guess);
  return (
    <span class="predict-verdict" data-right={right}>
      <Icon name={right ? "check" : "close"} />
      {right ? "Right." : "Not quite."} {truth}
    </span>
  );
}

/** The engine's words on each mistake, or on each cut if there was no mistake. */
function Reasons({
  scene: { film },
  guess: { question, survivors },
}: {
  scene: Scene;
  guess: Guess;
}) {
  const wrong = mistakes(question, survivors);
  const told = wrong.length > 0 ? wrong : question.choices.filter(({ survives }) => !survives);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the list scrolls, so keys must reach it
    <ul class="predict-reasons" aria-label="Reasons" tabIndex={0}>
      {[...new Set(told.map(({ step }) => step))].map((step, at) => (
        <li key={at}>
          <b>
            {told.flatMap((one) => (one.step === step ? film.label(one.image) : [])).join(", ")}{" "}
            {step.action === "cut" ? "cut" : "not cut"}:
          </b>{" "}
          {step.action !== "cut" && "No pruning that is on rules it out. "}
          <Sentence text={step.say} />
        </li>
      ))}
    </ul>
  );
}
