/** A job with its plan, and what the page and the PDF look up in them. */
import {
  type JobColumns,
  type LayoutColumns,
  layoutAt,
  layoutCount,
  type PlanColumns,
  type Stock,
  textAt,
} from "snugpack/unstable";
import type { Notation } from "../shared/sizes.ts";

export interface Planned {
  job: JobColumns;
  plan: PlanColumns;
  notation: Notation;
}

export const stockOf = (job: JobColumns): Stock<string>[] =>
  job.stock?.length ? job.stock : [{ w: job.width }];

export const stockAt = (job: JobColumns, index: number) => stockOf(job)[index] as Stock<string>;

export const isStrip = (stock: Stock<string>) => stock.h === undefined;
export const hasSheets = (job: JobColumns) => !stockOf(job).every(isStrip);
export const hasPrices = (job: JobColumns) => stockAt(job, 0).cost !== undefined;

/** The entries that a material may use: its own, or else those that name none. */
export function stockFor(job: JobColumns, material: string): Stock<string>[] {
  const own = stockOf(job).filter((stock) => stock.material === material);
  return own.length > 0 ? own : stockOf(job).filter((stock) => !stock.material);
}

export function marginsOf({ margin, margins }: JobColumns) {
  const of = (side: "left" | "right" | "bottom" | "top") => Number(margins ? (margins[side] ?? 0) : margin);
  return { left: of("left"), right: of("right"), bottom: of("bottom"), top: of("top") };
}

export const layoutsOf = (plan: PlanColumns): LayoutColumns[] =>
  Array.from({ length: layoutCount(plan) }, (_, index) => layoutAt(plan, index));

/** The length and its lower bound, if all of the plan is one strip. */
export function soleStrip(job: JobColumns, plan: PlanColumns) {
  const [tally, bound] = [plan.tallies[0], plan.bounds[0]];
  if (!tally || plan.tallies.length > 1 || layoutCount(plan) !== 1 || tally.sheets > 0) return undefined;
  const length = Number(tally.length);
  const lowerBound = Number(bound?.length ?? 0);
  const stock = stockAt(job, plan.layouts.stock[0] as number);
  return { length, lowerBound, stock, optimal: tally.length === bound?.length };
}

/** A row of the job, with its size as given. */
export function partAt({ parts }: JobColumns, part: number) {
  return {
    label: textAt(parts.label, part),
    material: parts.material ? textAt(parts.material, part) : "",
    w: Number(textAt(parts.w, part)),
    h: Number(textAt(parts.h, part)),
    quantity: parts.quantity[part] as number,
  };
}

/** Lengths on a stock: `x` across it and `y` along it, from the lower left. */
export interface Rectangle {
  x: number;
  y: number;
  w: number;
  h: number;
}

export type Rectangles = Record<keyof Rectangle, Float64Array>;

export const rectangleAt = ({ x, y, w, h }: Rectangles, row: number): Rectangle => ({
  x: x[row] as number,
  y: y[row] as number,
  w: w[row] as number,
  h: h[row] as number,
});

export const rectanglesOf = (columns: Rectangles) =>
  Array.from(columns.x, (_, row) => rectangleAt(columns, row));
