/** A picture's trace as the outline of a part. It covers all of the ink, and its box is the part's. */
import { Clipper, FillRule, type Path64, type Paths64 } from "clipper2-ts";
import type { Outline } from "snugpack/unstable";
import type { Size } from "../../drawing/view.ts";
import { BLADE_INCHES } from "./contour.ts";
import { offsetRound, polygonOf, ringsOf, simplifiedOutwards, stepsPerUnit } from "./polygons.ts";
import { CORNER_CUT, type Trace } from "./trace.ts";

/** A hole that takes no disc of this radius, beside its contour, holds no piece and is not worth weeding. */
const HOLE_INCHES = 0.25;
/** In cells. The steps of a slanting edge lie within it. */
const TOLERANCE = 0.8;
const MOST_POINTS = 3000;

export interface Fitting extends Size {
  /** The contour's distance from the artwork. */
  cut: number;
  /** In one unit of the job. */
  inches: number;
}

/** In steps that double, since one wide offset of many islands would cross each with all the others. */
function dilated(polygon: Paths64, radius: number, cell: number): Paths64 {
  const step = radius > 16 * cell ? radius / 2 : radius;
  const inner = step < radius ? Clipper.simplifyPaths(dilated(polygon, step, cell), cell / 8) : polygon;
  return offsetRound(inner, step, cell / 8);
}

function withoutSmallHoles(polygon: Paths64, radius: number, tolerance: number): Paths64 {
  const isKept = (ring: Path64) =>
    Clipper.isPositive(ring) || offsetRound([ring.toReversed()], -radius, tolerance).length > 0;
  return Clipper.union(polygon.filter(isKept), FillRule.NonZero);
}

/** The outermost points go onto the sides of the box. An SVG's ink may end a little short of them. */
function reachingSides(outline: Outline, { width, height }: Size): Outline {
  const onSides = (axis: 0 | 1, side: number) => {
    const all = outline.flat().map((point) => point[axis]);
    const [least, most] = [Math.min(...all), Math.max(...all)];
    return (value: number) => (value === least ? 0 : value === most ? side : value);
  };
  const [across, along] = [onSides(0, width), onSides(1, height)];
  return outline.map((ring) => ring.map(([x, y]) => [across(x), along(y)]));
}

/** Nothing where the ink fills the box, or there is none. */
export function fitted(trace: Trace, fitting: Fitting): Outline | undefined {
  const steps = stepsPerUnit(fitting);
  const [width, height] = [fitting.width * steps, fitting.height * steps];
  const [across, along] = [width / trace.width, height / trace.height];
  const cell = Math.max(across, along);
  const [right, top] = [Math.round(width), Math.round(height)];
  const box = Clipper.makePath([0, 0, right, 0, right, top, 0, top]);
  const beyondCut = (inches: number) =>
    Math.min((fitting.cut + inches / fitting.inches) * steps, Math.max(width, height));

  const upright = trace.rings.map((ring) => ring.map(([x, y]): [number, number] => [x, trace.height - y]));
  const arcs = cell / 8;
  const ink = simplifiedOutwards(
    polygonOf(upright, across, along),
    TOLERANCE * cell,
    CORNER_CUT * cell + arcs,
  );
  // The contour passes over these notches, so no other piece may reach into them.
  const radius = beyondCut(BLADE_INCHES);
  const closed = offsetRound(dilated(ink, radius, cell), -radius, arcs);
  const solid = withoutSmallHoles(Clipper.union(closed, ink, FillRule.NonZero), beyondCut(HOLE_INCHES), cell);

  for (let tolerance = cell / 3; ; tolerance *= 2) {
    const polygon = Clipper.intersect(simplifiedOutwards(solid, tolerance), [box], FillRule.NonZero);
    if (polygon.flat().length > MOST_POINTS) continue;
    const isShaped = polygon.length > 0 && Clipper.areaPaths(polygon) < right * top;
    return isShaped ? reachingSides(ringsOf(polygon, steps), fitting) : undefined;
  }
}
