/** Has a worker paint the pieces, when they are too many to paint within a frame. */
import type { JobColumns } from "snugpack/unstable";
import type { Pieces } from "./pieces.ts";
import type { Spread } from "./spread.ts";
import type { Size, View } from "./view.ts";

export interface RasterRequest {
  /** The spread, and the job of its shapes, are sent only when they change. */
  pieces: Omit<Pieces, "spread" | "shapes"> & { spread?: Spread };
  job?: JobColumns;
  view: View;
  size: Size;
}

export class RasterWorker {
  #worker?: Worker;
  #sent?: Pieces;

  /** One call at a time. After a failure, the next call starts a new worker. */
  paint(pieces: Pieces, view: View, { width, height }: Size): Promise<ImageBitmap> {
    this.#worker ??= new Worker(new URL("./raster.worker.ts", import.meta.url), { type: "module" });
    const worker = this.#worker;
    const spread = pieces.spread === this.#sent?.spread ? undefined : pieces.spread;
    const job = pieces.shapes === this.#sent?.shapes ? undefined : pieces.shapes?.job;
    const { shapes: _, ...plain } = pieces;
    this.#sent = pieces;
    return new Promise((resolve, reject) => {
      worker.onmessage = ({ data }: MessageEvent<ImageBitmap>) => resolve(data);
      worker.onerror = () => {
        this.close();
        reject(new Error("The drawing could not be painted."));
      };
      worker.postMessage({
        pieces: { ...plain, spread },
        job,
        view,
        size: { width, height },
      } satisfies RasterRequest);
    });
  }

  close(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#sent = undefined;
  }
}
