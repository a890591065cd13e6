import type { Page } from "@playwright/test";
import { expect, expectAccessible, PHONE, test } from "./fixtures";

const link = (fields: Record<string, string> = {}) =>
  `./#${new URLSearchParams({ v: "1", topic: "tables", ...fields })}`;
const card = (page: Page, name: string) => page.getByRole("region", { name, exact: true });

async function expectAnswer(page: Page, answer: string) {
  await expect(card(page, "Answer")).toContainText(answer);
  await page.getByRole("button", { name: "Go to the end" }).click();
}

/** The outline and colour of each element's cells in one grid, whatever the elements are called. */
const picture = (page: Page, side: number) =>
  page
    .locator(".table-cells")
    .nth(side)
    .locator("> path")
    .evaluateAll((paths) =>
      paths
        .map((path) => `${path.getAttribute("fill")} ${path.getAttribute("d")?.split("M").sort()}`)
        .sort(),
    );

test("the example fits a phone, and ends with two tables that look the same", async ({ page }) => {
  await page.setViewportSize(PHONE);
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.goto(link());
  await expect(page.locator(".table-cells > path")).toHaveCount(24);
  expect(await picture(page, 0)).not.toEqual(await picture(page, 1));
  await expectAnswer(page, "Isomorphic: e ↦");
  expect(await picture(page, 0)).toEqual(await picture(page, 1));
  await expect(page.locator(".terms-rung")).toHaveCount(3);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
  await expectAccessible(page);
});

test("a pasted table gets a witness, and once mended a reason", async ({ page }) => {
  await page.goto(link({ from: "C4", to: "C4" }));
  const table =
    "\te\t<i>\tb\tc\r\ne\te\t<i>\tb\tc\r\n<i>\t<i>\te\tc\tb\r\nb\tb\tc\te\t<i>\r\nc\tc\tb\t<i>\t";
  await page.getByLabel("Table B").fill(`${table}b`);
  await expect(page.getByRole("alert")).toContainText("b stands twice in the row of c");
  await expect(page.locator(".field mark")).toHaveText("b");
  await page.getByLabel("Table B").fill(`${table}e`);
  await expectAnswer(page, "The first group has 1 element of order 2, and the second has 3.");
  await expect(page.locator(".table-labels").last()).toContainText("<i>");
});

test("both directions keep a series alike, and draw their recursion", async ({ page }) => {
  for (const method of ["bottom-up", "top-down"]) {
    await page.goto(link({ problem: "series-automorphisms", from: "C4 x C4", method }));
    await expectAnswer(page, "The series is kept by 16 automorphisms.");
    await expect(card(page, "Lifting").getByRole("listitem").first()).toContainText(/→ 16$/);
    await page.getByRole("button", { name: "Step back" }).click();
    await expect(page.locator(".call").first()).toContainText("→ 16");
  }
});

test("the chart comes from runs of both methods", async ({ page }) => {
  await page.goto(link());
  await expect(page.locator(".growth-luks circle")).toHaveCount(7);
  await expect(page.getByRole("row").nth(3)).toContainText("1024");
  await expect(page.getByRole("row").last()).toContainText("gave up");
  await expectAccessible(page);
});
