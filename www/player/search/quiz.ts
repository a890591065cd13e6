// Questions about what a search does next. The film holds both the answers and the reasons.

import type { Step } from "../../engine";
import type { Film } from "./film";
import type { TreeNode } from "./node";

/** With more children than this, picking them is a chore, and they are asked about one by one. */
const MOST_CHOICES = 24;

export type QuizStyle = "steps" | "images";

export interface Choice {
  image: number;
  survives: boolean;
  /** The step that settles it, whose sentence says why. */
  step: Step;
}

export interface Question {
  /** The position at which it is asked. */
  position: number;
  /** The node whose children it is about. */
  parent: TreeNode;
  /** One for "cut or descend?", and several for "which survive?". */
  choices: Choice[];
}

const choiceOf = (step: Step, image: number): Choice => ({
  image,
  survives: step.action !== "cut",
  step,
});

function aboutNextStep(film: Film, position: number): Question | undefined {
  const step = film.steps[position];
  const { parent, seenAt } = film.nodeAt(position + 1);
  const image = step?.images[0];
  if (!step || !parent || image === undefined || seenAt <= position) return undefined;
  return { position, parent, choices: [choiceOf(step, image)] };
}

/** The fates of a node's children that can be foreseen on entering it. Cuts by K cannot be. */
function foreseeable(film: Film, node: TreeNode): Choice[] {
  if ((film.stage.levels[node.depth]?.orbit.length ?? 0) > MOST_CHOICES) return [];
  const choices = node.children.flatMap(({ seenAt, images }) => {
    const step = film.steps[seenAt - 1];
    const byTest = step?.account === "nodeTest" || step?.account === "refinement";
    return step && (step.action !== "cut" || byTest) ? images.map((at) => choiceOf(step, at)) : [];
  });
  // The order in which the search takes them would give the answer away.
  return choices.length > 1 ? choices.sort((one, other) => one.image - other.image) : [];
}

function questionAt(film: Film, style: QuizStyle, position: number): Question | undefined {
  const single = aboutNextStep(film, position);
  if (style === "steps" || !single) return single;
  const { parent } = single;
  const choices = foreseeable(film, parent);
  if (choices.length === 0) return single;
  return parent.seenAt === position ? { position, parent, choices } : undefined;
}

/** The first question from position `from` to `to`. */
export function nextQuestion(
  film: Film,
  style: QuizStyle,
  from: number,
  to = film.steps.length,
): Question | undefined {
  for (let position = from; position <= to; position++) {
    const question = questionAt(film, style, position);
    if (question) return question;
  }
  return undefined;
}

/** The choices that somebody got wrong who said that just these images survive. */
export const mistakes = ({ choices }: Question, survivors: number[]) =>
  choices.filter(({ image, survives }) => survives !== survivors.includes(image));
