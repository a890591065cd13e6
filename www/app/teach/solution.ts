// Gathers a worked solution from the topic on show.

import type { Line, Script } from "../../player/script";
import { picturesOnShow } from "../../views/export/pictures";
import { toSvgUrl } from "../../views/export/svg";
import { topic } from "../session";
import { TOPICS } from "../topics";

/** A longer film is printed by its first steps and its last. */
export const MOST_STEPS = 400;
const QUIET_MILLISECONDS = 350;

export interface Solution {
  title: string;
  /** The label and the text of each input. */
  given: [string, string][];
  lines: (Line & { step: number })[];
  /** How many steps are left out before the last line. */
  omitted: number;
  picture?: { title: string; url: string };
  /** The lines of the card that holds the result. */
  result: string[];
}

export async function solutionOf({ player, offset = 0, lineAt }: Script): Promise<Solution> {
  const last = player.last.peek();
  const positions = [...Array(Math.min(last, MOST_STEPS)).keys(), last];
  const lines: Solution["lines"] = [];
  for (const position of positions) {
    const line = await lineAt(position);
    if (line) lines.push({ ...line, step: offset + position });
  }
  // The picture and the result are those of the last step, so the player goes there and back.
  const place = player.position.peek();
  player.seek(last);
  try {
    await lineAt(last);
    await quiet();
    const figure = picturesOnShow()[0]?.draw();
    return {
      title: title(),
      given: given(),
      lines,
      omitted: last + 1 - positions.length,
      picture: figure && { title: figure.title, url: toSvgUrl(figure) },
      result: result(),
    };
  } finally {
    player.seek(place);
  }
}

function title(): string {
  const problem = document.querySelector<HTMLSelectElement>(".inputs select")?.selectedOptions[0];
  return problem?.text ?? TOPICS.find(({ id }) => id === topic.peek())?.title ?? "";
}

function given(): [string, string][] {
  const boxes = [...document.querySelectorAll<HTMLTextAreaElement>(".workbench textarea")]
    .filter(({ value }) => value.trim())
    .map(({ labels, value }): [string, string] => [labels[0]?.textContent ?? "", value]);
  const pruning = document.querySelector(".pruning fieldset");
  if (!pruning) return boxes;
  const on = [...pruning.querySelectorAll("label:has(:checked)")].map((label) => label.textContent);
  return [...boxes, ["Pruning", on.join(", ") || "None"]];
}

function result(): string[] {
  const card = document.querySelector(".side :is([aria-label=Answer], [aria-label=Result])");
  return [...(card?.querySelectorAll("p:not(.answer-effort, .answer-effort *), li") ?? [])].flatMap(
    (line) => {
      const copy = line.cloneNode(true) as Element;
      for (const control of copy.querySelectorAll("button")) control.remove();
      if (line.matches("li")) copy.firstElementChild?.after(" ");
      for (const power of copy.querySelectorAll("sup")) power.before("^");
      return copy.textContent?.trim() || [];
    },
  );
}

/** Waits until the view has stopped changing, or for a few seconds at most. */
function quiet(): Promise<void> {
  return new Promise((resolve) => {
    const finish = () => {
      changes.disconnect();
      requestAnimationFrame(() => resolve());
    };
    const deadline = performance.now() + 10 * QUIET_MILLISECONDS;
    let timer = setTimeout(finish, QUIET_MILLISECONDS);
    const changes = new MutationObserver(() => {
      if (performance.now() > deadline) return;
      clearTimeout(timer);
      timer = setTimeout(finish, QUIET_MILLISECONDS);
    });
    const stage = document.querySelector("main") ?? document.body;
    changes.observe(stage, { subtree: true, childList: true, attributes: true });
  });
}
