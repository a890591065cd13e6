import { expect, test } from "./fixtures";
import {
  answer,
  button,
  caption,
  ledger,
  linkTo,
  openExample,
  openSearch,
  picture,
  scrubber,
} from "./search-page";

test("the opening example plays to its answer", async ({ page }) => {
  await openSearch(page);
  await expect(answer(page)).toContainText("Centralizer of order 6");
  const before = await picture(page);
  await page.getByLabel("Speed").selectOption("50");
  await button(page, "Play").click();
  await expect(button(page, "Replay")).toBeVisible();
  await expect(caption(page)).toContainText("Done");
  expect((await ledger(page)).at(-1)).toBe(0n);
  expect(await picture(page)).not.toBe(before);
});

test("the ledger sums to the order at every step, and stepping back undoes a step", async ({
  page,
}) => {
  await openSearch(page);
  const last = Number(await scrubber(page).getAttribute("max"));
  const seen: string[] = [];
  for (let step = 1; step <= last; step++) {
    await page.keyboard.press("ArrowRight");
    await expect(scrubber(page)).toHaveValue(String(step));
    expect((await ledger(page)).reduce((sum, term) => sum + term)).toBe(24n);
    seen[step] = (await caption(page).textContent()) ?? "";
  }
  await scrubber(page).fill("6");
  await button(page, "Step back").click();
  await expect(caption(page)).toHaveText(seen[5] ?? "");
});

test("jumps, clicker keys and Space drive the player", async ({ page }) => {
  await openSearch(page);
  await button(page, "Next cut").click();
  await expect(caption(page)).toContainText("Cut: node test");
  await page.keyboard.press("s");
  await expect(caption(page)).toContainText("Solution");
  await page.keyboard.press("Home");
  for (const key of ["PageDown", "PageDown", "PageUp"]) await page.keyboard.press(key);
  await expect(scrubber(page)).toHaveValue("1");
  await page.keyboard.press("Space");
  await expect(button(page, "Pause")).toBeVisible();
});

test("each kind of pruning saves work, and none changes the answer", async ({ page }) => {
  await openSearch(
    page,
    linkTo({ problem: "set-stabilizer", group: "M11", set: "{2,5,9}", "opt.prune": "none" }),
  );
  const steps = async () => Number(await scrubber(page).getAttribute("max"));
  for (const name of ["Node test", "Fitted base", "Subgroup K"]) {
    const before = await steps();
    await page.getByRole("checkbox", { name }).check();
    await expect.poll(steps).toBeLessThan(before);
    await expect(answer(page)).toContainText("Stabilizer of order 48");
  }
});

test("every example runs to its end, with every element accounted for", async ({ page }) => {
  await openSearch(page);
  await button(page, "Examples").click();
  const titles = await page.getByRole("dialog").locator("strong").allTextContents();
  await page.keyboard.press("Escape");
  expect(titles.length).toBeGreaterThan(8);
  for (const title of titles) {
    await openExample(page, title);
    await expect(scrubber(page), title).toHaveValue("0");
    await button(page, "Go to the end").click();
    await expect(caption(page), title).toContainText("Done");
    // Luks's method has no ledger: its root says what became of the group.
    if (title.includes("Luks")) await expect(page.locator(".call").first()).toContainText("→");
    else expect((await ledger(page)).at(-1), title).toBe(0n);
  }
});

test("the cube's six turns generate the cube group", async ({ page }) => {
  await openSearch(page);
  await openExample(page, "Rubik's cube");
  await expect(page.locator(".ledger-total b")).toHaveAttribute("title", "43252003274489856000");
});

test("the keys work from the moment that the player is shown", async ({ page }) => {
  await page.addInitScript(() => {
    const watcher = new MutationObserver(() => {
      if (!document.querySelector("button[aria-label='Step forward']:enabled")) return;
      watcher.disconnect();
      document.body.dispatchEvent(
        new KeyboardEvent("keydown", { key: "ArrowRight", bubbles: true }),
      );
    });
    watcher.observe(document, { childList: true, attributes: true, subtree: true });
  });
  await openSearch(page);
  await expect(scrubber(page)).toHaveValue("1");
});
