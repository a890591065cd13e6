import type { Page } from "@playwright/test";
import { expect, expectAccessible, PHONE, test } from "./fixtures";
import { button } from "./search-page";

const link = (fields: Record<string, string> = {}) =>
  `./#${new URLSearchParams({ v: "1", topic: "two-normalizers", ...fields })}`;
const card = (page: Page, name: string) => page.getByRole("region", { name, exact: true });

test("the example shows both cases and the growth, and backtrack confirms it", async ({ page }) => {
  await page.goto(link());
  await expect(card(page, "Answer")).toContainText(/Order 32,256\s*Not proved/);
  await expect(page.locator(".lattice-node")).toHaveCount(16);
  await expectAccessible(page);
  for (const badge of ["Odd case", "Even case"]) {
    for (let press = 0; press < 3; press++) await page.keyboard.press("ArrowRight");
    await expect(page.locator(".caption")).toContainText(badge);
    await expect(page.getByRole("img", { name: /Dihedral group/ })).toBeVisible();
  }
  await expectAccessible(page);
  await page.keyboard.press("End");
  await expect(page.locator(".induced-orders b")).toHaveText("168");
  await button(page, "Race and confirm").click();
  await expect(card(page, "Answer")).toContainText(/Proved.*Backtrack confirms/);
  await expect(card(page, "Race").locator("[data-state=done]")).toHaveCount(3);
});

test("MeatAxe files open together, on a phone", async ({ page }) => {
  await page.setViewportSize(PHONE);
  await page.goto(link({ group: "GL(2,5)", subgroup: "[[0,1],[1,0]]" }));
  await expect(card(page, "Answer")).toContainText("Order 16");
  await page.getByRole("button", { name: /Edit/ }).click();
  const chooser = page.waitForEvent("filechooser");
  await button(page, "Open files for G").click();
  const file = (name: string, rows: string) => ({
    name,
    mimeType: "text/plain",
    buffer: Buffer.from(` 1  5  2  2\r\n${rows}`),
  });
  await (await chooser).setFiles([file("G.m1", "20\r\n01"), file("G.m2", "01\r\n10")]);
  await expect(card(page, "Answer")).toContainText("Order 8");
  await expect(card(page, "Race")).toHaveCount(0);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
});

test("a fault is shown at its place, and a long run can be stopped", async ({ page }) => {
  await page.goto(link({ group: "Sp(16,3)", subgroup: "[[1,0],[0,1]]" }));
  await expect(page.getByRole("alert")).toContainText("are 16 × 16");
  await expect(page.locator(".field mark")).toHaveText("[1,0],[0,1]");
  await page.getByLabel("2-subgroup X").fill("DiagonalMat([-1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,-1])");
  await expect(card(page, "Progress")).toContainText("computing the order");
  await button(page, "Stop").click();
  await expect(page.locator(".placard")).toContainText("Stopped");
});
