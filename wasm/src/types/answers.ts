import type { Direction } from "./job.js";

/** One piece on the stock: its lower left corner, and its size as placed. */
export interface Placement {
  /** An index into the job's `parts`. */
  part: number;
  x: number;
  y: number;
  w: number;
  h: number;
  rotated: boolean;
}

/** A placement in a plan. */
export interface AnyPlacement extends Placement {
  /** Of a nested piece: its outline is turned by these degrees, anticlockwise, and the placement is its box. */
  angle?: number;
}

export interface Stats {
  /** Empty for a layout from a link. */
  algorithm: string;
  seed: number;
  seconds: number;
  work: number;
}

/** A layout that has passed the verifier. */
export interface Solution {
  format: "snugpack-solution";
  version: 1;
  width: number;
  height: number;
  /** Proved: no layout of the job is lower. */
  lowerBound: number;
  optimal: boolean;
  /** In placing order. */
  placements: Placement[];
  stats: Stats;
  /** What the user should know, such as that sizes were rounded. */
  notes?: string[];
}

/** A cut from edge to edge of one panel. It removes the band from `at` to `at` + the spacing. */
export interface Cut {
  stage: number;
  direction: Direction;
  at: number;
  from: number;
  to: number;
}

/** A rectangle that is left over. */
export interface Offcut {
  x: number;
  y: number;
  w: number;
  h: number;
}

/** What is cut from a strip, or from each of `repeat` equal sheets. */
export interface Layout {
  /** An index into the job's `stock`; 0 for a job with `width`. */
  stock: number;
  material?: string;
  repeat: number;
  w: number;
  /** For a strip the length used, with its margins. */
  h: number;
  placements: AnyPlacement[];
  /** With guillotine cutting, in the order of making them. */
  cuts?: Cut[];
  /** The largest first. */
  offcuts: Offcut[];
}

/** Pieces for which limited stock ran out. */
export interface Unplaced {
  /** An index into the job's `parts`. */
  part: number;
  quantity: number;
}

/** The answer to any job. It has passed the verifier. */
export interface Plan {
  format: "snugpack-plan";
  version: 1;
  cost: number;
  /** Proved: placing everything costs no less. */
  lowerBound: number;
  optimal: boolean;
  /** Material by material. */
  layouts: Layout[];
  unplaced: Unplaced[];
  /** The terms of `lowerBound`. A strip's also has the least length. */
  materials?: { material?: string; lowerBound: number; lengthBound?: number }[];
  stats: Stats;
  /** What the user should know, such as that sizes were rounded. */
  notes?: string[];
}

export type Verdict = { valid: true } | { valid: false; reason: string };
