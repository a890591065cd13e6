import { readdirSync } from "node:fs";
import type { Page } from "@playwright/test";
import { expect, expectAccessible, PHONE, test } from "./fixtures";
import { button, caption, groupBox, openSearch, scrubber } from "./search-page";

const LESSONS = readdirSync(new URL("../../www/lessons/", import.meta.url))
  .sort()
  .map((file) => file.replace(/^\d+-|\.json$/g, ""));

const panel = (page: Page) => page.getByRole("complementary", { name: "Lesson" });
const mark = (page: Page) => panel(page).getByRole("status");
const linkToLesson = (lesson: string) =>
  `./#${new URLSearchParams({ v: "1", topic: "lessons", lesson })}`;

async function reply(page: Page, text: string) {
  if (text === "Yes" || text === "No") return button(page, text).click();
  await page.getByLabel("Your answer").fill(text);
  await page.getByLabel("Your answer").press("Enter");
}

/** A wrong answer and the right one. Counts of work are read off the view, as a student would. */
const REPLIES: Record<string, [string, string | ((page: Page) => Promise<string>)]> = {
  orbits: ["1, 2, 3", "{5 4 3 2 1}"],
  stabilizers: ["8", "3"],
  cosets: ["3", "8"],
  chains: ["24", "4"],
  "schreier-sims": ["120", "60"],
  sifting: ["Yes", "No"],
  tree: ["24", "9"],
  pruning: [
    "24",
    async (page) =>
      (await page
        .locator(".ledger li", { hasText: "tested" })
        .locator("data")
        .getAttribute("value")) ?? "",
  ],
  conjugacy: ["1", "6"],
  base: [
    "1000",
    async (page) => {
      await page.getByLabel("Fitted base").check();
      await expect(page.locator(".saving")).toContainText("was");
      return (await page.locator(".saving b").innerText()).replace(" nodes", "");
    },
  ],
  subgroup: ["(1,2)", "(2 3 5 4)"],
  graphs: ["4", "8"],
  reductions: ["No", "Yes"],
  partitions: ["144", "288"],
  "p-groups": ["8", "24"],
  tables: ["21", "168"],
  "two-normalizers": ["16", "384"],
};

for (const [at, id] of LESSONS.entries()) {
  test(`the lesson ${id} plays to its end, and its question is marked`, async ({ page }) => {
    const [wrong, right] = REPLIES[id];
    await page.goto(linkToLesson(id));
    await expect(panel(page)).toContainText(`Lesson ${at + 1} of ${LESSONS.length}`);
    await expect(panel(page)).not.toContainText("$");
    await page.getByLabel("Speed").selectOption("500");
    const predicting = id === "pruning";
    if (predicting) await expect(page.getByRole("region", { name: "Predict" })).toBeVisible();
    await button(page, "Play").click();
    while (predicting && !(await button(page, "Replay").isVisible()))
      await page.keyboard.press("PageDown");
    await expect(button(page, "Replay")).toBeVisible();
    expect(Number(await scrubber(page).inputValue())).toBeGreaterThan(1);
    await expect(caption(page).locator("p")).not.toBeEmpty();

    await reply(page, wrong);
    await expect(mark(page)).toContainText("Not quite.");
    await reply(page, typeof right === "string" ? right : await right(page));
    await expect(mark(page)).toContainText("Right.");
    if (at + 1 === LESSONS.length) return;
    await button(page, "Next lesson").click();
    await expect(panel(page)).toContainText(`Lesson ${at + 2} of`);
  });
}

test("the answer follows the student's own group, also after a reload", async ({ page }) => {
  await openSearch(page);
  await button(page, "Lessons").click();
  await page.getByRole("button", { name: /Orbit and stabilizer/ }).click();
  await groupBox(page).fill("M24");
  await page.reload();
  await reply(page, "three");
  await expect(mark(page)).toContainText("whole number");
  await reply(page, "3");
  await button(page, "Show the answer").click();
  await expect(mark(page)).toContainText("10,200,960");
  await reply(page, "10 200 960");
  await expect(mark(page)).toContainText("Right.");
  await expectAccessible(page);
  await groupBox(page).fill("(1,2");
  await reply(page, "3");
  await expect(mark(page)).toContainText("does not fit the inputs");
  await page.getByLabel("Point", { exact: true }).fill("");
  await reply(page, "3");
  await expect(mark(page)).toContainText("needs the box “point”");
});

const MARKUP = '<img src=x onerror="throw 1"><b>bold</b>';
const OWN = JSON.stringify({
  format: "cosetree-lesson",
  version: 1,
  title: MARKUP,
  text: [MARKUP],
  view: { topic: "orbits", fields: { view: "blocks", group: "(1,2,3,4,5,6)" } },
  question: {
    text: `Is $group primitive? ${MARKUP}`,
    request: { problem: "blocks", group: "$group" },
    answer: "primitive",
    afterwards: MARKUP,
  },
});

async function openFile(page: Page, text: string) {
  const choosing = page.waitForEvent("filechooser");
  await button(page, "Open").click();
  const buffer = Buffer.from(text);
  await (await choosing).setFiles({ name: "mine.json", mimeType: "application/json", buffer });
}

test("a lecturer's file opens, travels in a link, and shows markup as text", async ({
  page,
  context,
}) => {
  await openSearch(page);
  await openFile(page, `\ufeff${OWN}`);
  await expect(panel(page).getByRole("heading")).toHaveText(MARKUP);
  const student = await context.newPage();
  await student.setViewportSize(PHONE);
  await student.goto(page.url());
  await reply(student, "No");
  await expect(mark(student)).toHaveText(`Right.${MARKUP}`);
  await expect(panel(student).locator("img")).toHaveCount(0);
  expect(await student.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
});

test("a faulty file opens in the editor, where it can be mended", async ({ page }) => {
  await openSearch(page);
  const faulty = OWN.replace('"orbits"', '"orbitz"');
  await openFile(page, faulty);
  await expect(page.getByRole("alert")).toContainText("view.topic");
  await expect(page.getByLabel("Lesson file")).toHaveValue(faulty);
  await page.getByLabel("Lesson file").fill(OWN);
  await button(page, "Try the lesson").click();
  await expect(panel(page)).toContainText("Is (1,2,3,4,5,6) primitive?");
});

test("a link may name a file on the page's own site, and on no other", async ({ page }) => {
  await page.route("**/week1.json", (route) => route.fulfill({ body: OWN }));
  await page.goto(linkToLesson("week1.json"));
  await expect(panel(page)).toContainText("primitive?");
  await page.goto(linkToLesson("data:,other.json"));
  await expect(page.getByRole("alert")).toContainText("only from the site");
  await page.goto(linkToLesson("nonesuch"));
  await expect(page.getByRole("alert")).toContainText("no lesson called “nonesuch”");
});
