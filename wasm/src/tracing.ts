// The part of the API in columns that explains a layout of `rsra`.
import type { JobColumns, PlanColumns } from "./columns.js";
import { demand } from "./error.js";
import { call } from "./host/calls.js";
import type { LayoutTrace } from "./types/trace.js";

export type * from "./types/trace.js";

export interface TraceOptions {
  /** An index into the plan's tallies. */
  material?: number;
  signal?: AbortSignal;
  /** From 0 to 1. It may end early. */
  onProgress?: (share: number) => void;
}

/**
 * Runs the lane that found a material's layout again, which takes up to as long as it did then. Rejects unless
 * that gives exactly the plan's layout. `json` is the file that the command writes.
 */
export async function traceLayout(
  job: JobColumns,
  plan: PlanColumns,
  { material = 0, signal, onProgress }: TraceOptions = {},
): Promise<{ trace: LayoutTrace; json: Uint8Array<ArrayBuffer> }> {
  const finder = plan.shares[material]?.foundBy;
  demand(finder !== undefined, "This layout does not come straight from a search with rsra.");
  const replay = await call("startReplay", job, plan, material, finder);
  for (;;) {
    signal?.throwIfAborted();
    const json = await call("advanceReplay", replay);
    if (typeof json !== "number")
      return { trace: JSON.parse(new TextDecoder().decode(json)).layouts[0], json };
    onProgress?.(json);
  }
}
