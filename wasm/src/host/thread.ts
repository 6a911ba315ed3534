import type { Worker as NodeWorker } from "node:worker_threads";
import { SnugpackError } from "../error.js";
import { nodeModule } from "../node.js";
import type { EngineModule, FromWorker, ToWorker } from "../protocol.js";
import { named } from "./addresses.js";
import { pathOf } from "./paths.js";

export interface Listener {
  onMessage(message: FromWorker): void;
  /** The thread has been ended by then. */
  onDeath(error: SnugpackError): void;
}

/** A Web Worker, or a worker thread of Node, with the engine in it. */
export class Thread {
  alive = true;
  private listener?: Listener;
  private readonly worker: Worker | NodeWorker;

  constructor(readonly module: EngineModule) {
    if (nodeModule) {
      // The program's own flags, such as --eval, are not for the worker.
      this.worker = new (nodeModule("node:worker_threads").Worker)(pathOf("worker", nodeModule), {
        execArgv: [],
      })
        .on("message", (message) => this.receive(message))
        .on("error", (error) => this.lose(error.message))
        .on("exit", () => this.lose("it has ended"));
    } else {
      // Bundlers find the worker by exactly the second expression.
      const worker = named.worker
        ? new Worker(named.worker, { type: "module" })
        : new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
      worker.onmessage = ({ data }) => this.receive(data);
      worker.onerror = (event) => {
        event.preventDefault();
        this.lose(event.message || "its script could not be loaded");
      };
      this.worker = worker;
    }
    this.send({ type: "load", module });
    this.listen(undefined);
  }

  send(message: ToWorker): void {
    this.worker.postMessage(message);
  }

  /** A thread with no listener is idle, and does not keep Node from exiting. */
  listen(listener: Listener | undefined): void {
    this.listener = listener;
    if ("ref" in this.worker) this.worker[listener ? "ref" : "unref"]();
  }

  end(): void {
    this.alive = false;
    this.listen(undefined);
    this.worker.terminate();
  }

  private receive(message: FromWorker): void {
    // After a trap or a failed allocation, the engine's memory cannot be trusted.
    if (message.type === "error" && message.error.code === "worker-failed") this.die(message.error.message);
    else this.listener?.onMessage(message);
  }

  private lose(cause: string): void {
    this.die(`A worker failed: ${cause}`);
  }

  private die(message: string): void {
    const { listener } = this;
    this.end();
    listener?.onDeath(new SnugpackError({ code: "worker-failed", message }));
  }
}
