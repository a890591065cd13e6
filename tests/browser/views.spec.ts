import type { Page } from "@playwright/test";
import { expect, expectAccessible, OFFLINE_FILE, PHONE, test } from "./fixtures";
import { answer, button, caption, groupBox, linkTo, openSearch, picture } from "./search-page";

const M24 = linkTo({
  problem: "set-stabilizer",
  group: "M24",
  set: "{1,2,3,4,5,6,7,8}",
  "opt.prune": "nodeTest,fittedBase,subgroup",
});
const panel = (page: Page) => page.getByRole("tabpanel");

test("a click on a node shows its coset", async ({ page }) => {
  await openSearch(page);
  await picture(page);
  const box = await page.locator(".tree-canvas").boundingBox();
  // The first of the root's eight children, on the middle row.
  await page.locator(".tree-canvas").click({ position: { x: 146, y: (box?.height ?? 0) / 2 - 9 } });
  await expect(panel(page)).toContainText("1 ↦ 1");
  await expect(panel(page)).toContainText("of 3 elements, with representative r = ()");
});

test("the keyboard walks the tree, and each node is announced", async ({ page }) => {
  await openSearch(page);
  await page.getByRole("application", { name: "Search tree" }).focus();
  for (const key of ["ArrowDown", "ArrowRight"]) await page.keyboard.press(key);
  await expect(page.locator(".tree-announcement")).toHaveText(
    /^1 ↦ [2-8]: 3 elements, not reached$/,
  );
});

test("a cut unfolds to show what was skipped", async ({ page }) => {
  await openSearch(
    page,
    linkTo({ problem: "centralizer", group: "S7", element: "(1,2,3)", "opt.prune": "nodeTest" }),
  );
  // The last step cuts the root's last child: no element that commutes sends 1 to 7.
  for (const key of ["End", "ArrowLeft"]) await page.keyboard.press(key);
  await expect(caption(page)).toContainText("Cut");
  await page.getByRole("application").focus();
  await page.keyboard.press("ArrowRight");
  await button(page, "Unfold what was skipped").click();
  await expect(button(page, "Fold up")).toBeVisible();
  await page.getByRole("application").focus();
  await page.keyboard.press("ArrowDown");
  await expect(page.locator(".tree-announcement")).toHaveText(
    /^1 ↦ 7, 2 ↦ \d: 120 elements, skipped$/,
  );
});

test("a level of the chain opens its orbit graph, and a point lights in every view", async ({
  page,
}) => {
  await openSearch(page);
  const chain = page.getByRole("region", { name: "Stabilizer chain" });
  await chain
    .getByRole("button")
    .first()
    .click({ position: { x: 9, y: 9 } });
  await expect(page.locator(".orbit-graph circle")).toHaveCount(8);
  const before = await picture(page);
  await chain.locator(".point", { hasText: "5" }).first().hover();
  await expect(page.locator(".orbit-graph [data-role=lit] text")).toHaveText("5");
  expect(await picture(page)).not.toBe(before);
  await page.locator(".orbit-graph g", { hasText: "5" }).click();
  await expect(panel(page)).toContainText(/1 ↦ 5 by .* = \(1,5/);
});

test("a large tree pans and zooms, and the camera goes back to following", async ({ page }) => {
  await openSearch(page, `${M24}&step=60`);
  await expect(page.locator(".tree-minimap")).toBeVisible();
  const pictures = [await picture(page)];
  await page.mouse.move(400, 300);
  await page.mouse.down();
  await page.mouse.move(700, 330, { steps: 4 });
  await page.mouse.up();
  pictures.push(await picture(page));
  await page.mouse.wheel(0, 300);
  pictures.push(await picture(page));
  expect(new Set(pictures).size).toBe(3);
  await button(page, "Show the whole tree").click();
  await expect(page.locator(".tree-minimap")).toBeHidden();
  await button(page, "Follow the search").click();
  await expect(page.locator(".tree-minimap")).toBeVisible();
});

for (const colorScheme of ["light", "dark"] as const) {
  test(`axe finds nothing serious in ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await openSearch(page, `${M24}&step=60`);
    await expect(panel(page)).toContainText("base points fixed");
    await expectAccessible(page);
    await page.getByRole("tab", { name: "Orbit graph" }).click();
    await button(page, "Options").click();
    await expect(page.locator(".orbit-graph")).toBeVisible();
    await expectAccessible(page);
    for (const sheet of ["Examples", "Help"]) {
      await button(page, sheet).click();
      await expect(
        page.getByRole("dialog").getByRole("heading", { level: 3 }).first(),
      ).toBeVisible();
      await expectAccessible(page);
      await page.keyboard.press("Escape");
    }
  });
}

test("a phone shows the tree and Play at once, and nothing runs off its side", async ({ page }) => {
  await page.setViewportSize(PHONE);
  await openSearch(page);
  await expect(page.locator(".tree-canvas")).toBeInViewport({ ratio: 1 });
  await expect(button(page, "Play")).toBeInViewport({ ratio: 1 });
  await page.getByRole("button", { name: "Edit" }).click();
  await groupBox(page).fill("S40");
  await expect(page.locator(".ledger-total")).toContainText("8.16×10⁴⁷");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
  await expectAccessible(page);
});

test("the single file works offline, views on demand and reload included", async ({
  page,
  context,
}) => {
  await context.setOffline(true);
  await openSearch(page, OFFLINE_FILE);
  await groupBox(page).fill("S8");
  await expect(answer(page)).toContainText("order 36");
  await page.getByRole("tab", { name: "Orbit graph" }).click();
  await expect(page.locator(".orbit-graph circle")).toHaveCount(8);
  await page.reload();
  await expect(groupBox(page)).toHaveValue("S8");
});
