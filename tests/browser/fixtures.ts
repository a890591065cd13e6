import AxeBuilder from "@axe-core/playwright";
import { test as base, expect, type Page } from "@playwright/test";
import { serveFolder } from "./site-server";

export { expect };

export const DIST = new URL("../../dist/", import.meta.url);
export const OFFLINE_FILE = new URL("cosetree.html", DIST).href;
export const PHONE = { width: 390, height: 844 };

/**
 * `page.goto("./")` opens dist/site. Every test also fails on an uncaught error in the page, and
 * on a request to another host, which is stopped before it leaves.
 */
export const test = base.extend<object, { site: string }>({
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads dependencies from the pattern
    async ({}, use) => {
      const server = await serveFolder(new URL("site/", DIST));
      await use(server.url);
      server.close();
    },
    { scope: "worker" },
  ],
  baseURL: ({ site }, use) => use(site),
  context: async ({ context }, use) => {
    const faults: string[] = [];
    context.on("weberror", (error) => faults.push(String(error.error().stack ?? error.error())));
    await context.route(
      (url) => url.protocol.startsWith("http") && url.hostname !== "127.0.0.1",
      (route) => {
        faults.push(`a request to ${route.request().url()}`);
        return route.abort();
      },
    );
    await use(context);
    expect(faults).toEqual([]);
  },
});

/** Fails if axe finds anything serious on the page as it stands. */
export async function expectAccessible(page: Page): Promise<void> {
  const { violations } = await new AxeBuilder({ page }).analyze();
  const serious = violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
  expect(serious).toEqual([]);
}
