import type { Page } from "@playwright/test";
import { expect, expectAccessible, OFFLINE_FILE, PHONE, test } from "./fixtures";

/** A stored link: it must open in every later release. */
const LINK =
  "#v=1&topic=race&problem=centralizer&group=S5&element=(1,2,3)&opt.lane1=none&opt.lane2=nodeTest&opt.base2=4,5&opt.lane3=all&opt.seconds=300";

const lane = (page: Page, name: string) => page.getByRole("region", { name: `Lane ${name}` });
const counts = (page: Page, within = ".lane-count") =>
  page
    .locator(`${within} data`)
    .evaluateAll((all) => all.map((one) => Number(one.getAttribute("value"))));

async function finish(page: Page) {
  await page.getByRole("button", { name: "Compute again" }).waitFor();
  await page.getByRole("button", { name: "Go to the end" }).click();
}

test("the lanes keep one clock, and end on the same answer", async ({ page }) => {
  await page.goto(`./${LINK}&step=1`);
  await expect.poll(() => counts(page)).toEqual([2, 2, 2]);
  await expect(page.getByLabel("Base of lane B")).toHaveValue("4,5");
  await page.getByRole("button", { name: "Play" }).click();
  await expect(page.locator(".lane-status")).toContainText(["order 6", "order 6", "order 6"]);
  const [leaves = 0, tested = 0, refined = 0] = await counts(page);
  expect(leaves).toBe(1 + 5 + 20 + 60 + 120);
  expect(tested).toBeLessThan(leaves);
  expect(refined).toBeLessThan(tested);
  expect(await counts(page, ".node-bars")).toEqual([leaves, tested, refined]);
  await expect(lane(page, "C")).toContainText("1st");
  await expect(page.locator(".caption")).toContainText(`C has the answer after ${refined} nodes`);
  await expectAccessible(page);
});

for (const prune of ["nodeTest,subgroup", "partitions", "all"]) {
  test(`a lane counts the nodes that the engine counts, with ${prune}`, async ({
    page,
    context,
  }) => {
    const problem = "problem=normalizer&group=M11&subgroup=(1,2,3)(4,5,6)";
    await page.goto(`./#v=1&topic=race&${problem}&opt.lane1=${prune}&opt.seconds=300`);
    await finish(page);
    const [nodes] = await counts(page);
    const search = await context.newPage();
    await search.goto(`./#v=1&topic=search&${problem}&opt.prune=${prune}`);
    const digits = String(nodes).split("").join("\\s?");
    await expect(search.locator(".answer")).toContainText(new RegExp(`Searched ${digits} node`));
  });
}

test("lanes can be changed, added and removed, and survive a reload", async ({ page }) => {
  await page.goto(`./${LINK}`);
  await page.getByRole("button", { name: "Add a lane" }).click();
  await expect(page.getByRole("button", { name: "Add a lane" })).toBeDisabled();
  await page.getByLabel("Strategy of lane D").selectOption("Node test, fitted base");
  await page.getByRole("button", { name: "Remove lane A" }).click();
  await expect(page).toHaveURL(/opt\.lane1=nodeTest&/);
  await page.reload();
  await expect(page.locator(".lane option:checked")).toHaveText([
    "Node test",
    "All the pruning",
    "Node test, fitted base",
  ]);
  await expect(page.getByLabel("Base of lane A")).toHaveValue("4,5");
  await expect(page.getByLabel("Base of lane B")).toHaveValue("");
});

test("a faulty base is reported in its own lane", async ({ page }) => {
  await page.goto(`./${LINK}`);
  await page.getByLabel("Base of lane C").fill("1, (");
  await expect(lane(page, "C").getByRole("alert")).toBeVisible();
  await expect(page.getByRole("alert")).toHaveCount(1);
  await page.getByLabel("Base of lane C").fill("1, 2");
  await finish(page);
  await expect(lane(page, "C")).toContainText("order 6");
});

test("a hopeless lane is stopped, with a forecast", async ({ page }) => {
  await page.goto(
    "./#v=1&topic=race&problem=centralizer&group=S25&element=(1,2)&opt.lane1=none&opt.lane2=all",
  );
  await finish(page);
  await expect(lane(page, "A")).toContainText(/Needs about .* years/);
  await expect(page.locator(".caption")).toContainText("A has none after");
});

test("a good base beats a bad one a hundred times over", async ({ page }) => {
  await page.goto("./#v=1&topic=race");
  await page.getByRole("button", { name: "Examples" }).click();
  await page.getByRole("button", { name: "A good base and a bad one" }).click();
  await page.getByLabel("Stop unfinished lanes after").selectOption("300");
  await finish(page);
  const [bad = 0, , good = Infinity] = await counts(page);
  expect(bad).toBeGreaterThan(100 * good);
});

test("a race works offline, on a phone and in the dark", async ({ page }) => {
  await page.setViewportSize(PHONE);
  await page.emulateMedia({ colorScheme: "dark" });
  await page.goto(OFFLINE_FILE + LINK);
  await finish(page);
  await expect(lane(page, "A")).toContainText("order 6");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
  await expectAccessible(page);
});
