import type { Page } from "@playwright/test";
import { expect, expectAccessible, test } from "./fixtures";

const text = (page: Page) => page.locator("textarea").first();
const answer = (page: Page) => page.locator(".answer");
const press = (page: Page, name: string) =>
  page.getByRole("dialog").getByRole("button", { name, exact: true }).click();
const vertex = (page: Page, label: string) =>
  page.getByRole("button", { name: new RegExp(`^Vertex ${label}\\b`) });
const places = (page: Page) =>
  page
    .locator(".graph-pane:first-child .graph-vertex")
    .evaluateAll((all) => all.map((one) => one.getAttribute("transform")));

async function draw(page: Page, graph: string) {
  await page.goto(
    `./#v=1&topic=graphs&problem=graph-automorphisms&graph=${encodeURIComponent(graph)}`,
  );
  await page.getByRole("button", { name: "Draw" }).click();
  await page.locator(".board").waitFor();
}

async function join(page: Page, ...labels: string[]) {
  for (const label of labels) await vertex(page, label).click();
}

test("clicks draw a graph, and the answer follows each", async ({ page }) => {
  await draw(page, "");
  for (const [x, y] of [
    [100, 100],
    [300, 100],
    [200, 300],
  ] as const) {
    await page.locator(".board").click({ position: { x, y } });
  }
  await expect(answer(page)).toContainText("order 6");
  await join(page, "1", "2");
  await expect(text(page)).toHaveValue("1-2\nvertices: 3");
  await expect(answer(page)).toContainText("order 2");
  await join(page, "2", "3", "3", "1");
  await expect(answer(page)).toContainText("order 6");
  await join(page, "3");
  await expectAccessible(page);
  await press(page, "Colour 1");
  await expect(text(page)).toHaveValue("1-2, 2-3, 1-3\n3 [colour=1]");
  await expect(answer(page)).toContainText("order 2");
  await press(page, "Undo");
  await page.getByLabel("Directed").check();
  await join(page, "1", "3", "3", "1");
  await expect(text(page)).toHaveValue("1->2, 2->3, 3->1");
  await expect(answer(page)).toContainText("order 3");
});

test("a drag leaves the text as typed, and the link keeps the layout", async ({ page }) => {
  await draw(page, "IheA@GUAo");
  await expect(page.locator(".graph-pane")).toHaveCount(2);
  const before = await places(page);
  await vertex(page, "0").dragTo(page.locator(".board"), { targetPosition: { x: 5, y: 5 } });
  await press(page, "Done");
  await expect(text(page)).toHaveValue("IheA@GUAo");
  const dragged = before.with(0, "translate(0,0)");
  await expect.poll(() => places(page)).toEqual(dragged);
  await page.reload();
  await expect.poll(() => places(page)).toEqual(dragged);
});

test("the keyboard alone can draw, among vertices that have names", async ({ page }) => {
  await draw(page, 'ant-"big bee", "big bee"-cat');
  await page.getByRole("button", { name: "Add a vertex" }).press("Enter");
  await vertex(page, "1").press("Enter");
  await vertex(page, "big bee").press("Enter");
  await expect(answer(page)).toContainText("order 6");
  await vertex(page, "ant").press("Delete");
  await expect(text(page)).toHaveValue('"big bee"-cat, "big bee"-1');
  await expect(answer(page)).toContainText("order 2");
});

test("typing an edge moves no vertex", async ({ page }) => {
  await page.goto("./#v=1&topic=graphs");
  await expect(page.locator(".graph-pane")).toHaveCount(2);
  const before = await places(page);
  await text(page).press("Control+End");
  await text(page).pressSequentially(", 1-3");
  await expect(answer(page)).toContainText("order 4");
  expect(await places(page)).toEqual(before);
});

test("faulty text is not drawn over", async ({ page }) => {
  await page.goto("./#v=1&topic=graphs&problem=graph-automorphisms&graph=1-2,3-");
  await page.getByRole("button", { name: "Draw" }).click();
  await expect(page.getByText("Mend or clear the text of this graph first")).toBeVisible();
  await expect(text(page)).toHaveValue("1-2,3-");
});
