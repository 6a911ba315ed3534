/** Curves as drawing programs have them. They are stored as part of a `PartDrawing`. */
import {
  type Box,
  between,
  boxAround,
  cross,
  distance,
  dot,
  lengthOf,
  type Matrix,
  mapped,
  mappedVector,
  minus,
  nearestOnLine,
  type Point,
  plus,
} from "./plane.ts";

/** A segment starts where the one before it ends. Angles are radians, anticlockwise; a whole circle sweeps ±2π. */
export type Segment =
  | { kind: "line"; to: Point }
  | { kind: "arc"; to: Point; centre: Point; sweep: number }
  | EllipticalArc
  | { kind: "cubic"; to: Point; c1: Point; c2: Point };

/** As in DXF: centre + major·cos t + ratio·(major turned a quarter)·sin t, for t from `from` on. The ratio is at most 1. */
export interface EllipticalArc {
  kind: "ellipse";
  to: Point;
  centre: Point;
  major: Point;
  ratio: number;
  from: number;
  sweep: number;
}

export interface Curve {
  start: Point;
  segments: Segment[];
  /** The last segment of a closed curve ends at its start: no line is implied. */
  closed: boolean;
}

export const endOf = (curve: Curve) => curve.segments.at(-1)?.to ?? curve.start;
/** Where the segment with this index starts. */
export const startOf = (curve: Curve, index: number) => curve.segments[index - 1]?.to ?? curve.start;

export function polyline(points: Point[], closed: boolean): Curve {
  const [start = [0, 0], ...rest] = points;
  return { start, segments: (closed ? [...rest, start] : rest).map((to) => ({ kind: "line", to })), closed };
}

/** The centre and two radii of an arc, which is centre + u·cos t + v·sin t for t from 0 to its sweep. */
function radiiOf(start: Point, arc: Extract<Segment, { sweep: number }>): [u: Point, v: Point] {
  if (arc.kind === "arc") {
    const [x, y] = minus(start, arc.centre);
    return [
      [x, y],
      [-y, x],
    ];
  }
  const [x, y] = arc.major;
  const axes: Matrix = [x, y, -y * arc.ratio, x * arc.ratio, 0, 0];
  const [cos, sin] = [Math.cos(arc.from), Math.sin(arc.from)];
  return [mappedVector(axes, [cos, sin]), mappedVector(axes, [-sin, cos])];
}

/** The point at this share of the segment's parameter. */
export function pointOn(start: Point, segment: Segment, share: number): Point {
  if (share === 1) return segment.to;
  if (segment.kind === "line") return between(start, segment.to, share);
  if (segment.kind === "cubic") {
    const middle = between(segment.c1, segment.c2, share);
    const early = between(between(start, segment.c1, share), middle, share);
    return between(early, between(middle, between(segment.c2, segment.to, share), share), share);
  }
  const [u, v] = radiiOf(start, segment);
  return plus(plus(segment.centre, u, Math.cos(share * segment.sweep)), v, Math.sin(share * segment.sweep));
}

/** The arc centre + u·cos t + v·sin t, for t from 0 to `sweep`, as a circle's if it is one. */
export function arcOfRadii(centre: Point, u: Point, v: Point, sweep: number, to: Point): Segment {
  const side = cross(u, v) < 0 ? -1 : 1;
  const [uu, vv, uv] = [dot(u, u), dot(v, v), dot(u, v)];
  if (Math.abs(uu - vv) + Math.abs(uv) <= 1e-7 * uu) return { kind: "arc", to, centre, sweep: side * sweep };
  const peak = Math.atan2(2 * uv, uu - vv) / 2;
  const major = plus(plus([0, 0], u, Math.cos(peak)), v, Math.sin(peak));
  const ratio = Math.abs(cross(u, v)) / dot(major, major);
  return { kind: "ellipse", to, centre, major, ratio, from: -side * peak, sweep: side * sweep };
}

/** Any affine map will do: a circle that is squeezed becomes an ellipse. */
export function transformedCurve<C extends Curve>(curve: C, m: Matrix): C {
  const segments = curve.segments.map((segment, i): Segment => {
    const to = mapped(m, segment.to);
    if (segment.kind === "line") return { kind: "line", to };
    if (segment.kind === "cubic")
      return { ...segment, to, c1: mapped(m, segment.c1), c2: mapped(m, segment.c2) };
    const [u, v] = radiiOf(startOf(curve, i), segment);
    return arcOfRadii(mapped(m, segment.centre), mappedVector(m, u), mappedVector(m, v), segment.sweep, to);
  });
  return { ...curve, start: mapped(m, curve.start), segments };
}

export function reversed<C extends Curve>(curve: C): C {
  const segments = curve.segments.map((segment, i): Segment => {
    const to = startOf(curve, i);
    if (segment.kind === "line") return { kind: "line", to };
    if (segment.kind === "cubic") return { kind: "cubic", to, c1: segment.c2, c2: segment.c1 };
    if (segment.kind === "arc") return { ...segment, to, sweep: -segment.sweep };
    return { ...segment, to, from: segment.from + segment.sweep, sweep: -segment.sweep };
  });
  return { ...curve, start: endOf(curve), segments: segments.reverse() };
}

/** Bounds the work for a curve of absurd size. */
const MOST_STEPS = 4096;

/** Equal steps of the parameter that keep each chord within the tolerance; for a cubic, by Wang's formula. */
function stepsOf(start: Point, segment: Segment, tolerance: number): number {
  if (segment.kind === "line") return 1;
  if (segment.kind === "cubic") {
    const { c1, c2, to } = segment;
    if ([c1, c2].every((c) => distance(c, nearestOnLine(c, start, to)) <= tolerance / 100)) return 1;
    const bend = 2 * Math.max(distance(between(start, c2), c1), distance(between(c1, to), c2));
    return Math.sqrt((0.75 * bend) / tolerance);
  }
  const radius = segment.kind === "arc" ? distance(start, segment.centre) : lengthOf(segment.major);
  return Math.abs(segment.sweep) / Math.min(Math.PI / 4, Math.sqrt((8 * tolerance) / radius));
}

/** Points on the segment, after its start and up to its end. */
export function flattenedSegment(start: Point, segment: Segment, tolerance: number): Point[] {
  if (segment.kind === "line") return [segment.to];
  const steps = Math.min(MOST_STEPS, Math.ceil(stepsOf(start, segment, tolerance)) || 1);
  return Array.from({ length: steps }, (_, i) => pointOn(start, segment, (i + 1) / steps));
}

/** Points on the curve, whose chords stay within the tolerance of it. A closed curve does not repeat its start. */
export function flattened(curve: Curve, tolerance: number): Point[] {
  const points = curve.segments.flatMap((segment, i) =>
    flattenedSegment(startOf(curve, i), segment, tolerance),
  );
  if (curve.closed) points.pop();
  return [curve.start, ...points];
}

/** The shares of the parameter at which one coordinate turns back. */
function turningShares(start: Point, segment: Segment, axis: 0 | 1): number[] {
  if (segment.kind === "line") return [];
  if (segment.kind === "cubic") {
    const [p, q, r, s] = [start[axis], segment.c1[axis], segment.c2[axis], segment.to[axis]];
    const [a, b, c] = [s - 3 * r + 3 * q - p, 2 * (r - 2 * q + p), q - p];
    const half = -(b + (b < 0 ? -1 : 1) * Math.sqrt(b * b - 4 * a * c)) / 2;
    return [half / a, c / half];
  }
  const [u, v] = radiiOf(start, segment);
  const peak = Math.atan2(v[axis], u[axis]);
  return [-2, -1, 0, 1, 2].map((halves) => (peak + halves * Math.PI) / segment.sweep);
}

/** The exact box. */
export function boxOfCurves(curves: Curve[]): Box {
  const extremes = (start: Point, segment: Segment) =>
    [...turningShares(start, segment, 0), ...turningShares(start, segment, 1), 1]
      .filter((share) => share > 0 && share <= 1)
      .map((share) => pointOn(start, segment, share));
  return boxAround(
    curves.flatMap((curve) => [
      curve.start,
      ...curve.segments.flatMap((s, i) => extremes(startOf(curve, i), s)),
    ]),
  );
}
