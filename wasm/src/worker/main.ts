import { SnugpackError } from "../error.js";
import { nodeModule } from "../node.js";
import type { FromWorker, ToWorker } from "../protocol.js";
import { callsOf } from "./calls.js";
import { type Engine, loadEngine } from "./engine.js";
import { Lane } from "./lane.js";

/** Node's port has the same two methods as a browser worker's global scope. */
const port = (nodeModule?.("node:worker_threads").parentPort ?? globalThis) as unknown as MessagePort;

function buffersIn(value: unknown): ArrayBuffer[] {
  if (ArrayBuffer.isView(value)) return [value.buffer as ArrayBuffer];
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(buffersIn) : [];
}

const send = (message: FromWorker) => port.postMessage(message, buffersIn(message));

let loading: Promise<Engine>;
let lane: Lane | undefined;

async function handle(message: ToWorker): Promise<void> {
  if (message.type === "load") loading = loadEngine(message.module);
  const engine = await loading;
  switch (message.type) {
    case "call": {
      const call = callsOf(engine)[message.name] as (...args: unknown[]) => unknown;
      return send({ type: "result", id: message.id, value: await call(...message.args) });
    }
    case "start":
      lane = new Lane(engine);
      return lane.search(message, (report) => send({ type: "report", ...report }));
    case "findings":
      return lane?.learn(message);
    case "stop":
      return lane?.stop();
  }
}

port.addEventListener("message", ({ data }: MessageEvent<ToWorker>) => {
  handle(data).catch((error: unknown) => {
    const details =
      error instanceof SnugpackError
        ? { ...error, message: error.message }
        : { code: "worker-failed", message: `A worker failed: ${error}` };
    send({ type: "error", id: data.type === "call" ? data.id : undefined, error: details });
  });
});
