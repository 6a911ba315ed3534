// The part of the API in columns that asks the core what a job or a plan means.
import type { Answer, JobColumns, PlanColumns } from "./columns.js";
import { call } from "./host/calls.js";
import { isSummed, type JoinedPlan, joinPlans } from "./plans.js";
import type { BatchResults, BatchRow, LayoutSteps, RunFigures, Saving } from "./types.js";
import type { StockRole } from "./worker/meaning.js";

/** For each of the materials, the indices of the entries that serve it. */
export function stockFor(stock: readonly StockRole[], materials: readonly string[]): Promise<number[][]> {
  return call("stockFor", stock, materials);
}

/** Of every layout, or of the one with this index. */
export function stepsOf(job: JobColumns, answer: Answer, layout?: number): Promise<LayoutSteps[]> {
  return call("steps", job, answer, layout);
}

/** The job with the boxes of its nested parts in their place. Pack it to learn what nesting saves. */
export function jobOfBoxes(job: JobColumns): Promise<JobColumns> {
  return call("jobOfBoxes", job);
}

/** What `plan` takes less than `other`. Undefined if either leaves pieces unplaced. */
export function savingOf(
  plan: Pick<PlanColumns, "shares">,
  other: Pick<PlanColumns, "shares">,
): Promise<Saving | undefined> {
  return call("savingOf", plan.shares, other.shares);
}

export const figuresOf = (plan: Pick<PlanColumns, "figures" | "stats">): RunFigures => ({
  ...plan.figures,
  time: plan.stats.seconds,
});

/** `others` are not shown, and only lend their bounds to the rows of their problems. */
export function tabulate(rows: BatchRow[], others: BatchRow[] = []): Promise<BatchResults> {
  return call("tabulate", rows, others);
}

export async function summed(plan: JoinedPlan): Promise<PlanColumns> {
  return isSummed(plan) ? plan : { ...plan, ...(await call("totalsOfShares", plan.shares, plan.bounds)) };
}

/**
 * Of two plans of one job, the better layouts and the higher bound of each material. Materials share nothing,
 * so that is a plan too. It is `held` itself where `found` adds nothing.
 */
export const bestOf = (held: PlanColumns, found: PlanColumns) => summed(joinPlans(held, found));
