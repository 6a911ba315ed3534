/** Arcs as SVG and DXF can state them. */
import { type Curve, pointOn, type Segment } from "../geometry/curves.ts";
import { distance, type Point } from "../geometry/plane.ts";

export const WHOLE_TURN = 2 * Math.PI;
const NOISE = 1e-7;

/** The ends of equal steps along an arc, each of at most `most` radians. */
export function stepsAlong(start: Point, arc: Extract<Segment, { sweep: number }>, most: number) {
  const steps = Math.max(1, Math.ceil(Math.abs(arc.sweep) / most - NOISE));
  return Array.from({ length: steps }, (_, step) => ({
    to: pointOn(start, arc, (step + 1) / steps),
    sweep: arc.sweep / steps,
  }));
}

/** The circle that a curve is, in however many arcs it was drawn. */
export function circleOf({ start, segments, closed }: Curve): { centre: Point; radius: number } | undefined {
  const [first] = segments;
  if (!closed || first?.kind !== "arc") return undefined;
  const { centre } = first;
  const radius = distance(start, centre);
  const sweep = segments.reduce(
    (sum, arc) =>
      sum + (arc.kind === "arc" && distance(arc.centre, centre) <= NOISE * radius ? arc.sweep : Number.NaN),
    0,
  );
  return Math.abs(Math.abs(sweep) - WHOLE_TURN) < NOISE ? { centre, radius } : undefined;
}
