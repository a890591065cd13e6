import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

/** It restyles the views of others for presenting and embedding. */
const OVERRIDES = "app/teach/modes.css";

// Styles stay loaded when the topic changes, and the offline file holds them all from the start.
test("no class has its own rule in two style sheets", () => {
  const owners = new Map<string, Set<string>>();
  const sheets = ["app", "player", "ui", "views"]
    .flatMap((folder) =>
      readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file}`),
    )
    .filter((file) => file.endsWith(".css") && file !== OVERRIDES);
  for (const sheet of sheets)
    for (const [, name] of readFileSync(sheet, "utf8").matchAll(/^\s*\.([\w-]+)(?: \{|,)$/gm))
      owners.set(name, (owners.get(name) ?? new Set()).add(sheet));
  expect(owners.has("workbench")).toBe(true);
  expect([...owners].filter(([, sheets]) => sheets.size > 1)).toEqual([]);
});
