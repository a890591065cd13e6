import type { Page } from "@playwright/test";
import { expect, expectAccessible, PHONE, test } from "./fixtures";
import { button, caption, groupBox, openExample, scrubber } from "./search-page";

const TOPICS = ["orbits", "cosets", "schreier-sims", "membership"];

const result = (page: Page) => page.getByRole("region", { name: "Result" });
const details = (page: Page) => page.getByRole("region", { name: "Details" });
const settled = (page: Page) => expect(page.locator('[data-settled="true"]')).toBeAttached();
const tiles = (page: Page) => page.locator(".diagrams").getByRole("button");

async function openTopic(page: Page, topic: string, inputs: Record<string, string> = {}) {
  await page.goto(`./#${new URLSearchParams({ v: "1", topic, ...inputs })}`);
  await settled(page);
}

async function toEnd(page: Page) {
  await button(page, "Go to the end").click();
  await expect(button(page, "Replay")).toBeVisible();
  await settled(page);
}

for (const topic of TOPICS) {
  test(`every example of ${topic} runs to its end and fits a phone`, async ({ page }) => {
    test.slow();
    await page.setViewportSize(PHONE);
    await openTopic(page, topic);
    await expectAccessible(page);
    await button(page, "Examples").click();
    const titles = await page.getByRole("dialog").locator("strong").allTextContents();
    await page.keyboard.press("Escape");
    expect(titles.length).toBeGreaterThan(5);
    for (const title of titles) {
      await openExample(page, title);
      await expect(scrubber(page)).toHaveValue("0");
      await settled(page);
      await toEnd(page);
      await expect(page.locator(".diagrams svg text").first(), title).toBeAttached();
      const width = await page.evaluate(() => document.documentElement.scrollWidth);
      expect(width, title).toBeLessThanOrEqual(PHONE.width);
    }
  });
}

test("an orbit grows, steps back, and gives the word of a chosen point", async ({ page }) => {
  await openTopic(page, "orbits");
  const found = page.locator('.dot .chip:not([data-emphasis="ghost"])');
  await expect(found).toHaveText(["1"]);
  await page.keyboard.press("ArrowRight");
  await expect(found).toHaveText(["1", "2"]);
  await page.keyboard.press("ArrowLeft");
  await expect(found).toHaveText(["1"]);
  await page.locator(".dot", { hasText: "3" }).click();
  await expect(details(page)).toContainText("1 ↦ 3worda²element(1,3)(2,4)(5,7)(6,8)");
  await expect(result(page)).toContainText("8 × 3 = 24");
});

test("a link opens at its step, and follows the player", async ({ page }) => {
  const subgroup = "(1,2)(3,4),(1,3)(2,4)";
  await openTopic(page, "cosets", { view: "normal", group: "S4", subgroup, step: "7" });
  await expect(caption(page)).toContainText("the table of G/H, a group of order 6");
  await button(page, "Step back").click();
  await expect(page).toHaveURL(/step=6$/);
  await page.reload();
  await expect(caption(page)).toContainText("so H is normal");
});

test("each tiling shows every element once, within a projector's screen", async ({ page }) => {
  await openTopic(page, "cosets");
  for (const view of ["left", "right", "nested", "double"]) {
    await page.getByLabel("View", { exact: true }).selectOption(view);
    await expect(scrubber(page)).toHaveValue("0");
    await settled(page);
    await toEnd(page);
    const members = await page.locator(".coset .chip").allTextContents();
    expect([members.length, new Set(members).size], view).toEqual([24, 24]);
    await expect(page.locator(".diagrams svg"), view).toBeInViewport({ ratio: 1 });
  }
});

test("the tiles of a large group open, and list more, on demand", async ({ page }) => {
  await openTopic(page, "cosets", { view: "right", group: "M24", subgroup: "fix 1, 2" });
  await expect(tiles(page)).toHaveCount(61);
  await tiles(page).nth(1).press("Enter");
  await expect(page.locator(".coset .chip")).toHaveCount(24);
  await tiles(page).filter({ hasText: "+ 492 cosets" }).click();
  await expect(tiles(page)).toHaveCount(121);
  await expectAccessible(page);
});

test("Rubik's cube has its known order, and no single twisted corner", async ({ page }) => {
  await openTopic(page, "schreier-sims");
  await openExample(page, "Rubik's cube");
  await expect(details(page)).toContainText("(1,3,8,6)");
  await toEnd(page);
  await expect(result(page)).toContainText("43252003274489856000");
  await openTopic(page, "membership");
  await openExample(page, "A twisted corner");
  await expect(result(page)).toContainText("(1,9,35)");
  await toEnd(page);
  await expect(result(page)).toContainText("g is not in G");
});

test("a fault is shown at its box, the text is kept, and markup stays text", async ({ page }) => {
  await openTopic(page, "cosets");
  await groupBox(page).fill("A4");
  await expect(page.getByRole("alert")).toContainText("(1,2,3,4) does not lie in G");
  const markup = '<img src="x" onerror="throw 1">';
  await page.getByLabel("Subgroup H").fill(markup);
  await expect(page.getByRole("alert")).not.toContainText("does not lie");
  await expect(page.getByLabel("Subgroup H")).toHaveValue(markup);
  await expect(page.locator("main img")).toHaveCount(0);
  await page.getByLabel("Subgroup H").fill("(1,2,3)");
  await expect(result(page)).toContainText("4 × 3 = 12");
  await page.goto(`./#${new URLSearchParams({ v: "1", topic: "cosets", view: markup })}`);
  await expect(page.getByRole("alert")).toContainText(markup);
});

test("the opening page fetches none of these topics", async ({ page }) => {
  const scripts: Promise<string>[] = [];
  page.on("response", (response) => {
    if (response.url().endsWith(".js") && response.url().startsWith("http"))
      scripts.push(response.text());
  });
  const hasDiagrams = async () => (await Promise.all(scripts)).join().includes("coset-title");
  await page.goto("./");
  await expect(button(page, "Play")).toBeVisible();
  expect(await hasDiagrams()).toBe(false);
  await openTopic(page, "orbits");
  expect(await hasDiagrams()).toBe(true);
});
