import type { LayoutTrace, TracedGap, TracedStep } from "snugpack/unstable";
import { DARK, fillOf, LIGHT } from "../drawing/theme.ts";
import { isDark } from "../shared/media.ts";
import { letterOf } from "./words.ts";

/** The longer side of the view, in the drawing's own units. */
const SIDE = 1000;
/** Beside the strip, for the names of the walls. */
const BORDER = 60;

/** The strip at one step. A long one is shown around the gap. */
export function SkylineView({ trace, index }: { trace: LayoutTrace; index: number }) {
  const { steps, width } = trace;
  const step = steps[index] as TracedStep;
  const { gap, placed, skyline } = step;
  const { x: left, y: floor } = (steps[0] as TracedStep).gap;
  const length = Math.max(...steps.map((each) => each.placed.y + each.placed.h)) + trace.spacing - floor;
  const span = Math.min(length, Math.max(width, 2 * Math.max(...steps.map((each) => each.placed.h))));
  const bottom = Math.max(floor, Math.min(gap.y - 0.4 * span, floor + length - span));
  const scale = SIDE / Math.max(width, span);
  const xOf = (x: number) => (x - left) * scale;
  const yOf = (y: number) => (bottom + span - y) * scale;
  const box = ({ x, y, w, h }: TracedStep["placed"]) => ({
    x: xOf(x),
    y: yOf(y + h),
    width: w * scale,
    height: h * scale,
  });
  const lowerWall = ({ leftWall, rightWall }: TracedGap) =>
    Math.min(leftWall ?? Infinity, rightWall ?? Infinity);
  const fill = ({ candidates, chosen }: TracedStep) =>
    fillOf(isDark.value ? DARK : LIGHT, candidates[chosen]?.part ?? 0);
  const walls = [
    { height: gap.leftWall, x: xOf(gap.x) - 8, anchor: "end" },
    { height: gap.rightWall, x: xOf(gap.x + gap.w) + 8, anchor: "start" },
  ];
  const outline = skyline.map(([x, y], at) => (at ? `H${xOf(x)}V${yOf(y)}` : `M0 ${yOf(y)}`)).join("");
  return (
    <svg
      class="skyline-view"
      viewBox={`${-BORDER} -20 ${width * scale + 2 * BORDER} ${span * scale + 40}`}
      role="img"
      aria-label={`The skyline at step ${index + 1}, with its lowest gap and the piece that goes there`}
    >
      <rect class="strip" {...box({ x: left, y: floor, w: width, h: length })} />
      {steps.slice(0, index + 1).map((each, at) => (
        <g key={at}>
          {each.givenUp.map((lost) => (
            <rect key={`${lost.x} ${lost.y}`} class="given-up" {...box({ ...lost, h: lowerWall(lost) })} />
          ))}
          <rect class={at < index ? "laid" : "chosen"} fill={fill(each)} {...box(each.placed)} />
        </g>
      ))}
      <path class="skyline" d={`${outline}H${width * scale}`} />
      <path class="gap" d={`M${xOf(gap.x)} ${yOf(gap.y)}h${gap.w * scale}`} />
      {walls.map(
        ({ height, x, anchor }) =>
          height !== null && (
            <text key={anchor} x={x} y={yOf(gap.y + height / 2)} text-anchor={anchor}>
              {height === lowerWall(gap) ? "h₂" : "h₁"}
            </text>
          ),
      )}
      <text x={xOf(placed.x + placed.w / 2)} y={yOf(placed.y + placed.h / 2)} text-anchor="middle">
        {letterOf(step.chosen)}
      </text>
    </svg>
  );
}
