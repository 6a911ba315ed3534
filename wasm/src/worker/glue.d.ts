/** What Emscripten makes of bindings.cpp. The build gives it this name. */
declare module "snugpack-engine" {
  export default function createEngine(options: {
    instantiateWasm(imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void): object;
  }): Promise<object>;
}

/** The same of run_bindings.cpp alone, with the engine that nests outlines. */
declare module "snugpack-nesting" {
  export { default } from "snugpack-engine";
}
