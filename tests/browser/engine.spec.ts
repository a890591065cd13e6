// The engine's client and the npm package on their own, without the page around them.
import { mkdirSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "../../www/node_modules/vite/dist/node/index.js";
import { DIST, expect, test } from "./fixtures";
import { serveFolder } from "./site-server";

declare const engine: typeof import("../../www/engine");

const BENCH = new URL("../../target/engine-bench/", import.meta.url);
const reel = { skip: 0, budget: 1000 };
const small = { problem: "centralizer", group: "S5", element: "(1,2)" } as const;
const endless = {
  ...small,
  group: "S20",
  strategy: { nodeTest: false, subgroup: false, partitions: false },
};
const inputs = { reel, small, endless };
let server: Awaited<ReturnType<typeof serveFolder>>;

test.beforeAll(async () => {
  const script = `import * as engine from "../../www/engine"; Object.assign(window, { engine });`;
  mkdirSync(BENCH, { recursive: true });
  writeFileSync(new URL("index.html", BENCH), `<script type="module">${script}</script>`);
  const configFile = fileURLToPath(new URL("../../www/vite.config.ts", import.meta.url));
  await build({ root: fileURLToPath(BENCH), configFile, logLevel: "warn" });
  server = await serveFolder(new URL("dist/", BENCH));
});
test.afterAll(() => server.close());

test("a run delivers its whole film before it finishes", async ({ page }) => {
  await page.goto(server.url);
  const film = await page.evaluate(async ({ small, reel }) => {
    const dispatches: unknown[] = [];
    await engine.run(small, reel, (dispatch) => dispatches.push(dispatch)).finished;
    return dispatches;
  }, inputs);
  expect(film.at(0)).toMatchObject({ kind: "stage", stage: { order: "120" } });
  expect(film.at(-1)).toMatchObject({ kind: "done", response: { order: "12" } });
});

test("an endless run holds nothing up, and can be cancelled", async ({ page }) => {
  await page.goto(server.url);
  const seen = await page.evaluate(async ({ small, endless, reel }) => {
    const long = engine.run(endless, reel, () => {});
    await engine.run(small, reel, () => {}).finished;
    const { error } = await engine.read({ ...small, group: "(1,2" });
    const root = await engine.inspectNode(small, []);
    const seeds = new Set(await Promise.all([1, 2, 3].map(engine.freshSeed)));
    long.cancel();
    const cancelled = await long.finished.catch((error) => error instanceof engine.Cancelled);
    return { field: error?.field, size: root?.size, seeds: seeds.size, cancelled };
  }, inputs);
  expect(seen).toEqual({ field: "group", size: "120", seeds: 3, cancelled: true });
});

test("cancelling a finished run spares the next one on its worker", async ({ page }) => {
  await page.goto(server.url);
  const second = await page.evaluate(async ({ small, reel }) => {
    const first = engine.run(small, reel, () => {});
    await first.finished;
    await engine.read(small);
    const second = engine.run(small, reel, () => {});
    first.cancel();
    return second.finished;
  }, inputs);
  expect(second).toEqual({ milliseconds: expect.any(Number) });
});

test("an inspection of an old request gives way to a new one", async ({ page }) => {
  await page.goto(server.url);
  const sizes = await page.evaluate(async ({ small, endless }) => {
    const views = [engine.inspectNode(endless, []), engine.inspectNode(small, [])];
    return (await Promise.all(views)).map((view) => view?.size);
  }, inputs);
  expect(sizes).toEqual([undefined, "120"]);
});

test("the engine works again after it failed to load, and after it threw", async ({ page }) => {
  const attempt = (budget: number) =>
    page.evaluate(
      ({ small, budget }) =>
        engine
          .run(small, { skip: 0, budget }, () => {})
          .finished.then(() => "finished")
          .catch((error) => error.name),
      { small, budget },
    );
  await page.route("**/*.wasm", (route) => route.fulfill({ status: 503 }));
  await page.goto(server.url);
  expect(await attempt(10)).toBe("EngineFailure");
  await page.unrouteAll();
  expect(await attempt(10)).toBe("finished");
  expect(await attempt(-1)).toBe("EngineFailure");
  expect(await attempt(10)).toBe("finished");
});

test("the npm package works in a browser", async ({ page }) => {
  const npm = await serveFolder(new URL("npm/", DIST));
  await page.route(npm.url, (route) => route.fulfill({ contentType: "text/html", body: "" }));
  await page.goto(npm.url);
  const answer = await page.evaluate(`import("./cosetree.js").then(async ({ init, solve }) => {
    await init();
    return solve({ problem: "order", group: "M11" });
  })`);
  npm.close();
  expect(answer).toEqual({ order: "7920" });
});
