import type { JobColumns, TextColumn } from "./job-columns.js";
import type { Stats } from "./types.js";

export * from "./job-columns.js";

export interface PlacementColumns {
  part: Int32Array;
  x: Float64Array;
  y: Float64Array;
  w: Float64Array;
  h: Float64Array;
  rotated: Uint8Array;
}

export interface CutColumns {
  stage: Int32Array;
  /** 1 along the stock, a line of one x; 0 across it, a line of one y. */
  along: Uint8Array;
  at: Float64Array;
  from: Float64Array;
  to: Float64Array;
}

export type OffcutColumns = Record<"x" | "y" | "w" | "h", Float64Array>;

/** What a plan spends on one material. Amounts are exact decimals. */
export interface Tally {
  /** "" for parts that name none. */
  material: string;
  unplacedArea: string;
  cost: string;
  /** Of a strip, with its margins. "0" for sheets. */
  length: string;
  /** The area of a sheet's. "0" for a strip. */
  largestOffcut: string;
  layouts: number;
  cuts: number;
  /** 0 for a strip. */
  sheets: number;
}

/** What is proved of placing everything of one material, in exact decimals. */
export interface MaterialBound {
  cost: string;
  /** Of a strip, with its margins. "0" for sheets. */
  length: string;
}

/**
 * A plan in a fixed number of arrays, however many sheets it has. `layoutAt` gives one layout's share of
 * them. It can be cloned, but is no stored format.
 */
export interface PlanColumns {
  cost: number;
  lowerBound: number;
  optimal: boolean;
  exact: { cost: string; lowerBound: string };
  stats: Stats;
  notes: string[];
  /** One for each material, in the order of the materials' first parts. */
  tallies: Tally[];
  /** In the same order. */
  bounds: MaterialBound[];
  /** Material by material. */
  layouts: {
    /** An index into the job's `stock`; 0 for a job with `width`. */
    stock: Int32Array;
    /** An index into `tallies`. */
    material: Int32Array;
    repeat: Float64Array;
    w: Float64Array;
    h: Float64Array;
    /** Where each layout's rows end in `placements`, `cuts` and `offcuts`. */
    placementsEnd: Uint32Array;
    cutsEnd: Uint32Array;
    offcutsEnd: Uint32Array;
  };
  placements: PlacementColumns;
  cuts: CutColumns;
  offcuts: OffcutColumns;
  /** `material` is an index into `tallies`. */
  unplaced: { part: Int32Array; material: Int32Array; quantity: Float64Array };
}

/** One layout of a plan. Its columns are views of the plan's. */
export interface LayoutColumns {
  stock: number;
  material: string;
  repeat: number;
  w: number;
  h: number;
  placements: PlacementColumns;
  cuts: CutColumns;
  offcuts: OffcutColumns;
}

/** A solution with a column for each field of its placements. It can be cloned, but is no stored format. */
export interface SolutionColumns {
  width: number;
  height: number;
  lowerBound: number;
  optimal: boolean;
  stats: Stats;
  notes: string[];
  placements: PlacementColumns;
  /** As decimals. The core gives positions back what digits they lose as doubles, from the job's grid. */
  exact: { height: string; lowerBound: string };
}

/** What the engine reads of a plan. The rest follows from it. */
export interface ClaimedPlan extends Omit<PlanColumns, "cost" | "lowerBound" | "tallies" | "unplaced"> {
  tallies: Pick<Tally, "material">[];
  unplaced: Omit<PlanColumns["unplaced"], "material">;
}

/** What is taken as the answer to a job. Only plans come back from the workers. */
export type Answer = ClaimedPlan | SolutionColumns;

function isUniform({ text, ends }: TextColumn): boolean {
  const first = text.slice(0, ends[0]);
  return ends.every((end, row) => end === first.length * (row + 1)) && text === first.repeat(ends.length);
}

/** False for one strip with no cost, cut freely, with even margins and one material, as the core has it. */
export function needsPlan({ stock = [], cuts, margins = {}, parts }: JobColumns): boolean {
  const sides = [margins.left, margins.right, margins.bottom, margins.top].map((side) => Number(side ?? 0));
  return (
    stock.length > 1 ||
    stock.some(({ h, cost }) => h !== undefined || cost !== undefined) ||
    cuts === "guillotine" ||
    new Set(sides).size > 1 ||
    (parts.material !== undefined && !isUniform(parts.material))
  );
}
