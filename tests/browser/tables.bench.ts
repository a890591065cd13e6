// Prints how long the page takes over the hardest pairs of tables, for docs/tables.md.

import { hardPairs } from "../bench/table-families.mjs";
import { expect, test } from "./fixtures";

test("the hardest pairs of order 128", async ({ page }) => {
  const answer = page.locator(".lab-answer");
  for (const { name, from, to, found } of hardPairs()) {
    await page.goto("./#v=1&topic=tables&from=C2&to=C3");
    await expect(answer).toContainText("order 2,");
    const link = `#${new URLSearchParams({ v: "1", topic: "tables", from, to })}`;
    // From opening the link until the new answer is drawn.
    const milliseconds = await page.evaluate(async (link) => {
      const shown = () => document.querySelector(".lab-answer")?.textContent;
      const [began, former] = [performance.now(), shown()];
      location.hash = link;
      while (!shown() || shown() === former) await new Promise(requestAnimationFrame);
      return performance.now() - began;
    }, link);
    await expect(answer).toContainText(found ? /^Isomorphic/ : /^Not/);
    console.log(`${name}: ${Math.round(milliseconds)} ms`);
  }
});
