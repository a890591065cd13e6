import type { Page } from "@playwright/test";
import { expect, expectAccessible, test } from "./fixtures";
import { button, caption, LECTURE_GROUP, linkTo, openSearch, scrubber } from "./search-page";

const quiz = (page: Page) => page.getByRole("region", { name: "Predict" });

/** An element that commutes with x sends 1 to a point on a 3-cycle of x, so not to 3 or 7. */
const centralizer = (predict: string) =>
  linkTo({
    problem: "centralizer",
    group: LECTURE_GROUP,
    element: "(1,2,4)(5,6,8)",
    base: "1",
    "opt.prune": "nodeTest",
    "opt.predict": predict,
  });

test("play stops at a decision, and each guess is marked by the step that follows", async ({
  page,
}) => {
  await openSearch(page);
  await button(page, "Predict").click();
  await expect(quiz(page)).toBeVisible();
  await page.getByLabel("Speed").selectOption("500");
  await button(page, "Play").click();
  await expect(quiz(page)).toContainText("Cut or descend?");
  await expect(button(page, "Play")).toBeVisible();
  await expect(scrubber(page)).toHaveValue("1");
  let [asked, cuts] = [0, 0];
  while (await button(page, "Cut").isVisible()) {
    await button(page, "Cut").click();
    await expect(quiz(page)).toContainText(`of ${++asked} right`);
    const cut = (await caption(page).locator(".badge").innerText()).includes("Cut");
    await expect(quiz(page).getByRole("status")).toContainText(cut ? "Right." : "Not quite.");
    if (cut) cuts++;
  }
  expect(cuts).toBeGreaterThan(0);
  expect(cuts).toBeLessThan(asked);
  await expect(quiz(page)).toContainText(`${cuts} of ${asked} right`);
});

test("the images that survive are picked, and a mistake is explained", async ({ page }) => {
  await openSearch(page, centralizer("images"));
  const pick = async (images: string) => {
    for (const image of images) await quiz(page).getByRole("button", { name: image }).click();
    await button(page, "Check").click();
  };
  await button(page, "Next question").click();
  await pick("1234568");
  await expect(quiz(page)).toContainText("Not quite. Not cut: 1, 2, 4, 5, 6, 8.");
  await expect(page.getByRole("list", { name: "Reasons" })).toHaveText(/^3 cut: .{20}/);
  await expectAccessible(page);
  await page.reload();
  await pick("124568");
  await expect(quiz(page)).toContainText("1 of 1 right");
});
