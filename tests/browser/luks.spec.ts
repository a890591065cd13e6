import { expect, test } from "./fixtures";
import { answer, button, caption, linkTo, openSearch } from "./search-page";

const problem = { problem: "set-stabilizer", group: "C2 wr C2 wr C2", set: "{1,3,4,6,7,8}" };

test("Luks's method takes the place of backtrack, and then races it", async ({ page }) => {
  await openSearch(page, linkTo(problem));
  await button(page, "Try Luks's method").click();
  await expect(answer(page)).toContainText(/Stabilizer of order 8.*Found in \d+ calls/s);
  await page.keyboard.press("ArrowRight");
  await expect(caption(page)).toContainText("2 blocks of 4");
  await page.keyboard.press("End");
  await expect(page.locator(".call").first()).toContainText("128 → 8");

  await button(page, "Race against backtrack").click();
  await expect(button(page, "Compute again")).toBeVisible();
  await button(page, "Go to the end").click();
  await expect(page.locator(".lane-status")).toHaveText([/order 8,/, /order 8,/]);
});

test("Luks's method points at a set of sets", async ({ page }) => {
  await page.goto(linkTo({ ...problem, set: "{{1,2},{3,4}}", "opt.method": "luks" }));
  await expect(page.getByLabel("Set S")).toHaveAttribute("aria-invalid", "true");
  await button(page, "Use backtrack").click();
  await expect(answer(page)).toContainText("Stabilizer of order 64");
});
