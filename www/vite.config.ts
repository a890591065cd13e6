import { viteSingleFile } from "vite-plugin-singlefile";
import { defineConfig } from "vitest/config";

// `--mode offline` folds everything, on-demand views and the engine included, into one HTML file.
export default defineConfig(({ mode }) => ({
  base: "./",
  plugins: mode === "offline" ? [viteSingleFile()] : [],
  // Chromium refuses module workers on a page opened from file://.
  worker: { format: "iife" },
  build: { target: "es2022", emptyOutDir: true },
  server: { host: "127.0.0.1" },
  preview: { host: "127.0.0.1" },
}));
