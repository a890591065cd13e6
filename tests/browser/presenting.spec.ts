import type { Page } from "@playwright/test";
import jsQR from "jsqr";
import { expect, expectAccessible, test } from "./fixtures";
import { button, caption, groupBox, linkTo, openSearch, scrubber } from "./search-page";

const typeSize = (page: Page) =>
  caption(page)
    .locator("p")
    .evaluate((text) => Number.parseFloat(getComputedStyle(text).fontSize));

async function scan(page: Page): Promise<string | undefined> {
  const SIDE = 400;
  const pixels = await page.getByRole("img", { name: "QR code" }).evaluate(async (svg, side) => {
    const image = new Image();
    image.src = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(svg))}`;
    await image.decode();
    const pen = new OffscreenCanvas(side, side).getContext("2d");
    pen?.drawImage(image, 0, 0, side, side);
    return Array.from(pen?.getImageData(0, 0, side, side).data ?? [], (byte) =>
      String.fromCharCode(byte),
    ).join("");
  }, SIDE);
  return jsQR(Uint8ClampedArray.from(Buffer.from(pixels, "latin1")), SIDE, SIDE)?.data;
}

test("presenting fills the screen, obeys a clicker and shows the link as a QR code", async ({
  page,
}) => {
  await openSearch(page);
  const before = await typeSize(page);
  await button(page, "Present").click();
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  expect(await typeSize(page)).toBeGreaterThan(1.2 * before);
  await expect(button(page, "Play")).toBeInViewport({ ratio: 1 });
  for (const key of ["PageDown", "PageDown", "PageDown", "PageUp"]) await page.keyboard.press(key);
  await expect(scrubber(page)).toHaveValue("2");

  await page.getByRole("button", { name: /Edit/ }).click();
  await groupBox(page).focus();
  await page.keyboard.press("PageDown");
  await expect(scrubber(page)).toHaveValue("3");

  await page.keyboard.press("q");
  await expect(page).toHaveURL(/step=3$/);
  expect(await scan(page)).toBe(page.url());
  await expectAccessible(page);
  await button(page, "Stop presenting").click();
  await expect(button(page, "Present")).toBeVisible();
  expect(await typeSize(page)).toBe(before);
  await expect(scrubber(page)).toHaveValue("3");
});

test("a link too long for a QR code is refused in words", async ({ page }) => {
  await openSearch(page, linkTo({ problem: "elements", group: `${"(1,2),".repeat(600)}(1,2,3)` }));
  await button(page, "Present").click();
  await button(page, "QR code").click();
  await expect(page.getByRole("alert")).toContainText("a QR code holds 2953");
});

test("the code to embed gives a frame that plays from the same step", async ({ page }) => {
  await openSearch(page);
  await button(page, "Step forward").click();
  await button(page, "Export").click();
  await page.getByRole("tab", { name: "Embed" }).click();
  const code = await page.getByLabel("Code to embed").inputValue();
  await page.route("**/notes.html", (route) =>
    route.fulfill({ contentType: "text/html", body: `<div style="width: 720px">${code}</div>` }),
  );
  await page.goto("./notes.html");
  const entries = await page.evaluate(() => history.length);
  const frame = page.frameLocator("iframe");
  await frame.getByRole("button", { name: "Step forward" }).click();
  await expect(frame.getByRole("slider", { name: "Step" })).toHaveValue("2");
  await expect(frame.getByRole("button", { name: "Examples" })).toHaveCount(0);
  await expect(frame.getByRole("link")).toHaveAttribute("href", /\/#v=1.*step=2$/);
  expect(await frame.locator("html").evaluate((root) => root.scrollHeight)).toBe(600);
  await frame.getByRole("button", { name: /Edit/ }).click();
  await frame.getByLabel("Group G").fill("S8");
  await expect(frame.locator(".ledger")).toContainText("40,320");
  expect(await page.evaluate(() => history.length)).toBe(entries);
});

test("the first picture fetches none of the teaching code", async ({ page }) => {
  const fetched: string[] = [];
  page.on("request", (request) => fetched.push(request.url()));
  await openSearch(page);
  const teaching = () =>
    fetched.filter((url) => /\/(presenter|embed|export|predict|lessons|panel|qr-code)-/.test(url));
  expect(teaching()).toEqual([]);
  await button(page, "Export").click();
  await expect.poll(teaching).not.toEqual([]);
});
