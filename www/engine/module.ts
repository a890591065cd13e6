import url from "./generated/cosetree_bg.wasm?url";

let compiled: Promise<WebAssembly.Module> | undefined;

/** The engine's code, compiled once for all workers. After a failure it is fetched again. */
export function engineModule(): Promise<WebAssembly.Module> {
  compiled ??= compile().catch((error: unknown) => {
    compiled = undefined;
    throw error;
  });
  return compiled;
}

async function compile(): Promise<WebAssembly.Module> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`The engine could not be fetched (HTTP ${response.status}).`);
  // Streaming insists on the right media type, which not every static host sends.
  return response.headers.get("Content-Type") === "application/wasm"
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}
