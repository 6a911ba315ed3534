import type { nodeModule } from "../node.js";
import { type Addresses, FILES, named } from "./addresses.js";

/**
 * Under Node: where the file was said to be, or beside this module. A bundler may have moved the module, and
 * then the file is that of the installed package. No name is a literal here, which bundlers would follow.
 */
export function pathOf(file: keyof Addresses, node: NonNullable<typeof nodeModule>): string {
  const { dirname, join, resolve } = node("node:path");
  const pathAt = (address: string | URL) =>
    `${address}`.startsWith("file:") ? node("node:url").fileURLToPath(address) : resolve(`${address}`);
  const address = named[file];
  if (address) return pathAt(address);
  if (file === "nesting" && named.wasm) return join(dirname(pathAt(named.wasm)), FILES.nesting);

  // A CommonJS bundle has no import.meta.
  const here = pathAt(import.meta.url ?? __filename);
  // Both must be there, since a program may have a worker.js of its own.
  const beside = (name: string) => join(dirname(here), name);
  if ([FILES.worker, FILES.wasm, FILES[file]].map(beside).every(node("node:fs").existsSync))
    return beside(FILES[file]);
  try {
    return node("node:module").createRequire(here).resolve(`snugpack/${FILES[file]}`);
  } catch {
    throw new Error(`${FILES[file]} is neither beside ${here} nor installed. Name it with locateFiles.`);
  }
}
