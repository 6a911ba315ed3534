import type { Answer, Finder, JobColumns } from "../columns.js";
import { demand } from "../error.js";
import { type CoreJob, toCore } from "./job-texts.js";

/** The functions of trace_bindings.cpp. */
export interface TracingEngine {
  startReplay(job: CoreJob, answer: Answer, material: number, finder: Finder): void;
  /** The share that is done, or at the end the trace as JSON. */
  advanceReplay(milliseconds: number): number | Uint8Array<ArrayBuffer>;
}

const SLICE_MS = 50;

/** The engine holds one replay, so a new one ends the last. */
let latest = 0;

export function tracingCallsOf(engine: TracingEngine) {
  return {
    startReplay(job: JobColumns, answer: Answer, material: number, finder: Finder): number {
      latest++;
      engine.startReplay(toCore(job), answer, material, finder);
      return latest;
    },
    advanceReplay(replay: number) {
      demand(replay === latest, "Another layout is being explained.");
      return engine.advanceReplay(SLICE_MS);
    },
  };
}
