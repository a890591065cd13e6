import type { Page } from "@playwright/test";
import { expect, expectAccessible, PHONE, test } from "./fixtures";
import { button, caption } from "./search-page";

const MANUAL = "PcGroupCode(2504972218445939562621471375, 256)";

const link = (fields: Record<string, string> = {}) =>
  `./#${new URLSearchParams({ v: "1", topic: "p-groups", ...fields })}`;
const card = (page: Page, name: string) => page.getByRole("region", { name, exact: true });
const product = (page: Page) => page.getByRole("list", { name: "The order so far" }).locator("b");

test("the dihedral group's orbit is drawn, and its order explains itself", async ({ page }) => {
  await page.goto(link());
  await button(page, "Layer 2, of dimension 1").click();
  await expect(page.locator(".multiplicator dt b")).toHaveText(["3", "3", "2"]);
  await expect(page.locator('.tower [data-state="lit"]')).toHaveCount(1);
  await page.getByRole("radio", { name: "In one step: Polycyclic" }).check();
  await expect(page).toHaveURL(/tactics2=polycyclic/);
  await expect(page.locator(".lab-stage")).not.toHaveAttribute("inert");
  await button(page, "Step forward").click();
  await button(page, "Step forward").click();
  await expect(caption(page)).toContainText("U has an orbit of 3 subspaces");
  await expect(page.locator(".dot")).toHaveCount(3);
  await expectAccessible(page);
  await button(page, "Go to the end").click();
  await expect(product(page)).toHaveText(["6", "3", "2²", "8"]);
  await expect(page.locator('.tower [data-state="lit"]')).toHaveCount(2);
});

test("a link holds each step's strategy, and the strategies are compared", async ({ page }) => {
  await page.setViewportSize(PHONE);
  await page.goto(link({ group: MANUAL, start: "full", tactics2: "none", tactics3: "polycyclic" }));
  await button(page, "Layer 3, of dimension 2").click();
  const chosen = card(page, "Strategy").locator('[data-chosen="true"]');
  await expect(chosen).toContainText("Polycyclic");
  await expect(chosen.locator("td").first()).toHaveText("24");
  await button(page, "Go to the end").click();
  await expect(card(page, "Answer")).toContainText("32768 = 215");
  await expect(product(page)).toHaveText(["168", "7", "2⁹", "24", "2⁶", "32,768"]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
  await expectAccessible(page);
});

test("bad input says why, and a start that fails can be changed", async ({ page }) => {
  await page.goto(link({ group: "<a, b, c | a^2 = b, [b,a] = c>" }));
  await expect(page.getByRole("alert")).toContainText("inconsistent");
  await page.getByLabel("p-group G").fill("S4");
  await expect(page.getByRole("alert")).toContainText("divisible by both 2 and 3");
  await page.goto(link({ group: "PcGroupCode(0, 3^14)", start: "over", step: "1" }));
  await expect(caption(page)).toContainText("Choose Char");
  await page.getByRole("radio", { name: "Char: subgroups" }).check();
  await expect(caption(page)).toContainText("GL(14,3)");
});
