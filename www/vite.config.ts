import type { Plugin } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";
import { defineConfig } from "vitest/config";

/** Has the browser fetch the engine beside the script, and not after it. */
const preloadEngine: Plugin = {
  name: "preload-engine",
  transformIndexHtml: (_html, { bundle = {} }) =>
    Object.keys(bundle)
      .filter((file) => /search_bg.*\.wasm$/.test(file))
      .map((file) => ({
        tag: "link",
        attrs: { rel: "preload", as: "fetch", crossorigin: true, href: `./${file}` },
        injectTo: "head",
      })),
};

/** The first picture comes in a few files, however many on-demand views share their modules. */
const groups = [
  { name: "shell", tags: ["$initial" as const], priority: 1 },
  { name: "search", test: /app[\\/]search[\\/]index\.ts$/ },
];

// `--mode offline` folds everything, on-demand views and the engine included, into one HTML file.
export default defineConfig(({ mode }) => ({
  base: "./",
  plugins: [mode === "offline" ? viteSingleFile() : preloadEngine],
  // Chromium refuses module workers on a page opened from file://.
  worker: { format: "iife" },
  build: {
    target: "es2022",
    emptyOutDir: true,
    rolldownOptions: mode === "offline" ? {} : { output: { codeSplitting: { groups } } },
  },
  server: { host: "127.0.0.1" },
  preview: { host: "127.0.0.1" },
}));
