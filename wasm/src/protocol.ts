import type { Answer, JobColumns, MaterialBound, PlanColumns, Tally, Totals } from "./columns.js";
import type { ErrorDetails } from "./error.js";
import type { Calls } from "./worker/calls.js";

export interface EngineModule {
  /** "wasm" does all but nest outlines, and "nesting" only searches. */
  file: "wasm" | "nesting";
  code: WebAssembly.Module;
}

export interface LaneTask {
  job: JobColumns;
  algorithm: string;
  seed: number;
  lane: number;
  work: number;
  from?: Answer;
  /** A job that needs a plan is then refused. */
  forSolution: boolean;
}

/** What the lanes of one search have reached and proved between them, by material. */
export interface Findings {
  tallies: Tally[];
  bounds: MaterialBound[];
  plan?: PlanColumns;
}

export interface LaneReport {
  work: number;
  bounds: MaterialBound[];
  /** A cost is only ever reported with its plan, so a worker that dies takes no known result with it. */
  plan?: PlanColumns;
  /** Of the lane's last plan with these bounds, if they have risen since. */
  totals?: Totals;
  /** Set in the last report: "finished" if no lane can do better, "stopped" if only this one is done. */
  end?: "finished" | "stopped";
}

export type ToWorker =
  | { type: "load"; module: EngineModule }
  | { type: "call"; id: number; name: keyof Calls; args: unknown[] }
  | ({ type: "start" } & LaneTask)
  | ({ type: "findings" } & Findings)
  | { type: "stop" };

export type FromWorker =
  | { type: "result"; id: number; value: unknown }
  | ({ type: "report" } & LaneReport)
  | { type: "error"; id?: number; error: ErrorDetails };
