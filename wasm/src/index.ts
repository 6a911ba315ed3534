import type { Answer } from "./columns.js";
import { demand, isArrayOfObjects, isObject } from "./error.js";
import { call } from "./host/calls.js";
import { jobFromColumns, jobToColumns, stripJobToColumns } from "./objects/job.js";
import { planFromColumns, planToColumns } from "./objects/plan.js";
import { solutionFromColumns, solutionToColumns } from "./objects/solution.js";
import type {
  AnyJob,
  BatchResults,
  ExportFormat,
  FileContent,
  GivenJob,
  Job,
  LayoutSteps,
  PackOptions,
  Plan,
  PlanFormat,
  Reading,
  ReadOptions,
  SharedLayout,
  SharedPlan,
  Solution,
  SolveOptions,
  Summary,
  TextFormat,
  Verdict,
} from "./types.js";
import * as columns from "./unstable.js";

export { SnugpackError } from "./error.js";
export { locateFiles } from "./host/addresses.js";
export * from "./objects/editing.js";
export type * from "./types.js";

/** Options that ask for a job of a later version. */
type PlanReadOptions = ReadOptions &
  (
    | { stock: object[] }
    | { ownSheets: true }
    | { eachMaterial: true }
    | { cuts: "guillotine" }
    | { margins: object }
    | { angles: unknown[] | "any" }
  );

const isPlan = (answer: Plan | Solution): answer is Plan => isObject(answer) && "layouts" in answer;

const answerToColumns = (answer: Plan | Solution): Answer =>
  isPlan(answer) ? planToColumns(answer) : solutionToColumns(answer);

const toColumns = (job: GivenJob, answer: Plan | Solution) =>
  [isPlan(answer) ? jobToColumns(job) : stripJobToColumns(job), answerToColumns(answer)] as const;

/** An object for each piece is made only for a caller who looks at them. */
function withLazy<Figures extends object>(
  figures: Figures,
  key: string,
  make: (() => object) | undefined,
): Figures {
  let made: object | undefined;
  const get = () => (made ??= make?.());
  return make ? Object.defineProperty(figures, key, { get, enumerable: true, configurable: true }) : figures;
}

/**
 * Reads a job from a file of any known format, recognised by its content. A file that has stock of its own
 * gives a job of version 2: where that can be, call `readJob<AnyJob>`.
 */
export function readJob(content: FileContent, options: PlanReadOptions): Promise<AnyJob>;
export function readJob<J extends AnyJob = Job>(content: FileContent, options?: ReadOptions): Promise<J>;
export function readJob(content: FileContent, options?: ReadOptions): Promise<Job>;
export async function readJob(content: FileContent, options?: ReadOptions): Promise<AnyJob> {
  return jobFromColumns((await columns.openFile(content, options)).job);
}

/** As `readJob`, and also says what the file was taken for, what was left out, and gives its answer if any. */
export function openFile(content: FileContent, options: PlanReadOptions): Promise<Reading<AnyJob>>;
export function openFile<J extends AnyJob = Job>(
  content: FileContent,
  options?: ReadOptions,
): Promise<Reading<J>>;
export function openFile(content: FileContent, options?: ReadOptions): Promise<Reading>;
export async function openFile(content: FileContent, options?: ReadOptions): Promise<Reading<AnyJob>> {
  const { job, solution, plan, ...about } = await columns.openFile(content, options);
  const reading = {
    job: jobFromColumns(job),
    ...about,
    ...(solution && { solution: solutionFromColumns(solution) }),
  };
  return withLazy(reading, "plan", plan && (() => planFromColumns(job, plan)));
}

/** Searches in workers until a limit, an abort, or a proof that the plan is optimal. It takes any job. */
export async function pack(job: GivenJob, options: PackOptions = {}): Promise<Plan> {
  const { from, onProgress } = options;
  const jobColumns = jobToColumns(job);
  const best = await columns.pack(jobColumns, {
    ...options,
    from: from && answerToColumns(from),
    onProgress: ({ plan, ...figures }) =>
      onProgress?.(withLazy(figures, "plan", plan && (() => planFromColumns(jobColumns, plan)))),
  });
  return planFromColumns(jobColumns, best);
}

/** `pack` for one strip, cut freely: the answer is its one layout. Any other job is refused. */
export async function solve(job: Job, options: SolveOptions = {}): Promise<Solution> {
  const { from, onProgress } = options;
  const best = await columns.solve(stripJobToColumns(job), {
    ...options,
    from: from && solutionToColumns(from),
    onProgress: ({ solution, ...figures }) =>
      onProgress?.(withLazy(figures, "solution", solution && (() => solutionFromColumns(solution)))),
  });
  return solutionFromColumns(best);
}

/** Checks a plan or a solution against its job, exactly. A lower bound is only checked against the answer. */
export async function verify(job: GivenJob, answer: Plan | Solution): Promise<Verdict> {
  return columns.verify(...toColumns(job, answer));
}

/** True if only `pack` takes the job, and `solve` does not. */
export async function needsPlan(job: GivenJob): Promise<boolean> {
  return call("needsPlan", jobToColumns(job));
}

/** The entries of the job's `stock` that serve a material, as indices; 0 for a job with `width`. */
export async function stockFor(job: GivenJob, material = ""): Promise<number[]> {
  const { stock } = jobToColumns(job);
  return (await columns.stockFor(stock?.length ? stock : [{}], [material])).flat();
}

/** True if `answer` is better than `other` in some material, and worse in none. */
export async function isBetter(
  job: GivenJob,
  answer: Plan | Solution,
  other: Plan | Solution,
): Promise<boolean> {
  return call("isBetter", ...toColumns(job, answer), answerToColumns(other));
}

/** The verdict, what to buy, and the totals. The answer is verified, and its bound taken as it is. */
export async function summaryOf(job: GivenJob, answer: Plan | Solution): Promise<Summary> {
  return (await call("totalsOfAnswer", ...toColumns(job, answer))).summary;
}

/** The steps at the saw for each of the plan's layouts. */
export async function stepsOf(job: GivenJob, plan: Plan): Promise<LayoutSteps[]> {
  return columns.stepsOf(...toColumns(job, plan));
}

/** A batch's table, as the command makes it. Runs that have the same `job` object share the best of their bounds. */
export async function tabulate(
  runs: { instance: string; job: GivenJob; answer: Plan | Solution }[],
): Promise<BatchResults> {
  demand(isArrayOfObjects(runs), "The runs must be an array of objects.");
  const rows = runs.map(async ({ instance, job, answer }) => {
    const [jobColumns, claimed] = toColumns(job, answer);
    const { figures } = await call("totalsOfAnswer", jobColumns, claimed);
    const { stats } = claimed;
    const problem = runs.findIndex((run) => run.job === job);
    return {
      instance,
      problem,
      algorithm: stats.algorithm,
      seed: stats.seed,
      figures: columns.figuresOf({ figures, stats }),
    };
  });
  return columns.tabulate(await Promise.all(rows));
}

/** The text of a file, as the command writes it. */
export async function exportPlan(
  job: GivenJob,
  answer: Plan | Solution,
  format: PlanFormat | TextFormat,
): Promise<string> {
  const bytes = await columns.exportPlan(...toColumns(job, answer), format);
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
}

/** `exportPlan`, under the name that goes with `solve`. */
export const exportSolution: (job: Job, solution: Solution, format: ExportFormat) => Promise<string> =
  exportPlan;

/** The fragment, without "#", that makes the page show this answer. */
export async function encodeLink(job: GivenJob, answer: Plan | Solution): Promise<string> {
  return columns.encodeLink(...toColumns(job, answer));
}

/** The marks on the names of pictures are the page's. A program gets the names of the files. */
async function linked(link: string) {
  const { job, plan } = await columns.openLink(link);
  return { job: columns.withoutMarks(job)[0], plan };
}

/** Takes a whole address or its fragment. The plan is verified, and the lower bound proved again. */
export async function openLink(link: string): Promise<SharedPlan> {
  const { job, plan } = await linked(link);
  return { job: jobFromColumns(job), plan: planFromColumns(job, plan) };
}

/** `openLink`, with the solution in place of the plan. The link of a job that has none gives `{ job, plan }`. */
export function decodeLink<Shared extends SharedLayout | SharedPlan = SharedLayout>(
  link: string,
): Promise<Shared>;
export function decodeLink(link: string): Promise<SharedLayout>;
export async function decodeLink(link: string): Promise<SharedLayout<AnyJob> | SharedPlan> {
  const { job, plan } = await linked(link);
  if (plan.needsPlan) return { job: jobFromColumns(job), plan: planFromColumns(job, plan) };
  return { job: jobFromColumns(job), solution: solutionFromColumns(columns.solutionOf(plan)) };
}
