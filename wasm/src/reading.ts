// The part of the API in columns that reads files and typed sizes.
import type { JobColumns, PlanColumns, SolutionColumns } from "./columns.js";
import { call } from "./host/calls.js";
import { withCodePage } from "./host/code-page.js";
import { solutionOf } from "./plans.js";
import type { FileContent, Reading, ReadOptions } from "./types.js";

/** What is wrong with one part of a list. */
export interface RowFault {
  part: number;
  code: string;
  /** Without the line and the column. */
  message: string;
  line: number;
  column: number;
  /** The cells that cannot be used, as they were written. Such a size is in the job too, and such a quantity is 1 there. */
  w?: string;
  h?: string;
  quantity?: string;
}

/**
 * A file that holds an answer gives `plan`, and for a job that `solve` takes its view `solution` too. With
 * `keepFaultyRows`, up to 1,000 parts that are faulty or fit no stock stay in the job, and are named in `faults`.
 */
export async function openFile(
  content: FileContent,
  options: ReadOptions & { keepFaultyRows?: boolean } = {},
): Promise<Reading<JobColumns, SolutionColumns, PlanColumns> & { faults?: RowFault[] }> {
  const reading = await withCodePage(content, (guess) => call("openFile", content, options, guess));
  return reading.plan && !reading.plan.needsPlan
    ? { ...reading, solution: solutionOf(reading.plan) }
    : reading;
}

/** The encodings to offer to a user: UTF-8, and the commonest code pages. */
export function encodings(): Promise<string[]> {
  return call("encodings");
}

/** One size as people type it ("10 1/2", "3,5 cm"), as an exact decimal in `unit`. */
export function parseSize(text: string, unit: string): Promise<string> {
  return call("parseSize", text, unit);
}

/** A price as people type it ("1,250.00", "45 kr"), as an exact decimal. */
export function parsePrice(text: string): Promise<string> {
  return call("parsePrice", text);
}
