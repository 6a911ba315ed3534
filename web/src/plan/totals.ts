import type { JobColumns, PlanColumns } from "snugpack/unstable";

export const unplacedCount = (plan: PlanColumns) => plan.summary.unplaced;

export const shortestReach = (_job: JobColumns, plan: PlanColumns) =>
  Math.min(...plan.summary.toBuy.flatMap(({ lastLength }) => lastLength ?? []));
