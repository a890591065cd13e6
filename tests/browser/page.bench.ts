// Prints the page's figures for docs/speed.md. It fails only if the page does not work.

import { readFile } from "node:fs/promises";
import { loadavg } from "node:os";
import { gzipSync } from "node:zlib";
import type { Page } from "@playwright/test";
import { DIST, expect, test } from "./fixtures";
import { answer, button, linkTo, openSearch, scrubber } from "./search-page";

const everyLeafOf = (group: string) =>
  linkTo({ problem: "centralizer", group, element: "(1,2,3)", "opt.prune": "none" });
const quantile = (values: number[], part: number) =>
  values.toSorted((a, b) => a - b)[Math.floor(part * values.length)] ?? Number.NaN;

test.beforeEach(() => console.log(`load average: ${loadavg()[0]?.toFixed(1)}`));

test("first picture", async ({ browser, site }) => {
  const times: number[] = [];
  const files = new Set<string>();
  for (let round = 0; round < 7; round++) {
    const page = await browser.newPage();
    page.on(
      "request",
      (request) =>
        request.url().startsWith(site) &&
        files.add(request.url().slice(site.length) || "index.html"),
    );
    await page.goto(site, { waitUntil: "commit" });
    // The canvas leaves its default width when the tree is first painted on it.
    const painted = await page.waitForFunction(
      () =>
        (document.querySelector<HTMLCanvasElement>(".tree-canvas")?.width ?? 0) > 300 &&
        performance.now(),
    );
    times.push(Number(await painted.jsonValue()));
    await page.close();
  }
  let bytes = 0;
  for (const file of files) bytes += gzipSync(await readFile(new URL(`site/${file}`, DIST))).length;
  console.log(
    `first picture: median ${quantile(times, 0.5).toFixed(0)} ms, after ${Math.round(bytes / 1000)} KB gzipped`,
  );
});

/** The gaps between frames over three seconds, with the tree dragged `drag` pixels in each. */
function frames(page: Page, drag: number): Promise<number[]> {
  return page.locator(".tree-canvas").evaluate(async (canvas, drag) => {
    const mouse = (type: string, clientX: number) =>
      drag &&
      canvas.dispatchEvent(
        new MouseEvent(type, { clientX, clientY: 300, bubbles: true, view: window }),
      );
    const gaps: number[] = [];
    const start = await new Promise(requestAnimationFrame);
    mouse("mousedown", 0);
    for (let before = start; before < start + 3000; ) {
      mouse("mousemove", gaps.length * drag);
      const now = await new Promise(requestAnimationFrame);
      gaps.push(now - before);
      before = now;
    }
    mouse("mouseup", gaps.length * drag);
    return gaps;
  }, drag);
}

test("frames on a tree of over 100,000 nodes", async ({ page }) => {
  await openSearch(page, everyLeafOf("S8 x C2"));
  const devtools = await page.context().newCDPSession(page);
  // Processor time says what a frame costs even when the machine is busy with other work.
  await devtools.send("Performance.enable", { timeDomain: "threadTicks" });
  const busy = async () => {
    const { metrics } = await devtools.send("Performance.getMetrics");
    return 1000 * (metrics.find(({ name }) => name === "TaskDuration")?.value ?? Number.NaN);
  };
  const report = async (what: string, drag: number) => {
    const before = await busy();
    const gaps = await frames(page, drag);
    const cost = ((await busy()) - before) / gaps.length;
    console.log(
      `${what}: median ${quantile(gaps, 0.5).toFixed(1)} ms, 95th percentile ${quantile(gaps, 0.95).toFixed(1)} ms, ${cost.toFixed(1)} ms of the main thread each`,
    );
  };
  await scrubber(page).fill("105000");
  await report("panning, close up", 12);
  await page.getByLabel("Speed").selectOption("500");
  await button(page, "Play").click();
  await report("playing at 500×, close up", 0);
  await button(page, "Show the whole tree").click();
  await report("playing at 500×, whole tree", 0);
  for (let times = 0; times < 3; times++) await button(page, "Zoom in").click();
  await report("panning while playing, a quarter of the tree", 4);
  await expect(button(page, "Pause")).toBeVisible();
});

test("memory of a search of over a million nodes", async ({ page, browser }) => {
  test.skip(process.platform !== "linux", "it reads the peak from /proc");
  await openSearch(page, everyLeafOf("S9 x C2"));
  await page.keyboard.press("End");
  const { processInfo } = await (await browser.newBrowserCDPSession()).send(
    "SystemInfo.getProcessInfo",
  );
  let peak = 0;
  for (const { id } of processInfo.filter(({ type }) => type === "renderer")) {
    const status = await readFile(`/proc/${id}/status`, "utf8").catch(() => "");
    peak = Math.max(peak, Number(status.match(/VmHWM:\s*(\d+)/)?.[1] ?? 0));
  }
  const effort = await answer(page).locator(".answer-effort").textContent();
  console.log(
    `${effort}: peak ${Math.round(peak / 1024)} MB in the tab's process, workers included`,
  );
});
