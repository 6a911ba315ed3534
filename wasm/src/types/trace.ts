// The trace of a layout of `rsra`, as docs/paper.md describes it. Sizes include the spacing, but for `placed`.

export type StartingOrder = "perimeter" | "area" | "height" | "width" | "scorer2";

export interface TracedGap {
  x: number;
  y: number;
  w: number;
  /** Measured from `y`. An edge of the strip is null. */
  leftWall: number | null;
  rightWall: number | null;
}

export interface TracedCandidate {
  part: number;
  w: number;
  h: number;
  rotated: boolean;
  /** Among the unplaced pieces of the sequence, from 1. */
  place: number;
  /** By Scorer I. It names the row of Table 1. */
  score: number;
  /** The features are those of Table 2: h_large, h_small, w, h_r and w_r. */
  scorer2?: { features: number[]; output: number; level: number };
}

export interface TracedStep {
  /** Where each level stretch begins. */
  skyline: [x: number, y: number][];
  /** The gaps that nothing fitted since the last step. */
  givenUp: TracedGap[];
  gap: TracedGap;
  /** How many candidates have each score, from 0 to 7. */
  byScore: number[];
  /** The best few, by score and then by place. */
  candidates: TracedCandidate[];
  chosen: number;
  decidedBy: "scorer1" | "scorer2" | "scorer2+sequence" | "sequence";
  placed: { x: number; y: number; w: number; h: number };
}

export interface LayoutTrace {
  material: string;
  seed: number;
  lane: number;
  pieces: number;
  width: number;
  height: number;
  spacing: number;
  /** Scorer II sees at most so many ties, and its output is rounded to so many levels. */
  window: number;
  levels: number;
  startingOrders: Record<StartingOrder, number>;
  /** The layouts that each made, up to this one. */
  tried: { ls: number; sra: number };
  /** Each layout that was lower than all before it. The last is this one. */
  gains: { by: StartingOrder | "ls" | "sra"; layout: number; height: number }[];
  /** The first ones, on a large job. */
  steps: TracedStep[];
}
