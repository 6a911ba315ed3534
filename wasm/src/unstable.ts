/**
 * The API in columns, for pages that must stay quick with 100,000 pieces. It may change in any release.
 * All work is done in workers. Arguments are copied, so the caller keeps its arrays.
 */
import type { Answer, JobColumns, PlanColumns, SolutionColumns } from "./columns.js";
import { demand } from "./error.js";
import { call } from "./host/calls.js";
import { search } from "./host/search.js";
import { solutionOf } from "./plans.js";
import type {
  ExportFormat,
  PackOptions,
  PackProgress,
  PlanFormat,
  SharedLayout,
  SharedPlan,
  SolveOptions,
  TextFormat,
  Verdict,
} from "./types.js";

export * from "./columns.js";
export * from "./editing.js";
export { SnugpackError } from "./error.js";
export { locateFiles } from "./host/addresses.js";
export { bestOf, figuresOf, jobOfBoxes, savingOf, stepsOf, stockFor, tabulate } from "./meaning.js";
export { withMarks, withoutMarks } from "./picture-marks.js";
export { isAsGood, isBetter, layoutAt, layoutCount, solutionOf } from "./plans.js";
export * from "./reading.js";
export * from "./study.js";
export * from "./tracing.js";
export type * from "./types.js";

/** Loads the engine ahead of its first use. Rejects with the code "unsupported" where it cannot run. */
export function prepare(): Promise<void> {
  return call("prepare");
}

/** Rejects, naming the part or the entry of stock and the cause, unless the job can be packed. */
export function checkJob(job: JobColumns): Promise<void> {
  return call("checkJob", job);
}

/** Searches in workers until a limit, an abort, or a proof that no plan is better. */
export function pack(job: JobColumns, options: PackOptions<PlanColumns, Answer> = {}): Promise<PlanColumns> {
  return search(job, options);
}

/** `pack`, seen as the search for the lowest layout of one strip. */
export async function solve(
  job: JobColumns,
  options: SolveOptions<SolutionColumns> = {},
): Promise<SolutionColumns> {
  const { onProgress } = options;
  const report = ({ length, lengthBound, seconds, work, plan }: PackProgress<PlanColumns>) =>
    onProgress?.({
      height: length,
      lowerBound: lengthBound,
      seconds,
      work,
      solution: plan && solutionOf(plan),
    });
  return solutionOf(await search(job, { ...options, onProgress: report }, true));
}

export function verify(job: JobColumns, answer: Answer): Promise<Verdict> {
  return call("verify", job, answer);
}

/** The job as a JSON file. */
export function exportJob(job: JobColumns): Promise<Uint8Array<ArrayBuffer>> {
  return call("exportJob", job);
}

export function exportPlan(
  job: JobColumns,
  answer: Answer,
  format: PlanFormat | TextFormat,
): Promise<Uint8Array<ArrayBuffer>> {
  return call("exportPlan", job, answer, format);
}

export function exportSolution(
  job: JobColumns,
  solution: SolutionColumns,
  format: ExportFormat,
): Promise<Uint8Array<ArrayBuffer>> {
  return exportPlan(job, solution, format);
}

/** The fragment of a link, without "#". */
export function encodeLink(job: JobColumns, answer: Answer): Promise<string> {
  return call("encodeLink", job, answer);
}

/** Takes a whole address, or its fragment with or without "#". */
export function openLink(link: string): Promise<SharedPlan<JobColumns, PlanColumns>> {
  return call("openLink", link);
}

/** `openLink`, for jobs that `solve` takes. */
export async function decodeLink(link: string): Promise<SharedLayout<JobColumns, SolutionColumns>> {
  const { job, plan } = await openLink(link);
  demand(!plan.needsPlan, "This link holds a plan. Call openLink in place of decodeLink.", "needs-plan");
  return { job, solution: solutionOf(plan) };
}
