import { expect, expectAccessible, test } from "./fixtures";
import { answer, button, caption, groupBox, linkTo, openSearch, scrubber } from "./search-page";

const ENDLESS = linkTo({
  problem: "centralizer",
  group: "S30",
  element: "(1,2,3)",
  "opt.prune": "none",
});

test("a fault is underlined as it is typed, and mending it brings the answer", async ({ page }) => {
  await openSearch(page);
  await groupBox(page).fill("(1,2,3), (4,?)");
  await expect(page.locator(".field-mirror mark")).toHaveText("?");
  await expect(groupBox(page)).toHaveAttribute("aria-invalid", "true");
  await expect(page.getByText("Centralizer of order")).toBeHidden();
  await groupBox(page).fill("gap> G := Group((1,2,4), (5,6,8));");
  await expect(answer(page)).toContainText("Centralizer of order 9");
});

test("the page shows how it read digits without separators", async ({ page }) => {
  await openSearch(
    page,
    linkTo({ problem: "centralizer", group: "(1234), (12)", element: "(12)(34)" }),
  );
  await expect(page.getByText("Read as (1,2)(3,4)")).toBeVisible();
});

test("input past the limits is refused, and markup stays text", async ({ page }) => {
  await openSearch(page);
  for (const text of ["S1000000000", "[1..99999999999]", "<img src=x>"]) {
    await groupBox(page).fill("S3");
    await expect(answer(page)).toContainText("Searched");
    await groupBox(page).fill(text);
    await expect(page.getByRole("alert")).toBeVisible();
    await expect(groupBox(page)).toHaveValue(text);
  }
  await expect(page.locator("img")).toHaveCount(0);
});

test("every problem in the menu has a form that starts with an answer", async ({ page }) => {
  await openSearch(page);
  const menu = page.getByRole("combobox", { name: "Problem" });
  for (const label of await menu.locator("option").allTextContents()) {
    await menu.selectOption({ label });
    await expect(answer(page), label).toContainText(/Searched|Computed/);
  }
  await expectAccessible(page);
});

test("the trivial group has a tree of one node", async ({ page }) => {
  await openSearch(page, linkTo({ problem: "centralizer", group: "()", element: "(1,2)" }));
  await page.keyboard.press("End");
  await expect(caption(page)).toContainText("Done");
  await expect(answer(page)).toContainText("order 1");
});

test("an endless search still gives the answer, can be played, and stops", async ({ page }) => {
  await page.goto(ENDLESS);
  await expect(answer(page)).toContainText("all the pruning on");
  await expect(answer(page)).toContainText(/Searching: [\d,]+ nodes/);
  await button(page, "Step forward").click();
  await expect(scrubber(page)).toHaveValue("1");
  await button(page, "Stop").click();
  await expect(answer(page)).toContainText("Stopped after");
  await button(page, "All").click();
  await expect(answer(page)).toContainText("Searched");
});

test("a search past the budget records a later window on request", async ({ page }) => {
  await openSearch(
    page,
    linkTo({ problem: "centralizer", group: "A9", element: "(1,2,3)", "opt.prune": "none" }),
  );
  await button(page, "Record the next steps").click();
  await expect(page.locator(".reel-note")).toContainText(/steps 120,000 to/);
  await expect(scrubber(page)).toHaveValue("1");
  const sentence = await caption(page).textContent();
  await page.reload();
  await expect(caption(page)).toHaveText(sentence ?? "");
});

test("after an engine failure the page says so, keeps the input and works again", async ({
  page,
}) => {
  await page.route("**/*.wasm", (route) => route.abort());
  await page.goto(linkTo({ problem: "centralizer", group: "S5", element: "(1,2)" }));
  await expect(page.getByRole("alert")).toContainText("The engine failed");
  await expect(groupBox(page)).toHaveValue("S5");
  await page.unroute("**/*.wasm");
  await button(page, "Run again").click();
  await expect(answer(page)).toContainText("order 12");
});
