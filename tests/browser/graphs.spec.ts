import type { Page } from "@playwright/test";
import { expect, expectAccessible, OFFLINE_FILE, PHONE, test } from "./fixtures";

const GRAPHS = "#v=1&topic=graphs";
const answer = (page: Page) => page.getByRole("region", { name: "Answer" });
const pane = (page: Page, side: number) => page.locator(".graph-pane").nth(side);

async function openExample(page: Page, name: string) {
  await page.goto(`./${GRAPHS}`);
  await page.getByRole("button", { name: "Examples" }).click();
  await page.getByRole("button", { name }).click();
}

/** The label, the cell letter and the place of each vertex on one side. */
function vertices(page: Page, side: number) {
  return pane(page, side)
    .locator(".graph-vertex")
    .evaluateAll((all) =>
      all.map((vertex) => ({
        label: vertex.querySelector("title")?.textContent,
        cell: vertex.querySelector(".graph-mark")?.textContent,
        at: vertex.getAttribute("transform"),
      })),
    );
}

for (const [name, expected] of [
  ["The Petersen graph", "order 120"],
  ["The cube", "order 48"],
  ["A rigid graph", /order 1(?!\d)/],
  ["Petersen in disguise", "Found an element"],
  ["Shrikhande", "No such element"],
  ["A Cai–Fürer–Immerman pair", "No such element"],
] as const) {
  test(`the example “${name}” is drawn and answered`, async ({ page }) => {
    await openExample(page, name);
    await expect(answer(page)).toContainText(expected);
    await expect(page.locator(".graph-pane")).toHaveCount(2);
  });
}

test("fixing a vertex of the Petersen graph splits it by distance, round by round", async ({
  page,
}) => {
  await page.goto(`./${GRAPHS}`);
  await page.getByRole("button", { name: "Step forward" }).click({ clickCount: 2 });
  const cells = page.locator(".cell.left");
  await expect(cells).toHaveCount(3);
  const texts = (await cells.allTextContents()).map((text) => text.trim());
  expect(texts.sort()).toEqual(["1", "2 5 6", "3 4 7 8 9 10"]);
  const drawn = await vertices(page, 0);
  const withTwo = drawn.filter(({ cell }) => cell === drawn[1]?.cell).map(({ label }) => label);
  expect(withTwo).toEqual(["2", "5", "6"]);

  await page.locator(".rounds button").first().click();
  await expect(cells).toHaveCount(1);
  await expect(page.locator(".graph-mark")).toHaveCount(0);
});

test("the cell that cuts a branch is named, and ringed in the graphs", async ({ page }) => {
  await openExample(page, "A rigid graph");
  await expect(answer(page)).toContainText(/order 1(?!\d)/);
  await page.getByRole("button", { name: "Next solution" }).click();
  await page.getByRole("button", { name: "Next cut" }).click();
  await expect(page.locator(".mismatch")).toContainText(/^Cell [A-Z]+ /);
  await expect(page.locator("[data-mismatch=true]")).toHaveCount(1);
  await expect(page.locator(".graph-mismatch").first()).toBeVisible();
  await expectAccessible(page);
});

test("an isomorphism flies each vertex to the one in its cell", async ({ page }) => {
  await page.clock.install();
  await openExample(page, "Petersen in disguise");
  await expect(answer(page)).toContainText("Found an element");
  await expect(pane(page, 1)).toBeVisible();
  await page.clock.pauseAt(Date.now() + 600_000);
  await page.getByRole("button", { name: "Next solution" }).dispatchEvent("click");
  await page.clock.runFor(50);
  const start = await vertices(page, 0);
  expect(await vertices(page, 1)).toEqual(start);
  await page.clock.runFor(1000);
  expect(await vertices(page, 1)).not.toEqual(start);
  await page.clock.runFor(1100);
  const landed = await vertices(page, 1);
  await page.clock.runFor(1000);
  await expect(page.locator("[data-flying=true]")).toHaveCount(0);
  const cellsBySpot = (all: typeof start) =>
    Object.fromEntries(all.map(({ at, cell }) => [at, cell]));
  expect(cellsBySpot(landed)).toEqual(cellsBySpot(await vertices(page, 1)));
});

test("with reduced motion a solution is shown at rest", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await openExample(page, "Petersen in disguise");
  await expect(answer(page)).toContainText("Found an element");
  await page.getByRole("button", { name: "Next solution" }).click();
  await page.locator(".graph-between[data-state=solution]").waitFor();
  expect(await page.locator("[data-flying=true]").count()).toBe(0);
  expect(new Set((await vertices(page, 1)).map(({ cell }) => cell)).size).toBe(10);
});

test("partitions are shown for groups too", async ({ page }) => {
  await page.goto("./#v=1&topic=search&problem=set-stabilizer&group=S5&set={2,4}&step=1");
  await expect(page.locator(".cell.right")).toHaveCount(2);
  await expect(page.locator(".cell.right", { hasText: "2 4" })).toBeVisible();
});

test("a dropped file is drawn, and its names stay text", async ({ page }) => {
  await page.goto(`./${GRAPHS}`);
  await expect(answer(page)).toContainText("order 120");
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['hub-ant\r\nhub-bee\r\nhub-"<b>"\r\n'], "star.txt"));
    return transfer;
  });
  await pane(page, 0).dispatchEvent("drop", { dataTransfer });
  await expect(answer(page)).toContainText("order 6");
  const labels = (await vertices(page, 0)).map(({ label }) => label);
  expect(labels.sort()).toEqual(["<b>", "ant", "bee", "hub"]);
});

test("a graph too large to draw is still searched", async ({ page }) => {
  const path = Array.from({ length: 400 }, (_, at) => at + 1).join("-");
  await page.goto(`./${GRAPHS}&problem=graph-automorphisms&graph=${path}`);
  await expect(answer(page)).toContainText("order 2");
  await expect(page.getByText("Only graphs of up to 300 vertices")).toBeVisible();
});

test("graphs work offline, on a phone and in the dark", async ({ page }) => {
  await page.setViewportSize(PHONE);
  await page.emulateMedia({ colorScheme: "dark", reducedMotion: "reduce" });
  await page.goto(OFFLINE_FILE + GRAPHS);
  await page.getByRole("button", { name: "Next solution" }).click();
  await expect(pane(page, 1).locator(".graph-mark")).toHaveCount(10);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
  await expectAccessible(page);
});
