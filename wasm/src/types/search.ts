import type { Plan, Solution } from "./answers.js";

export type Algorithm = "auto" | "rsra";

export interface Progress<S = Solution> {
  height: number;
  lowerBound: number;
  seconds: number;
  work: number;
  /** The layout of `height`, when it has changed since the last call. */
  solution?: S;
}

export interface PackProgress<P = Plan> {
  cost: number;
  lowerBound: number;
  sheets: number;
  /** Pieces for which there is no stock. */
  unplaced: number;
  /** Of all strips. */
  length: number;
  /** Proved: the strips are no shorter in all. */
  lengthBound: number;
  seconds: number;
  work: number;
  /** The plan of these figures, when it has changed since the last call. */
  plan?: P;
}

export interface SearchOptions {
  /** The time limit: 10 by default, or none if `work` is given. `Infinity` runs until a proof or an abort. */
  seconds?: number;
  /** The work limit of each worker. With one worker, `seed` and `work` fix the layout. */
  work?: number;
  /** 1 by default. */
  seed?: number;
  /** By default one for each core, up to 8. */
  workers?: number;
  algorithm?: Algorithm;
  /** Ends the search, which then resolves with its best layout, or with the first if there is none yet. */
  signal?: AbortSignal;
  /** Called when a worker has died and the search goes on without it. */
  onWorkerLost?: (error: Error, workersLeft: number) => void;
}

export interface SolveOptions<S = Solution> extends SearchOptions {
  /** A layout of the same job to go on from. The result is never higher. */
  from?: S;
  /** Called at the first layout, and then about ten times a second. */
  onProgress?: (progress: Progress<S>) => void;
}

export interface PackOptions<P = Plan, S = Solution> extends SearchOptions {
  /** A plan or a solution of the same job to go on from, whose prices may have changed. The result is never worse. */
  from?: P | S;
  /** Called at the first plan, and then about ten times a second. */
  onProgress?: (progress: PackProgress<P>) => void;
}
