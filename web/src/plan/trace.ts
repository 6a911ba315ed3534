import type { Algorithm, PlanColumns } from "snugpack/unstable";

/** How one search went: a point for each gain. The value is the length of a single strip, or else the cost. */
export interface Trace {
  algorithm: Algorithm;
  points: { seconds: number; value: number }[];
  seconds: number;
}

export const chartedValue = ({ summary }: PlanColumns) =>
  summary.measure === "height" ? summary.length : summary.cost;

/** While pieces have no place, placing more of them costs more: so any change makes a point. */
export function extended(trace: Trace, seconds: number, plan?: PlanColumns): Trace {
  const hasChanged = plan && chartedValue(plan) !== trace.points.at(-1)?.value;
  return {
    ...trace,
    seconds,
    points: hasChanged ? [...trace.points, { seconds, value: chartedValue(plan) }] : trace.points,
  };
}
