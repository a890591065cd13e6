// The lesson file. docs/teaching.md describes it, and lecturers' files must open in every release.

import type { Work } from "../work";

const VERSION = 1;
/** A lesson travels in links, so it must stay well inside their limit. */
const LONGEST = 30_000;

export const ANSWERS = [
  "order",
  "count",
  "found",
  "primitive",
  "orbit",
  "cosets",
  "member",
  "nodes",
  "tested",
] as const;

export interface Question {
  text: string;
  /** What the engine is asked. Without it, the search on show. */
  request?: Record<string, unknown>;
  /** Which part of the engine's reply the student must give. */
  answer: (typeof ANSWERS)[number];
  /** The point whose orbit is asked for. */
  point?: string;
  hint?: string;
  /** What is said once the answer is known. */
  afterwards?: string;
}

export interface Lesson {
  title: string;
  text: string[];
  view: Omit<Work, "step"> & { step: number; details: boolean };
  question?: Question;
}

function fault(place: string, wanted: string): never {
  throw new Error(`In this lesson, “${place}” must be ${wanted}.`);
}

function asText(value: unknown, place: string): string {
  if (typeof value === "number" || typeof value === "boolean") return String(value);
  return typeof value === "string" ? value : fault(place, "text in double quotes");
}

function asObject(value: unknown, place: string, names?: string[]): Record<string, unknown> {
  if (typeof value !== "object" || value === null || Array.isArray(value))
    fault(place, "an object in braces");
  const stray = names && Object.keys(value).find((name) => !names.includes(name));
  if (stray !== undefined)
    throw new Error(`“${stray}” has no meaning in “${place}”, which takes ${names?.join(", ")}.`);
  return value as Record<string, unknown>;
}

const asTexts = (value: unknown, place: string) =>
  Object.fromEntries(
    Object.entries(asObject(value ?? {}, place)).map(([name, item]) => [
      name,
      asText(item, `${place}.${name}`),
    ]),
  );

function asView(value: unknown): Lesson["view"] {
  const view = asObject(value, "view", ["topic", "fields", "options", "step", "details"]);
  const { step = 0, details = false } = view;
  if (!Number.isSafeInteger(step) || Number(step) < 0) fault("view.step", "a whole number");
  if (typeof details !== "boolean") fault("view.details", "true or false");
  const fields = asTexts(view.fields, "view.fields");
  if (Object.keys(fields).length === 0) fault("view.fields", "the inputs of the view");
  const topic = asText(view.topic, "view.topic");
  return {
    topic,
    fields,
    options: asTexts(view.options, "view.options"),
    step: Number(step),
    details,
  };
}

function asQuestion(value: unknown): Question {
  const names = ["text", "request", "answer", "point", "hint", "afterwards"];
  const question = asObject(value, "question", names);
  const optional = (name: string) =>
    question[name] === undefined ? undefined : asText(question[name], `question.${name}`);
  const answer =
    ANSWERS.find((kind) => kind === question.answer) ??
    fault("question.answer", `one of ${ANSWERS.join(", ")}. The engine works out its value`);
  return {
    text: asText(question.text, "question.text"),
    request:
      question.request === undefined ? undefined : asObject(question.request, "question.request"),
    answer,
    point: answer === "orbit" ? asText(question.point, "question.point") : undefined,
    hint: optional("hint"),
    afterwards: optional("afterwards"),
  };
}

/** Throws an error that names the place, if the text is not a lesson that this release can show. */
export function parseLesson(source: string): Lesson {
  if (source.length > LONGEST) throw new Error(`A lesson may have at most ${LONGEST} characters.`);
  let parsed: unknown;
  try {
    parsed = JSON.parse(source.trim());
  } catch (error) {
    throw new Error(`This lesson is not valid JSON. ${(error as Error).message}`);
  }
  const { format, version } = asObject(parsed, "the file");
  if (format !== "cosetree-lesson") fault("format", '"cosetree-lesson"');
  if (Number(version) > VERSION)
    throw new Error("This lesson was made for a newer cosetree. Open it with the latest release.");
  if (Number(version) !== VERSION) fault("version", String(VERSION));
  const names = ["format", "version", "title", "text", "view", "question"];
  const { title, text, view, question } = asObject(parsed, "the file", names);
  return {
    title: asText(title, "title"),
    text: [text].flat().map((paragraph) => asText(paragraph, "text")),
    view: asView(view),
    question: question === undefined ? undefined : asQuestion(question),
  };
}

export const writeLesson = (lesson: Lesson, indent?: number) =>
  JSON.stringify({ format: "cosetree-lesson", version: VERSION, ...lesson }, null, indent);

const PLACEHOLDER = /\$([a-z]+)/gi;

export const namesIn = (text: string) =>
  [...text.matchAll(PLACEHOLDER)].map(([, name = ""]) => name);

/** Puts what the student has typed in the place of each `$name` that names a field. */
export const filled = (text: string, fields: Work["fields"]) =>
  text.replace(PLACEHOLDER, (whole, name: string) =>
    Object.hasOwn(fields, name) ? (fields[name] ?? "") : whole,
  );
