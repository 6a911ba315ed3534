import { signal } from "@preact/signals";
import type { JobColumns, PlanColumns } from "snugpack/unstable";

type ShareOf = (job: JobColumns, plan: PlanColumns) => number | undefined;

/** The share of the stock that pictures cover, which the core cannot know: it sees no pixels. */
export const artworkShare = signal<ShareOf | undefined>(undefined);

/** Every place that tells how much of the stock is used tells this. */
export const shareUsed = (job: JobColumns, plan: PlanColumns) =>
  artworkShare.value?.(job, plan) ?? plan.summary.shareUsed;
