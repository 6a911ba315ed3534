import { demand } from "../error.js";

export interface Addresses {
  /** Of `snugpack/worker.js`. */
  worker?: string | URL;
  /** Of `snugpack/snugpack.wasm`. */
  wasm?: string | URL;
  /** Of `snugpack/nesting.wasm`, which only jobs with outlines or angles load. By default it lies beside `wasm`. */
  nesting?: string | URL;
}

export const FILES = { worker: "worker.js", wasm: "snugpack.wasm", nesting: "nesting.wasm" };

export const named: Addresses = {};

/**
 * Says where the package's files are, for a bundler that does not take them along. Call it before all
 * else. A string is an address relative to the page, or in Node a path.
 */
export function locateFiles({ worker, wasm, nesting }: Addresses): void {
  for (const address of [worker, wasm, nesting]) {
    demand(
      address === undefined || typeof address === "string" || address instanceof URL,
      "The address of a file must be a string or a URL.",
    );
  }
  Object.assign(named, worker && { worker }, wasm && { wasm }, nesting && { nesting });
}
