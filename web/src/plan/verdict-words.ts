/** The core's verdict on a plan, in words. */
import type { PlanColumns } from "snugpack/unstable";
import {
  FLOAT_NOISE,
  inUnit,
  isRealUnit,
  longUnitOf,
  price,
  roundedUp,
  sizeWithUnit,
} from "../shared/sizes.ts";
import { count } from "../shared/words.ts";
import { artworkShare, shareUsed } from "./artwork-share.ts";
import { type Planned, soleStrip } from "./planned.ts";
import { lengthName, lengthShown, sheetNoun } from "./wording.ts";

/** Rounded up, so that "at most" stays true. */
export function gapWords(percent?: number): string {
  if (percent === undefined) return "–";
  if (percent <= 0) return "0%";
  const steps = percent < 0.1 ? 100 : 10;
  return `${Math.max(1 / steps, roundedUp(percent, steps))}%`;
}

/** Rounded down, so that 100% means no waste. */
export const shareWords = (share: number) => `${Math.floor(1000 * (share + FLOAT_NOISE)) / 10}%`;

/** A nested plan's is only its pieces' area, which no layout need come near. */
export const hasTellingBound = ({ summary }: PlanColumns) => !summary.nested || summary.proved;

/** What a search lowers: the length of a sole strip, or else the cost. */
export function objectiveOf({ job, plan, notation }: Planned) {
  const strip = soleStrip(plan);
  if (strip) {
    const format = (n: number) => sizeWithUnit(lengthShown(plan, n), notation);
    return { name: lengthName(job.unit), lowerBound: strip.lowerBound, format };
  }
  const area = (n: number) => {
    const long = longUnitOf(job.unit);
    if (isRealUnit(job.unit)) return `${Number((n * inUnit(1, job.unit, long) ** 2).toFixed(2))} ${long}²`;
    return `${Number(n.toPrecision(10))}${job.unit && ` ${job.unit}²`}`;
  };
  const [name, format] = plan.summary.priced ? ["Price", price] : ["Area", area];
  return { name, lowerBound: plan.lowerBound, format };
}

export function verdictWords({ job, plan }: Pick<Planned, "job" | "plan">): string {
  const { verdict, unplaced, sheets, fewestSheets = 0, gap } = plan.summary;
  return {
    incomplete: `${count(unplaced, "piece")} left out`,
    shortest: "optimal",
    fewest: "the fewest possible",
    cheapest: "the cheapest possible",
    "least-material": "the least material possible",
    "within-sheets": `at most ${count(sheets - fewestSheets, sheetNoun(plan))} above the best possible`,
    "within-gap": `at most ${gapWords(gap)} above the best possible`,
    covered: `${artworkShare.value?.(job, plan) ? "the artwork covers" : "the pieces cover"} ${shareWords(shareUsed(job, plan))}`,
    unproved: "not proved to be the best",
  }[verdict];
}
