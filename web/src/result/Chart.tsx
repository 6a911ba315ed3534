import type { Trace } from "../plan/trace.ts";
import { seconds } from "../shared/words.ts";

/** The plot is 100 by 100, and stretched to its box. These are the levels of the first value and the bound. */
const LEVEL = { highest: 12, bound: 88 };
const SHORTEST_SECONDS = 0.1;

interface ChartProps {
  traces: Trace[];
  /** What the search lowers. */
  name: string;
  /** Without it, the plot ends at the best value. */
  lowerBound?: number;
  format: (value: number) => string;
}

/** Length or cost against time, as a step line for each search, above the lower bound. */
export function Chart({ traces, name, lowerBound, format }: ChartProps) {
  // A plan costs more once it places more, and may cost less than the bound until then.
  const values = traces.flatMap(({ points }) => points.map(({ value }) => value));
  const lowest = lowerBound ?? Math.min(...values);
  const highest = Math.max(lowest, ...values);
  const span = Math.max(SHORTEST_SECONDS, ...traces.map((trace) => trace.seconds));
  const across = (time: number) => ((100 * time) / span).toFixed(2);
  const level = (value: number) =>
    (
      LEVEL.bound -
      ((LEVEL.bound - LEVEL.highest) * Math.max(0, value - lowest)) / (highest - lowest || 1)
    ).toFixed(2);
  const steps = ({ points, seconds: end }: Trace) =>
    points
      .map(
        ({ seconds: time, value }, index) =>
          `${index ? "H" : "M"}${across(time)}${index ? "V" : " "}${level(value)}`,
      )
      .concat(`H${across(end)}`)
      .join("");
  const story = traces.map(
    ({ algorithm, points, seconds: end }) =>
      `${algorithm} went from ${format(points[0]?.value ?? 0)} to ${format(points.at(-1)?.value ?? 0)} in ${seconds(end)}.`,
  );
  return (
    <div class="chart" role="img" aria-label={`${name} against time. ${story.join(" ")}`}>
      <div class="chart-levels">
        <span>{highest > lowest && format(highest)}</span>
        <span class={lowerBound === undefined ? "best" : "bound"}>{values.length > 0 && format(lowest)}</span>
      </div>
      <svg aria-hidden="true">
        <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
          {traces.map((trace) => (
            <g key={trace.algorithm} class={trace.algorithm}>
              {traces.length === 1 && (
                <path
                  class="area"
                  d={`${steps(trace)}V${LEVEL.bound}H${across(trace.points[0]?.seconds ?? 0)}z`}
                />
              )}
              <path d={steps(trace)} />
            </g>
          ))}
          {lowerBound !== undefined && <path class="bound" d={`M0 ${LEVEL.bound}H100`} />}
        </svg>
        {/* Outside the stretched plot, where WebKit would stretch them too. */}
        {traces.map(({ algorithm, points, seconds: end }) => (
          <circle
            key={algorithm}
            class={algorithm}
            cx={`${across(end)}%`}
            cy={`${level(points.at(-1)?.value ?? 0)}%`}
            r="3.5"
          />
        ))}
      </svg>
      <div class="chart-times">
        <span>0 s</span>
        <span>{name} over time</span>
        <span>{seconds(span)}</span>
      </div>
    </div>
  );
}
