import type { Request, Response } from "./bindings.js";

export type { Request, Response };

/**
 * Loads the engine. Browsers need this once before `solve`; Node does not.
 * `module` is the address or the bytes of cosetree_bg.wasm, or its compiled `WebAssembly.Module`.
 * By default it is the file beside this one.
 */
export function init(options?: { module?: string | object }): Promise<void>;

/** Loads the engine at once, from the bytes of cosetree_bg.wasm or its `WebAssembly.Module`. */
export function initSync(options: { module: object }): void;

/** Answers a request. A failure is returned in `error`, not thrown. */
export function solve(request: Request): Response;
