import type { Offcut, Placement } from "./answers.js";
import type { Direction, Margins } from "./job.js";

/** What a job's result is counted in: the length of its one strip, sheets of its one size, or else the cost. */
export type Measure = "height" | "sheets" | "cost";

/** A "length" is a sheet that is cut off a roll. */
export type StockKind = "sheet" | "strip" | "length" | "bar";

/** What a material takes of stock of one size, label and price. */
export interface StockUse {
  /** The first such entry that is used, as an index into the job's `stock`. */
  stock: number;
  material: string;
  label: string;
  kind: StockKind;
  owned: boolean;
  w: number;
  /** A strip has none. */
  h?: number;
  count: number;
  /** Of `count`. */
  alreadyCut: number;
  /** Of all of them, end to end. A roll's last length counts as far as it is used. */
  length: number;
  /** Of a roll that is cut into lengths. */
  lastLength?: number;
  /** Of all of them, where the entry has one. */
  price?: number;
}

/** The edges of the placed pieces that get one banding, at their finished size and with no overhang. */
export interface BandingUse {
  /** An index into the job's `banding`. */
  banding: number;
  name: string;
  thickness: number;
  length: number;
}

/** A material's pieces that have no place, and the smallest sheet that takes any one of them, with margins. */
export interface Shortage {
  material: string;
  pieces: number;
  w: number;
  h: number;
}

/** How good a plan is. It claims no more than the bounds prove. */
export type PlanVerdict =
  | "incomplete"
  | "shortest"
  | "fewest"
  | "cheapest"
  | "least-material"
  | "within-sheets"
  | "within-gap"
  // Nested, with only the pieces' area for a bound: `shareUsed` says all that is known.
  | "covered"
  | "unproved";

/** What a plan comes to. Lengths and areas are in the job's unit. */
export interface Summary {
  verdict: PlanVerdict;
  proved: boolean;
  /** In percent of the bound. Absent if pieces are unplaced, the bound is 0, or the verdict is "covered". */
  gap?: number;
  /** Whether some material's pieces lie by their outlines. A summary that an earlier release gave lacks it. */
  nested?: boolean;
  measure: Measure;
  /** Otherwise a cost is an area. */
  priced: boolean;
  cost: number;
  lowerBound: number;
  /** With bars and lengths of a roll. */
  sheets: number;
  /** Proved. Absent where a material's sheets differ in cost. */
  fewestSheets?: number;
  strips: number;
  /** Of the strips. */
  length: number;
  lengthBound: number;
  placed: number;
  unplaced: number;
  placedArea: number;
  unplacedArea: number;
  stockArea: number;
  /** Of the stock, by pieces: from 0 to 1. */
  shareUsed: number;
  cuts: number;
  /** Of the saw's fence. */
  settings: number;
  cutLength: number;
  offcuts: number;
  largestOffcut?: Offcut;
  toBuy: StockUse[];
  /** Of `toBuy`, in a job with prices. */
  price?: number;
  /** The stock that is `owned`. */
  fromRack: StockUse[];
  banding: BandingUse[];
  shortages: Shortage[];
}

/** A rectangle on the stock, by its lower left corner. */
export interface Region {
  x: number;
  y: number;
  w: number;
  h: number;
}

/** One cut: which panel to take, what to set, and what comes off. */
export interface SawStep {
  stage: number;
  direction: Direction;
  panel: Region;
  /** What the blade takes of the panel. */
  kerf: Region;
  /** The side at the fence. It is the near one, unless the blade only shaves that edge. */
  measured: Region;
  /** The width of that side. */
  measure: number;
  movesFence: boolean;
  /** Those that this cut finishes. */
  pieces: Placement[];
  offcuts: Offcut[];
}

/** How to cut one layout. */
export interface LayoutSteps {
  /** An index into the plan's `layouts`. */
  layout: number;
  material: string;
  /** The stock's. */
  label: string;
  kind: StockKind;
  w: number;
  h: number;
  /** Each material's sheets, bars and strips are numbered from 1. */
  firstSheet: number;
  lastSheet: number;
  sheetsOfMaterial: number;
  alreadyCut: boolean;
  /** Comes off before the first step, and leaves `usable`. */
  trim: Required<Margins>;
  usable: Region;
  /** None where pieces are cut freely. */
  steps: SawStep[];
}

/** What one plan takes less than another. Each is negative where it takes more. */
export interface Saving {
  /** Of strips and rolls. */
  length: number;
  sheets: number;
  /** Of what is to buy, if both jobs have prices. */
  price?: number;
  /** Of the other plan's area of stock. */
  share: number;
}

/** What a batch keeps of one run. Amounts are exact decimals. */
export interface RunFigures {
  pieces: number;
  measure: Measure;
  height?: string;
  sheets?: number;
  cost?: string;
  /** In the terms of `measure`. */
  bound: string;
  /** In percent. */
  gap?: number;
  /** The share of the stock, from 0 to 1, for a nested job. That has no gap unless it is proved. */
  covered?: number;
  proved: boolean;
  time: number;
  /** When the search first had this result, in seconds, if it was watched. */
  timeToBest?: number;
  unplaced: number;
  /** Of two runs of a job, the one to keep is lower where these first differ. */
  rank: number[];
}

/** One algorithm on one instance. */
export interface BatchRow {
  instance: string;
  /** Rows with the same number are runs of the same job. */
  problem: number;
  algorithm: string;
  seed: number;
  /** For a row with no figures. */
  pieces?: number;
  figures?: RunFigures;
}

/** Of one algorithm's solved rows. Each is of the rows that have the value; bounds in different terms have none. */
export interface BatchMeans
  extends Partial<
    Record<
      "pieces" | "height" | "sheets" | "cost" | "bound" | "gap" | "time" | "unplaced" | "covered",
      number
    >
  > {
  algorithm: string;
  solved: number;
  proved: number;
}

/** The rows of a problem have one bound. Gaps are rounded up to two places. */
export interface BatchResults {
  rows: BatchRow[];
  means: BatchMeans[];
  /** As the command writes it. */
  csv: string;
}

/** A plan in words, as the command prints it. */
export type TextFormat = "summary" | "steps";
