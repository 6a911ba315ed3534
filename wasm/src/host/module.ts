import { SnugpackError } from "../error.js";
import { nodeModule } from "../node.js";
import type { EngineModule } from "../protocol.js";
import { FILES, named } from "./addresses.js";
import { pathOf } from "./paths.js";

const HEADER = [0, 97, 115, 109, 1, 0, 0, 0];
/** A module with a function type that returns a 128-bit vector. */
const USES_SIMD = [...HEADER, 1, 5, 1, 96, 0, 1, 123];
/** A module that declares an exception tag. */
const USES_EXCEPTIONS = [...HEADER, 1, 4, 1, 96, 0, 0, 13, 3, 1, 0, 0];

function missingFeature(): string | undefined {
  if (typeof WebAssembly !== "object") return "WebAssembly";
  if (!WebAssembly.validate(new Uint8Array(USES_SIMD))) return "WebAssembly SIMD";
  if (!WebAssembly.validate(new Uint8Array(USES_EXCEPTIONS))) return "WebAssembly exceptions";
  return undefined;
}

type ModuleFile = EngineModule["file"];

/** Bundlers find the two files by exactly these expressions. */
function urlOf(file: ModuleFile): string | URL {
  if (file === "wasm") return named.wasm ?? new URL("./snugpack.wasm", import.meta.url);
  if (named.nesting) return named.nesting;
  if (named.wasm) return `${named.wasm}`.replace(/[^/?#]*(?=[?#]|$)/, FILES.nesting);
  return new URL("./nesting.wasm", import.meta.url);
}

async function download(file: ModuleFile): Promise<BufferSource> {
  if (nodeModule) return nodeModule("node:fs/promises").readFile(pathOf(file, nodeModule));
  const url = urlOf(file);
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${response.status} for ${url}`);
  return response.arrayBuffer();
}

async function compile(file: ModuleFile): Promise<EngineModule> {
  const missing = missingFeature();
  if (missing) {
    throw new SnugpackError({
      code: "unsupported",
      message: `snugpack needs ${missing}, which this browser lacks or has switched off. Use a current Chrome, Edge, Firefox or Safari.`,
    });
  }
  try {
    return { file, code: await WebAssembly.compile(await download(file)) };
  } catch (error) {
    throw new SnugpackError({
      code: "load-failed",
      message: `The ${file === "wasm" ? "packing" : "nesting"} engine could not be loaded: ${error}`,
    });
  }
}

const compiled: { [File in ModuleFile]?: Promise<EngineModule> } = {};

/** Compiled once, so that all workers share its optimised code. A failure is tried again at the next call. */
export function engineModule(file: ModuleFile = "wasm"): Promise<EngineModule> {
  compiled[file] ??= compile(file).catch((error) => {
    compiled[file] = undefined;
    throw error;
  });
  return compiled[file];
}
