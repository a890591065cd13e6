import type { Page } from "@playwright/test";
import { expect, expectAccessible, PHONE, test } from "./fixtures";

const link = (topic: string, fields: Record<string, string> = {}) =>
  `./#${new URLSearchParams({ v: "1", topic, ...fields })}`;
const card = (page: Page, name: string) => page.getByRole("region", { name, exact: true });

async function expectAnswer(page: Page, answer: string) {
  await page.getByRole("button", { name: "Skip to the answer" }).click();
  await expect(card(page, "Answer")).toContainText(answer);
}

test("every reduction plays to its answer and counts its calls", async ({ page }) => {
  const graphs = { graph: "1-2-3-4-1", other: "a-c-b-d-a" };
  for (const [reduction, answer, calls] of [
    ["colours", "Isomorphic", 1],
    ["tower", "|Aut(X)| = 8", 20],
    ["degrees", "Isomorphic", 1],
    ["count", "8 isomorphisms", 7],
    ["find", "1 ↦ a, 2 ↦ c, 3 ↦ b, 4 ↦ d", 6],
    ["rigid", "Not rigid", 1],
    ["union", "Isomorphic", 1],
    ["pairs", "|Aut(X)| = 8", 1],
  ] as const) {
    await page.goto(link("reductions", { reduction, ...graphs }));
    await expectAnswer(page, answer);
    await expect(page.locator(".lab-meter")).toHaveText(String(calls));
  }
});

test("a link opens at its step, with the gadget drawn", async ({ page }) => {
  const graphs = { graph: "1-2; 1 [colour=2]", other: "a-b" };
  await page.goto(link("reductions", { reduction: "colours", ...graphs, step: "2" }));
  await expect(page.locator(".lab-leaf")).toHaveCount(5);
  await page.getByRole("button", { name: "Step back" }).click();
  await expect(page.locator(".lab-leaf")).toHaveCount(3);
  await expect(page).toHaveURL(/step=1$/);
});

test("markup in a label stays text", async ({ page }) => {
  await page.goto(link("matching", { graph: '"<i>a</i>"-b' }));
  await expectAnswer(page, "A perfect matching exists");
  await expect(page.locator(".caption")).toContainText("<i>a</i>");
  await expect(page.locator("main i")).toHaveCount(0);
});

test("a number past the limit is refused, and a mended one is tested", async ({ page }) => {
  await page.goto(link("primality", { number: "2^64" }));
  await expect(page.getByRole("alert")).toContainText("from 2 to 18446744073709551615");
  await page.getByLabel("Number N").fill("1,729");
  await expectAnswer(page, "7 × 13 × 19, a Carmichael number");
  await expect(card(page, "Results so far")).toContainText("Fermat: probably prime");
  await expect(card(page, "Error bounds")).toContainText("1/32");
});

for (const [topic, answer] of [
  ["reductions", "Isomorphic"],
  ["primality", "561 = 3 × 11 × 17"],
  ["matching", "A perfect matching exists"],
] as const) {
  test(`${topic} opens on an example that fits a phone`, async ({ page }) => {
    await page.setViewportSize(PHONE);
    await page.goto(link(topic));
    await expectAnswer(page, answer);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
    await expectAccessible(page);
  });
}
