/** How good a plan is, in words. It claims no more than the plan's bounds prove. */
import type { JobColumns, PlanColumns } from "snugpack/unstable";
import { inUnit, isRealUnit, longUnitOf, price, roundedUp, sizeWithUnit } from "../shared/sizes.ts";
import { count } from "../shared/words.ts";
import { hasPrices, isStrip, type Planned, soleStrip, stockFor } from "./planned.ts";
import { sheetCount, unplacedCount } from "./totals.ts";
import { lengthName, sheetNoun } from "./wording.ts";

/** Rounded up, so that "at most" stays true. */
export function gap(value: number, lowerBound: number): string {
  if (value <= lowerBound) return "0%";
  if (lowerBound <= 0) return "–";
  const percent = (100 * (value - lowerBound)) / lowerBound;
  const steps = percent < 0.1 ? 100 : 10;
  return `${Math.max(1 / steps, roundedUp(percent, steps))}%`;
}

/** What a search lowers: the length of a sole strip, or else the cost. */
export function objectiveOf({ job, plan, notation }: Planned) {
  const strip = soleStrip(job, plan);
  if (strip) {
    const { length: value, lowerBound } = strip;
    return {
      name: lengthName(job.unit),
      value,
      lowerBound,
      format: (n: number) => sizeWithUnit(n, notation),
    };
  }
  const area = (n: number) => {
    const long = longUnitOf(job.unit);
    if (isRealUnit(job.unit)) return `${Number((n * inUnit(1, job.unit, long) ** 2).toFixed(2))} ${long}²`;
    return `${Number(n.toPrecision(10))}${job.unit && ` ${job.unit}²`}`;
  };
  const [name, format] = hasPrices(job) ? ["Price", price] : ["Area", area];
  return { name, value: plan.cost, lowerBound: plan.lowerBound, format };
}

/** The cost of each of a material's sheets, if they all have the same and it is not 0. */
function costOfAnySheet(job: JobColumns, material: string): number | undefined {
  const costs = stockFor(job, material).map(({ w, h, cost }) => Number(cost ?? Number(w) * Number(h)));
  const isOne = !stockFor(job, material).some(isStrip) && costs.every((cost) => cost === costs[0]);
  return (isOne && costs[0]) || undefined;
}

/** No plan has fewer sheets. Where sheets differ in cost, the bounds do not tell. */
function fewestSheets(job: JobColumns, plan: PlanColumns): number | undefined {
  let fewest = 0;
  for (const [index, { material }] of plan.tallies.entries()) {
    const each = costOfAnySheet(job, material);
    if (!each) return undefined;
    fewest += roundedUp(Number(plan.bounds[index]?.cost ?? 0) / each);
  }
  return fewest;
}

export interface Verdict {
  text: string;
  tone: "proved" | "open" | "incomplete";
}

function nearness(value: number, lowerBound: number): Verdict {
  const text =
    lowerBound > 0
      ? `at most ${gap(value, lowerBound)} above the best possible`
      : "not proved to be the best";
  return { text, tone: "open" };
}

export function verdict(job: JobColumns, plan: PlanColumns): Verdict {
  const unplaced = unplacedCount(plan);
  if (unplaced > 0) return { text: `${count(unplaced, "piece")} left out`, tone: "incomplete" };
  const strip = soleStrip(job, plan);
  if (strip)
    return strip.optimal ? { text: "optimal", tone: "proved" } : nearness(strip.length, strip.lowerBound);
  const fewest = fewestSheets(job, plan);
  if (plan.optimal) {
    const best = hasPrices(job) ? "the cheapest possible" : "the least material possible";
    return { text: fewest === sheetCount(plan) ? "the fewest possible" : best, tone: "proved" };
  }
  return fewest && fewest < sheetCount(plan)
    ? {
        text: `at most ${count(sheetCount(plan) - fewest, sheetNoun(job))} above the best possible`,
        tone: "open",
      }
    : nearness(plan.cost, plan.lowerBound);
}
