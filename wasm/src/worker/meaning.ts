import type { Answer, JobColumns, MaterialBound, MaterialShare, Totals } from "../columns.js";
import type { BatchResults, BatchRow, LayoutSteps, Saving } from "../types.js";
import { type CoreJob, fromCore, toCore } from "./job-texts.js";

/** All that decides which materials an entry of stock serves. */
export interface StockRole {
  material?: string;
  owned?: boolean;
}

/** The functions of meaning_bindings.hpp. */
export interface MeaningEngine {
  needsPlan(job: CoreJob): boolean;
  stockFor(stock: readonly StockRole[], materials: readonly string[]): number[][];
  isBetter(job: CoreJob, answer: Answer, other: Answer): boolean;
  totalsOfAnswer(job: CoreJob, answer: Answer): Totals;
  totalsOfShares(shares: MaterialShare[], bounds: MaterialBound[]): Totals;
  jobOfBoxes(job: CoreJob): CoreJob;
  savingOf(shares: MaterialShare[], others: MaterialShare[]): Saving | undefined;
  steps(job: CoreJob, answer: Answer, layout: number | undefined): LayoutSteps[];
  tabulate(rows: BatchRow[], others: BatchRow[]): Omit<BatchResults, "csv"> & { csv: Uint8Array };
}

export const meaningCallsOf = (engine: MeaningEngine) => ({
  needsPlan: (job: JobColumns) => engine.needsPlan(toCore(job)),
  stockFor: engine.stockFor,
  isBetter: (job: JobColumns, answer: Answer, other: Answer) => engine.isBetter(toCore(job), answer, other),
  totalsOfAnswer: (job: JobColumns, answer: Answer) => engine.totalsOfAnswer(toCore(job), answer),
  totalsOfShares: engine.totalsOfShares,
  jobOfBoxes: (job: JobColumns) => fromCore(engine.jobOfBoxes(toCore(job))),
  savingOf: engine.savingOf,
  steps: (job: JobColumns, answer: Answer, layout?: number) => engine.steps(toCore(job), answer, layout),
  tabulate(rows: BatchRow[], others: BatchRow[]): BatchResults {
    const results = engine.tabulate(rows, others);
    return { ...results, csv: new TextDecoder("utf-8", { ignoreBOM: true }).decode(results.csv) };
  },
});
