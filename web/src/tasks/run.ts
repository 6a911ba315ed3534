/** Runs each task in a worker of its own, so that ending the worker cancels it and frees all its memory. */

import type { FromWorker, ToWorker } from "./protocol.ts";
import { Refusal } from "./refusal.ts";
import { svgPainter } from "./svg-painter.ts";
import type { Tasks } from "./task.worker.ts";

export interface Watch {
  onProgress?: (share: number) => void;
  /** Aborting rejects the task with the signal's reason. */
  signal?: AbortSignal;
}

type Task<Name extends keyof Tasks> = Awaited<ReturnType<Tasks[Name]>>;

export function runTask<Name extends keyof Tasks>(
  task: Name,
  input: Parameters<Task<Name>>[0],
  { onProgress, signal }: Watch = {},
) {
  type Output = Awaited<ReturnType<Task<Name>>>;
  const worker = new Worker(new URL("./task.worker.ts", import.meta.url), { type: "module" });
  const send = (message: ToWorker, transfer: Transferable[] = []) => worker.postMessage(message, transfer);
  const paint = svgPainter();
  return new Promise<Output>((resolve, reject) => {
    signal?.throwIfAborted();
    signal?.addEventListener("abort", () => reject(signal.reason));
    worker.onerror = () => reject(new Error("The worker stopped, or could not be fetched."));
    worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
      if ("progress" in data) onProgress?.(data.progress);
      else if ("output" in data) resolve(data.output as Output);
      else if ("error" in data) reject(new Error(data.error));
      else
        paint(data.paint).then(
          (image) => send({ painted: image }, [image.data.buffer]),
          (error) =>
            send({
              painted: error instanceof Refusal ? error.message : "The browser could not draw an SVG.",
            }),
        );
    };
    send({ task, input });
  }).finally(() => worker.terminate());
}
