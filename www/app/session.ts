// The work on the page, kept in step with the address bar and the browser's history.

import { batch, effect, signal } from "@preact/signals";
import type { Player } from "../player/player";
import { complain } from "../ui/notice";
import { embedded } from "./modes";
import { fromLink, toLink, type Work } from "./work";

/** Longer links break in mail and in some browsers. Such work lives in the history entry alone. */
export const LINK_LIMIT = 100_000;
/** The pause in typing after which a topic checks the text and runs again. */
export const TYPING_MILLISECONDS = 280;
/** Browsers refuse a page that rewrites its address many times a second. */
const WRITE_INTERVAL = 400;
const UNWRITTEN = "cosetree.v1.unwritten";

export const topic = signal("search");
export const fields = signal<Work["fields"]>({});
export const options = signal<Work["options"]>({});
export const step = signal(0);
/** Counts the times that the work was replaced whole: by an example, a file, a link or Back. */
export const openings = signal(0);

/** Whether the present history entry was made by typing, so that more typing may overwrite it. */
let typedIn = false;
let timer: ReturnType<typeof setTimeout> | undefined;

export function currentWork(): Work {
  return { topic: topic.peek(), fields: fields.peek(), options: options.peek(), step: step.peek() };
}

function write(how: "pushState" | "replaceState") {
  clearTimeout(timer);
  timer = undefined;
  const work = currentWork();
  const link = toLink(work);
  try {
    // A frame shares its history with the page around it, whose Back button it must leave alone.
    history[embedded ? "replaceState" : how](link, "", link.length > LINK_LIMIT ? "#" : link);
  } catch {
    // Sandboxed frames have no history. The page works without.
  }
}

const flush = () => timer !== undefined && write("replaceState");

function writeSoon() {
  timer ??= setTimeout(flush, WRITE_INTERVAL);
}

function show(work: Work) {
  typedIn = false;
  batch(() => {
    topic.value = work.topic;
    fields.value = work.fields;
    options.value = work.options;
    step.value = work.step;
    openings.value++;
  });
}

/** Replaces the work. Back returns to what was there. */
export function open(work: Work, how: "pushState" | "replaceState" = "pushState") {
  flush();
  show(work);
  write(how);
}

/** Changes some inputs and rewinds. A run of edits makes one history entry. */
export function edit(change: Partial<Pick<Work, "fields" | "options">>) {
  if (!typedIn) flush();
  batch(() => {
    if (change.fields) fields.value = { ...fields.value, ...change.fields };
    if (change.options) options.value = { ...options.value, ...change.options };
    step.value = 0;
  });
  if (typedIn) writeSoon();
  else write("pushState");
  typedIn = true;
}

/** Sets or removes options that leave the film as it is, so the player keeps its place. */
export function adjust(change: Record<string, string | undefined>) {
  const entries = Object.entries({ ...options.value, ...change });
  options.value = Object.fromEntries(
    entries.filter((entry): entry is [string, string] => entry[1] !== undefined),
  );
  writeSoon();
}

/** Keeps the link's step at the player's position, until the function returned is called. */
export function trackStep(player: Player, offset = 0): () => void {
  return effect(() => setStep(offset + player.wanted.value));
}

export function setStep(to: number) {
  if (to === step.peek()) return;
  step.value = to;
  writeSoon();
}

const addressed = (): string => (typeof history.state === "string" ? history.state : location.hash);

/** A reload has chosen its address before the page hears of it, so a last change goes by storage. */
function leaveUnwritten() {
  try {
    if (timer !== undefined)
      sessionStorage.setItem(UNWRITTEN, `${addressed()} ${toLink(currentWork())}`);
  } catch {
    // Without storage, a reload loses at most the last moment's change.
  }
}

function takeUnwritten(): string | undefined {
  try {
    const [from, to] = sessionStorage.getItem(UNWRITTEN)?.split(" ") ?? [];
    sessionStorage.removeItem(UNWRITTEN);
    return from === addressed() ? to : undefined;
  } catch {
    return undefined;
  }
}

function readAddress(link: string) {
  clearTimeout(timer);
  timer = undefined;
  const blank = { topic: "search", fields: {}, options: {}, step: 0 };
  try {
    show(fromLink(link) ?? blank);
  } catch (error) {
    complain(error);
    show(blank);
  }
}

export function startSession() {
  const unwritten = takeUnwritten();
  readAddress(unwritten ?? addressed());
  if (unwritten) write("replaceState");
  addEventListener("popstate", () => readAddress(addressed()));
  addEventListener("pagehide", leaveUnwritten);
}
