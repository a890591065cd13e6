import type { Page } from "@playwright/test";
import { expect } from "./fixtures";

export const LECTURE_GROUP = "(1,3,5,7)(2,4,6,8), (1,3,8)(4,5,7)";

/** The address of a search, relative to the site. */
export const linkTo = (inputs: Record<string, string>) =>
  `./#${new URLSearchParams({ v: "1", topic: "search", ...inputs })}`;

export const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
export const answer = (page: Page) => page.getByRole("region", { name: "Answer" });
export const caption = (page: Page) => page.locator(".caption");
export const scrubber = (page: Page) => page.getByRole("slider", { name: "Step" });
export const groupBox = (page: Page) => page.getByLabel("Group G");

/** Opens the page, and waits until the search is over and its tree is up. */
export async function openSearch(page: Page, address = "./") {
  await page.goto(address);
  await expect(answer(page)).toContainText("Searched");
}

export async function openExample(page: Page, title: string) {
  await button(page, "Examples").click();
  await page.getByRole("dialog").getByText(title, { exact: true }).click();
}

/** The terms of the bar that accounts for the group. */
export async function ledger(page: Page): Promise<bigint[]> {
  const terms = page.locator(".ledger data");
  return (
    await terms.evaluateAll((all) => all.map((term) => term.getAttribute("value") ?? ""))
  ).map(BigInt);
}

/** The canvas's pixels, once they have stopped changing. */
export async function picture(page: Page): Promise<string> {
  const read = () =>
    page.locator(".tree-canvas").evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
  let [before, now] = ["", await read()];
  while (now !== before) {
    await page.waitForTimeout(200);
    [before, now] = [now, await read()];
  }
  return now;
}
