// Marks an answer by asking the engine, about the inputs as they now stand.

import { type Progress, type Request, type Response, run, solve } from "../../engine";
import { formatCount } from "../../ui/numbers";
import { toRequest } from "../search/request";
import type { Work } from "../work";
import { filled, namesIn, type Question } from "./format";
import { readCount, readPoints } from "./replies";

export interface Mark {
  right: boolean;
  /** The engine's answer, or one of them. */
  truth: string;
  /** What is wrong, where more can be said than that it is. */
  remark?: string;
}

type Inputs = Pick<Work, "fields" | "options">;

function requestOf({ request, point }: Question, inputs: Inputs): Request {
  // A view has its own meaning for a blank box, which the question cannot know.
  const blank = namesIn(JSON.stringify([request, point])).find(
    (name) => Object.hasOwn(inputs.fields, name) && !inputs.fields[name]?.trim(),
  );
  if (blank) throw new Error(`The question needs the box “${blank}”, which is empty.`);
  const texts = Object.entries(request ?? toRequest(inputs) ?? {}).map(([name, value]) => [
    name,
    request && typeof value === "string" ? filled(value, inputs.fields) : value,
  ]);
  // The engine checks the request, and names what is wrong with it.
  return Object.fromEntries(texts);
}

async function ask(request: Request, signal: AbortSignal): Promise<Response> {
  const task = solve(request);
  signal.addEventListener("abort", () => task.cancel());
  return (await task.finished).response;
}

async function effortOf(request: Request, signal: AbortSignal): Promise<Progress | undefined> {
  let progress: Progress | undefined;
  let response: Response = {};
  const task = run(request, { skip: 0, budget: 0 }, (dispatch) => {
    if (dispatch.kind === "progress") progress = dispatch.progress;
    if (dispatch.kind === "done") response = dispatch.response;
  });
  signal.addEventListener("abort", () => task.cancel());
  await task.finished;
  sound(response);
  return progress;
}

function sound(response: Response): Response {
  if (!response.error) return response;
  throw new Error(`The question does not fit the inputs as they stand. ${response.error.message}`);
}

/** Marks `reply`. With none, it only finds the answer. Throws if either cannot be read. */
export async function check(
  question: Question,
  inputs: Inputs,
  reply: string | undefined,
  signal: AbortSignal,
): Promise<Mark> {
  const { answer } = question;
  const request = requestOf(question, inputs);

  function present<T>(value: T | undefined): T {
    if (value !== undefined) return value;
    throw new Error(`The problem “${request.problem}” has no answer of the kind “${answer}”.`);
  }

  function counted(value: string | number | undefined): Mark {
    const truth = BigInt(present(value));
    return {
      right: reply !== undefined && readCount(reply) === truth,
      truth: formatCount(truth, 60),
    };
  }

  if (answer === "nodes") return counted((await effortOf(request, signal))?.nodes);
  if (answer === "tested") {
    const { accounts } = present(await effortOf(request, signal));
    return counted(new Map(accounts).get("tested") ?? 0);
  }
  const response = sound(await ask(request, signal));
  if (answer === "order" || answer === "count") return counted(response[answer]);
  if (answer === "cosets") return counted(response.sizes?.length);
  if (answer === "member") return member(present(response.generators), reply, signal);
  if (answer === "orbit") {
    const [point = 0] = readPoints(filled(question.point ?? "", inputs.fields));
    // The engine lists no orbit for a point that nothing moves.
    const orbit = present(response.orbits).find((points) => points.includes(point)) ?? [point];
    const right = reply !== undefined && String(readPoints(reply)) === String(orbit);
    return { right, truth: `{${orbit.join(", ")}}` };
  }
  const truth = present(response[answer]) ? "Yes" : "No";
  return { right: reply === truth, truth };
}

/** Any element of the group will do, except the identity while there are others. */
async function member(
  generators: string[],
  element: string | undefined,
  signal: AbortSignal,
): Promise<Mark> {
  const truth = generators[0] ?? "()";
  if (element === undefined) return { right: false, truth };
  const liesIn = async (group: string) => {
    const { found, error } = await ask({ problem: "contains", group, element }, signal);
    if (error) throw new Error(error.message);
    return found === true;
  };
  if (generators.length > 0 && (await liesIn("()")))
    return { right: false, truth, remark: "That is the identity. Find another." };
  return { right: await liesIn(generators.join(", ") || "()"), truth: element };
}
