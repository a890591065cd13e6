import classroom from "./generated/classroom_bg.wasm?url";
import methods from "./generated/methods_bg.wasm?url";
import search from "./generated/search_bg.wasm?url";

const URLS = { search, classroom, methods };
type Part = keyof typeof URLS;

const compiled = new Map<Part, Promise<WebAssembly.Module>>();

/** A part of the engine, compiled once for all workers. After a failure it is fetched again. */
export function engineModule(part: Part): Promise<WebAssembly.Module> {
  const module =
    compiled.get(part) ??
    compile(URLS[part]).catch((error: unknown) => {
      compiled.delete(part);
      throw error;
    });
  compiled.set(part, module);
  return module;
}

async function compile(url: string): Promise<WebAssembly.Module> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`The engine could not be fetched (HTTP ${response.status}).`);
  // Streaming insists on the right media type, which not every static host sends.
  return response.headers.get("Content-Type") === "application/wasm"
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}
