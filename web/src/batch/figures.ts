/** A batch's figures, their means and their CSV. They are the command's, column for column. */

import type { Algorithm, JobColumns, PlanColumns } from "snugpack/unstable";
import { isStrip, stockOf } from "../plan/planned.ts";
import { FLOAT_NOISE, roundedUp } from "../shared/sizes.ts";
import type { Figures } from "../storage/batch-records.ts";

/** Costs that differ may have the same double. */
const LEAST_GAP = 1e-6;

const sum = (values: Iterable<number>) => [...values].reduce((total, value) => total + value, 0);

export const piecesOf = (job: JobColumns) => sum(job.parts.quantity);

function measured(job: JobColumns, { tallies, bounds, exact, lowerBound }: PlanColumns) {
  const [stock, second] = stockOf(job);
  const sheets = stockOf(job).every(isStrip) ? undefined : sum(tallies.map((tally) => tally.sheets));
  if (stock && !second && isStrip(stock) && tallies.length === 1) {
    return { measure: "height", height: tallies[0]?.length, bound: bounds[0]?.length ?? "0" } as const;
  }
  const sheetCost = stock?.h && !second ? Number(stock.cost ?? Number(stock.w) * Number(stock.h)) : 0;
  return sheetCost > 0
    ? ({
        measure: "sheets",
        sheets,
        bound: String(Math.floor(lowerBound / sheetCost + FLOAT_NOISE)),
      } as const)
    : ({ measure: "cost", sheets, cost: exact.cost, bound: exact.lowerBound } as const);
}

export function figuresOf(job: JobColumns, plan: PlanColumns): Figures {
  const { cost, lowerBound, optimal: proved } = plan;
  const unplaced = sum(plan.unplaced.quantity);
  const hasGap = unplaced === 0 && lowerBound > 0;
  const openGap = hasGap ? Math.max(LEAST_GAP, (100 * (cost - lowerBound)) / lowerBound) : undefined;
  return {
    ...measured(job, plan),
    pieces: piecesOf(job),
    gap: proved ? 0 : openGap,
    proved,
    time: plan.stats.seconds,
    unplaced,
    rank: [sum(plan.tallies.map((tally) => Number(tally.unplacedArea))), cost],
  };
}

/** Rounded up, so that only a proved row shows 0.00. */
export const shownGap = (gap: number) => Math.max(0, roundedUp(gap, 100)).toFixed(2);

/** Of the rows that have the value. Bounds in different terms have none. */
export function meanOf(rows: Figures[], name: Exclude<keyof Figures, "measure" | "proved" | "rank">) {
  if (name === "bound" && new Set(rows.map(({ measure }) => measure)).size > 1) return undefined;
  const values = rows.flatMap((row) => (row[name] === undefined ? [] : Number(row[name])));
  return values.length > 0 ? sum(values) / values.length : undefined;
}

export interface CsvRow {
  instance: string;
  algorithm: Algorithm;
  seed: number;
  pieces?: number;
  figures?: Figures;
}

const HEADER = "instance,pieces,algorithm,height,sheets,cost,bound,gap,proved,time,seed,unplaced";

/** An apostrophe keeps a spreadsheet from running a name as a formula, or changing it as a number or a date. */
function nameCell(name: string): string {
  const text = name.replace(/^ +/, "");
  const isFormula = /^[=+\-@\t\r\n＝＋－＠]/.test(text);
  const isChanged = /^(?![eE])(?=.*\d)[\d .,:/+%$()eE-]+$/.test(text) && !/^(0|[1-9]\d{0,10})$/.test(text);
  return `"${isFormula || isChanged ? "'" : ""}${name.replaceAll('"', '""')}"`;
}

function lineOf({ instance, algorithm, seed, pieces, figures }: CsvRow): string {
  const { height, sheets, cost, bound, gap, proved, time, unplaced } = figures ?? {};
  const outcome = [height, sheets, cost, bound, gap === undefined ? "" : shownGap(gap), proved];
  const search = [time?.toFixed(2), figures && seed, unplaced];
  return [nameCell(instance), figures?.pieces ?? pieces, algorithm, ...outcome, ...search].join();
}

/** A row with no result has empty figures. */
export function csvOf(rows: CsvRow[]): string {
  const table = [HEADER, ...rows.map(lineOf), ""].join("\r\n");
  // Excel takes a file with no byte-order mark for one in the system's code page.
  return /\P{ASCII}/u.test(table) ? `\uFEFF${table}` : table;
}
