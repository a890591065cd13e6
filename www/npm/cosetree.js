// The npm package's public face. `cargo xtask dist` puts it beside the generated bindings.
import * as bindings from "./bindings.js";

// Reached without an import, so that bundlers for browsers see nothing of Node.
const fs = globalThis.process?.getBuiltinModule?.("node:fs");
const moduleUrl = () => new URL("./cosetree_bg.wasm", import.meta.url);
let ready = false;

export async function init({ module } = {}) {
  if (ready) return;
  const source = module ?? fs?.readFileSync(moduleUrl()) ?? moduleUrl();
  await bindings.default({ module_or_path: source });
  ready = true;
}

export function initSync({ module }) {
  bindings.initSync({ module });
  ready = true;
}

export function solve(request) {
  if (!ready) {
    if (!fs) throw new Error("cosetree is not loaded: call `await init()` before `solve`.");
    initSync({ module: fs.readFileSync(moduleUrl()) });
  }
  let json;
  try {
    json = JSON.stringify(request) ?? "null";
  } catch (error) {
    return { error: { message: `The request is not JSON data: ${error.message}` } };
  }
  try {
    return bindings.solve(json);
  } catch (error) {
    // A trap leaves the instance's stack and heap in disorder, so start again with a new one.
    bindings.__wbg_reset_state();
    return { error: { message: `The engine failed, perhaps for lack of memory: ${error}` } };
  }
}
