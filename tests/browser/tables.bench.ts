// Prints how long the page takes over the hardest pairs of tables, for docs/tables.md.

import { hardPairs } from "../bench/table-families.mjs";
import { expect, test } from "./fixtures";

test("the hardest pairs of order 128", async ({ page }) => {
  await page.goto("./#v=1&topic=tables");
  const skip = page.getByRole("button", { name: "Skip to the answer" });
  await expect(skip).toBeVisible();
  for (const { name, from, to, found } of hardPairs()) {
    const link = `#${new URLSearchParams({ v: "1", topic: "tables", from, to })}`;
    // From opening the link until the new film is drawn. The last one ended on its answer.
    await skip.click();
    const milliseconds = await page.evaluate(async (link) => {
      const began = performance.now();
      location.hash = link;
      while (!document.querySelector("[aria-label=Answer] button"))
        await new Promise(requestAnimationFrame);
      return performance.now() - began;
    }, link);
    await skip.click();
    await expect(page.locator(".lab-answer")).toContainText(found ? /^Isomorphic/ : /^Not/);
    console.log(`${name}: ${Math.round(milliseconds)} ms`);
    await page.keyboard.press("Home");
  }
});
