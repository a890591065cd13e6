import type { Page } from "@playwright/test";
import { expect, test } from "./fixtures";
import {
  answer,
  button,
  groupBox,
  LECTURE_GROUP,
  linkTo,
  openExample,
  openSearch,
  scrubber,
} from "./search-page";

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

const clipboard = (page: Page) => page.evaluate(() => navigator.clipboard.readText());

async function openFile(
  page: Page,
  file: string | { name: string; mimeType: string; buffer: Buffer },
) {
  const chooser = page.waitForEvent("filechooser");
  await button(page, "Open").click();
  await (await chooser).setFiles(file);
}

test("reload, Back and Forward lose nothing", async ({ page }) => {
  await openSearch(page);
  await scrubber(page).fill("4");
  await groupBox(page).fill("A8");
  await expect(answer(page)).toContainText("order 18");
  await scrubber(page).fill("9");
  await page.reload();
  await expect(scrubber(page)).toHaveValue("9");
  await openExample(page, "Conjugacy in Sym(5)");
  await expect(answer(page)).toContainText("6 solutions");
  await page.goBack();
  await expect(groupBox(page)).toHaveValue("A8");
  await expect(scrubber(page)).toHaveValue("9");
  await page.goBack();
  await expect(groupBox(page)).toHaveValue(LECTURE_GROUP);
  await expect(scrubber(page)).toHaveValue("4");
  await page.goForward();
  await expect(answer(page)).toContainText("order 18");
});

test("a copied link opens the same options at the same step", async ({ page, context }) => {
  await openSearch(page);
  await page.getByRole("checkbox", { name: "Subgroup K" }).check();
  await expect(page.locator(".ledger")).toContainText("K");
  await scrubber(page).fill("5");
  await button(page, "Copy link").click();
  const other = await context.newPage();
  await openSearch(other, await clipboard(page));
  await expect(other.getByRole("checkbox", { name: "Subgroup K" })).toBeChecked();
  await expect(scrubber(other)).toHaveValue("5");
});

test("a problem too long for a link survives a reload", async ({ page }) => {
  await openSearch(page);
  const group = `(1,2,4)(5,6,8) # ${"long ".repeat(25_000)}`;
  await groupBox(page).fill(group);
  await expect(answer(page)).toContainText("order 3");
  await page.reload();
  await expect(answer(page)).toContainText("order 3");
  await button(page, "Copy link").click();
  await expect(page.getByRole("status")).toContainText("too long for a link");
});

test("a saved file opens again", async ({ page }) => {
  await openSearch(page);
  await scrubber(page).fill("7");
  const saving = page.waitForEvent("download");
  await button(page, "Save").click();
  const saved = await (await saving).path();
  await openExample(page, "A set stabilizer in M11");
  await openFile(page, saved);
  await expect(groupBox(page)).toHaveValue(LECTURE_GROUP);
  await expect(scrubber(page)).toHaveValue("7");
});

test("a UTF-16 file of generators opens as the group", async ({ page }) => {
  await openSearch(page);
  const buffer = Buffer.from("\ufeff(1,2,4)\r\n(5,6,8)\r\n", "utf16le");
  await openFile(page, { name: "group.txt", mimeType: "text/plain", buffer });
  await expect(answer(page)).toContainText("order 9");
});

test("the answer copies as GAP input", async ({ page }) => {
  await openSearch(page, linkTo({ problem: "centralizer", group: "S3", element: "(1,2)" }));
  await button(page, "Copy for GAP").click();
  expect(await clipboard(page)).toBe("Group([ (1,2) ]);");
});

test("links from a later release say so", async ({ page }) => {
  await page.goto("./#v=2&topic=search");
  await expect(page.getByRole("status")).toContainText("newer cosetree");
  await page.goto("./#v=1&topic=unheard-of&group=S3");
  await expect(page.getByRole("alert")).toContainText("no topic called “unheard-of”");
});
