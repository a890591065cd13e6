import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import type { Page } from "@playwright/test";
import { expect, expectAccessible, test } from "./fixtures";
import { button, caption, linkTo, openSearch, scrubber } from "./search-page";

const hasTex = spawnSync("kpsewhich", ["tikz.sty"]).status === 0;

async function save(page: Page, format: string): Promise<string> {
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    button(page, format).click(),
  ]);
  const path = test.info().outputPath(download.suggestedFilename());
  await download.saveAs(path);
  return path;
}

/** The texts of an SVG file, as a strict XML parser reads them. */
const textsOf = (page: Page, path: string) =>
  page.evaluate(
    (source) => {
      const svg = new DOMParser().parseFromString(source, "image/svg+xml");
      if (svg.querySelector("parsererror")) throw new Error("not well-formed");
      return [...svg.querySelectorAll("text")].map((text) => text.textContent);
    },
    readFileSync(path, "utf8"),
  );

/** The share of a PNG file's pixels that are not white. */
const inkOf = (page: Page, path: string) =>
  page.evaluate(
    async (bytes) => {
      const image = Object.assign(new Image(), { src: `data:image/png;base64,${bytes}` });
      await image.decode();
      const pen = new OffscreenCanvas(200, 200).getContext("2d");
      pen?.drawImage(image, 0, 0, 200, 200);
      const data = pen?.getImageData(0, 0, 200, 200).data ?? new Uint8ClampedArray();
      return data.filter((value, at) => at % 4 === 0 && value < 240).length / 200 ** 2;
    },
    readFileSync(path, "base64"),
  );

async function openExport(page: Page, inputs: Record<string, string>) {
  await page.goto(linkTo(inputs));
  await button(page, "Go to the end").click();
  await expect(page.locator("main .spinner, [data-settled=false]")).toHaveCount(0);
  await button(page, "Export").click();
}

const PENTAGON = "a_1-b_2, b_2-é, é-α, α-Ж, Ж-a_1";

/** The inputs of a view, and some text that its main picture has. */
const VIEWS: Record<string, [Record<string, string>, string]> = {
  "a small tree": [{}, "image of 1"],
  "a tree in M24": [{ problem: "set-stabilizer", group: "M24", set: "{1,2,3,4,5,8,11,13}" }, "G"],
  graphs: [{ topic: "graphs", problem: "graph-automorphisms", graph: PENTAGON }, "a_1"],
  "an orbit": [{ topic: "orbits" }, "8"],
  "a reduction": [{ topic: "reductions" }, "a"],
  "a race": [{ topic: "race", problem: "centralizer", group: "S4", element: "(1,2)" }, "Node test"],
  cosets: [{ topic: "cosets" }, "(1,2,3,4)"],
  "a lifting": [{ topic: "p-groups" }, "G"],
  "two tables": [{ topic: "tables" }, "A"],
  "a black-box normalizer": [{ topic: "two-normalizers" }, "⟨ab⟩"],
  "Luks's recursion": [
    { problem: "set-stabilizer", group: "S3 wr C2", set: "{1,4}", "opt.method": "luks" },
    "1",
  ],
};

for (const [name, [inputs, text]] of Object.entries(VIEWS)) {
  test(`${name} can be saved as SVG and PNG, in light colours`, async ({ page }) => {
    await page.emulateMedia({ colorScheme: "dark" });
    await openExport(page, inputs);
    expect(await textsOf(page, await save(page, "SVG"))).toContain(text);
    const ink = await inkOf(page, await save(page, "PNG"));
    expect(ink).toBeGreaterThan(0.01);
    expect(ink).toBeLessThan(0.9);
    const menu = page.getByLabel("Picture to export");
    for (let index = 1; index < (await menu.locator("option").count()); index++) {
      await menu.selectOption({ index });
      expect(await textsOf(page, await save(page, "SVG"))).not.toEqual([]);
    }
  });

  test(`${name} can be saved as TikZ that compiles to one page`, async ({ page }) => {
    test.skip(!hasTex, "pdflatex with TikZ is not installed");
    await openExport(page, inputs);
    const path = await save(page, "TikZ");
    const options = { cwd: dirname(path), encoding: "utf8" } as const;
    const log = execFileSync("pdflatex", ["-halt-on-error", "-no-shell-escape", path], options);
    expect(log.replaceAll("\n", "")).toContain("(1 page,");
  });
}

test("the worked solution has every step, and is all that is printed", async ({ page }) => {
  await openSearch(page);
  for (let step = 0; step < 2; step++) await button(page, "Step forward").click();
  const said = await caption(page).locator("p").innerText();
  const last = Number(await scrubber(page).getAttribute("max"));
  await button(page, "Export").click();
  await page.getByRole("tab", { name: "Worked solution" }).click();
  const sheet = page.getByRole("article");
  await expect(sheet.getByRole("listitem")).toHaveCount(last + 1);
  await expect(sheet.getByRole("listitem").nth(2)).toContainText(said);
  await expect(sheet).toContainText("Element x(1,2,4)(5,6,8)");
  await expect(page.locator("input[type=range]")).toHaveValue("2");
  await expectAccessible(page);
  await page.emulateMedia({ media: "print" });
  await expect(page.locator("#app")).toBeHidden();
  await expect(page.locator(".printout img")).toBeVisible();
});

test("a long solution says what it leaves out, and other topics have solutions too", async ({
  page,
}) => {
  await openExport(page, { problem: "elements", group: "S6", "opt.prune": "none" });
  await page.getByRole("tab", { name: "Worked solution" }).click();
  await expect(page.getByRole("article")).toContainText(/\d+ steps left out here/);
  await page.goto("about:blank");
  await openExport(page, { topic: "schreier-sims", view: "build", group: "M11" });
  await page.getByRole("tab", { name: "Worked solution" }).click();
  await expect(page.getByRole("article").getByRole("listitem").last()).toContainText(/7.?920/);
});
