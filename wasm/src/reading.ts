// The part of the API in columns that reads files and typed sizes.
import type { JobColumns, PlanColumns, SolutionColumns } from "./columns.js";
import { SnugpackError } from "./error.js";
import { call } from "./host/calls.js";
import { guessCodePage } from "./host/code-page.js";
import { solutionOf } from "./plans.js";
import type { FileContent, Reading, ReadOptions } from "./types.js";

/** A file that holds an answer gives `plan`, and for a job that `solve` takes its view `solution` too. */
export async function openFile(
  content: FileContent,
  options: ReadOptions = {},
): Promise<Reading<JobColumns, SolutionColumns, PlanColumns>> {
  const reading = await call("openFile", content, options).catch(async (error) => {
    if (!(error instanceof SnugpackError) || error.code !== "needs-guess") throw error;
    return call("openFile", content, options, await guessCodePage(content));
  });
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
