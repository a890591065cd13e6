/** Everything that a link or a saved file holds. docs/page.md describes both formats. */
export interface Work {
  topic: string;
  /** What the user typed or chose, by the topic's own names. */
  fields: Record<string, string>;
  /** How the algorithm is set up. */
  options: Record<string, string>;
  step: number;
}

const VERSION = 1;
const OPTION = "opt.";
const RESERVED = ["v", "topic", "step"];

function checkVersion(version: unknown, what: string) {
  if (Number(version) === VERSION) return;
  throw new Error(
    Number(version) > VERSION
      ? `This ${what} was made by a newer cosetree. Open it with the latest release.`
      : `This ${what} is damaged: it has no version number.`,
  );
}

function asStep(value: unknown): number {
  const step = Number(value);
  return Number.isSafeInteger(step) && step > 0 ? step : 0;
}

/** The part of a link from `#` on. */
export function toLink({ topic, fields, options, step }: Work): string {
  const query = new URLSearchParams([
    ["v", String(VERSION)],
    ["topic", topic],
    ...Object.entries(fields),
    ...Object.entries(options).map(([name, value]) => [OPTION + name, value]),
    // Last, so that a link never ends in a bracket, which mail and chat programs drop.
    ["step", String(step)],
  ]);
  return `#${String(query).replace(/%2[89C]/g, decodeURIComponent)}`;
}

/** The work in a link, or nothing if it holds none. Throws if this release cannot read it. */
export function fromLink(hash: string): Work | undefined {
  const query = new URLSearchParams(hash.replace(/^#/, ""));
  if (!query.has("v") && !query.has("topic")) return undefined;
  checkVersion(query.get("v"), "link");
  const entries = [...query].filter(([name]) => !RESERVED.includes(name));
  const options = entries.filter(([name]) => name.startsWith(OPTION));
  return {
    topic: query.get("topic") ?? "search",
    fields: Object.fromEntries(entries.filter(([name]) => !name.startsWith(OPTION))),
    options: Object.fromEntries(options.map(([name, value]) => [name.slice(OPTION.length), value])),
    step: asStep(query.get("step")),
  };
}

export function toFile(work: Work): string {
  return `${JSON.stringify({ format: "cosetree", version: VERSION, ...work }, null, 2)}\n`;
}

/** The work in a saved file, or nothing if the text is of another kind. Throws if it is damaged. */
export function fromFile(text: string): Work | undefined {
  if (!/"format"\s*:\s*"cosetree"/.test(text)) return undefined;
  let saved: Record<string, unknown>;
  try {
    saved = JSON.parse(text);
  } catch {
    throw new Error("This file is damaged: it is not valid JSON.");
  }
  checkVersion(saved.version, "file");
  return {
    topic: String(saved.topic ?? "search"),
    fields: asTexts(saved.fields),
    options: asTexts(saved.options),
    step: asStep(saved.step),
  };
}

function asTexts(value: unknown): Record<string, string> {
  const asText = (item: unknown) => (typeof item === "string" ? item : JSON.stringify(item));
  return Object.fromEntries(
    Object.entries(value ?? {}).map(([name, item]) => [name, asText(item)]),
  );
}
