// Taking the work out of the page and bringing it back.

import { download, readTextFile } from "../ui/files";
import { complain, copy, inform } from "../ui/notice";
import { currentWork, LINK_LIMIT, open } from "./session";
import type { TopicModule } from "./topics";
import { fromFile, toFile, toLink } from "./work";

export function copyLink() {
  const link = new URL(toLink(currentWork()), location.href);
  if (link.hash.length > LINK_LIMIT)
    complain("This problem is too long for a link. Save it to a file instead.");
  else copy(link.href, "Link copied. It opens this problem at this step.");
}

export function saveFile() {
  const work = currentWork();
  const name = `${work.fields.problem ?? work.topic}.cosetree.json`;
  download(name, new Blob([toFile(work)], { type: "application/json" }));
}

/** Opens a saved problem, or takes any other text as the topic's main input. */
export async function openFile(file: File, module?: TopicModule) {
  const text = await readTextFile(file);
  const saved = fromFile(text);
  if (saved) open(saved);
  else if (/"format"\s*:\s*"cosetree-lesson"/.test(text))
    open({ topic: "lessons", fields: { lesson: text }, options: {}, step: 0 });
  else if (module) {
    const work = currentWork();
    open({ ...work, fields: { ...work.fields, [module.mainField(work.fields)]: text }, step: 0 });
  }
  inform(`Opened ${file.name}.`);
}

export function chooseFile(module?: TopicModule) {
  const input = Object.assign(document.createElement("input"), { type: "file" });
  input.addEventListener("change", () => {
    const file = input.files?.[0];
    if (file) openFile(file, module).catch(complain);
  });
  input.click();
}
