/** Splines as cubic Béziers: exactly up to the third degree, and else to a millionth of their size. */
import { type Curve, pointOn, polyline, type Segment } from "../../geometry/curves.ts";
import { boxAround, distance, lengthOf, minus, type Point, plus } from "../../geometry/plane.ts";
import { LIMITS, tooMany } from "../source.ts";

export interface Nurbs {
  degree: number;
  knots: number[];
  controls: Point[];
  weights: number[];
}

/** De Boor's algorithm, in homogeneous coordinates. */
function pointInSpan({ degree, knots, controls, weights }: Nurbs, span: number, t: number): Point {
  const points = controls.slice(span - degree, span + 1).map(([x, y], i) => {
    const weight = weights[span - degree + i] ?? 1;
    return [x * weight, y * weight, weight];
  });
  for (let round = 1; round <= degree; round++) {
    for (let j = degree; j >= round; j--) {
      const [low, high] = [knots[j + span - degree], knots[j + 1 + span - round]] as Point;
      const [early, late] = [points[j - 1], points[j]] as [number[], number[]];
      points[j] = early.map((value, i) => value + (((late[i] as number) - value) * (t - low)) / (high - low));
    }
  }
  const [x, y, weight] = points[degree] as [number, number, number];
  return [x / weight, y / weight];
}

const MOST_HALVINGS = 6;

/** The cubic through four evenly spaced points of the curve, halved until it fits between them too. */
function cubicsAlong(
  at: (t: number) => Point,
  from: number,
  to: number,
  tolerance: number,
  level = 0,
): Segment[] {
  const atShare = (share: number) => at(from + share * (to - from));
  const [start, early, late, end] = [atShare(0), atShare(1 / 3), atShare(2 / 3), atShare(1)];
  const control = (p: Point, q: Point, r: Point, s: Point) =>
    plus(plus(plus(p, minus(q, p), 3), minus(r, p), -1.5), minus(s, p), 1 / 3);
  const cubic: Segment = {
    kind: "cubic",
    to: end,
    c1: control(start, early, late, end),
    c2: control(end, late, early, start),
  };
  const strays = [1 / 6, 1 / 2, 5 / 6].some(
    (share) => distance(pointOn(start, cubic, share), atShare(share)) > tolerance,
  );
  if (!strays || level === MOST_HALVINGS) return [cubic];
  const middle = (from + to) / 2;
  return [
    ...cubicsAlong(at, from, middle, tolerance, level + 1),
    ...cubicsAlong(at, middle, to, tolerance, level + 1),
  ];
}

/** Nothing if its knots do not suit its points. */
export function curveOfNurbs(spline: Nurbs): Curve | undefined {
  const { degree, knots, controls } = spline;
  if (degree > LIMITS.splineDegree) throw tooMany(LIMITS.splineDegree, "degrees in a spline");
  const isSound = Number.isInteger(degree) && degree > 0 && knots.length === controls.length + degree + 1;
  if (!isSound || controls.length <= degree) return undefined;
  if (degree === 1) return polyline(controls, false);
  const box = boxAround(controls);
  const tolerance = 1e-6 * Math.max(box.maxX - box.minX, box.maxY - box.minY) + 1e-9;
  let curve: Curve | undefined;
  for (let span = degree; span < controls.length; span++) {
    const [from, to] = [knots[span], knots[span + 1]] as Point;
    if (!(to > from)) continue;
    const at = (t: number) => pointInSpan(spline, span, t);
    curve ??= { start: at(from), segments: [], closed: false };
    curve.segments.push(...cubicsAlong(at, from, to, tolerance));
    if (curve.segments.length > LIMITS.segments) throw tooMany(LIMITS.segments, "lines and curves");
  }
  return curve;
}

/** Each round at least halves the error, since the system is diagonally dominant. */
const RELAXATIONS = 40;

/** The cubic spline through the points, with chord lengths as its parameter. An end without a tangent does not bend. */
export function curveThrough(given: Point[], isClosed: boolean, ends: [Point?, Point?]): Curve | undefined {
  const points = given.filter(
    (point, i) => (i === 0 && !isClosed) || distance(point, given.at(i - 1) as Point) > 0,
  );
  if (points.length < 2) return undefined;
  const round = (i: number) => (i + points.length) % points.length;
  const chords = points.map((point, i) => minus(points[round(i + 1)] as Point, point));
  const slopes = points.map((): Point => [0, 0]);
  const unit = (v: Point) => plus([0, 0], v, 1 / lengthOf(v));
  for (let pass = 0; pass < RELAXATIONS; pass++) {
    for (const i of points.keys()) {
      const [isFirst, isLast] = [!isClosed && i === 0, !isClosed && i === points.length - 1];
      const tangent = isFirst ? ends[0] : isLast ? ends[1] : undefined;
      let [sum, weights]: [Point, number] = [[0, 0], 0];
      for (const step of isFirst ? [1] : isLast ? [-1] : [-1, 1]) {
        const chord = chords[step < 0 ? round(i - 1) : i] as Point;
        sum = plus(sum, plus(slopes[round(i + step)] as Point, unit(chord), -3), -1 / lengthOf(chord));
        weights += 2 / lengthOf(chord);
      }
      slopes[i] = tangent && lengthOf(tangent) > 0 ? unit(tangent) : plus([0, 0], sum, 1 / weights);
    }
  }
  const segments = chords.slice(0, isClosed ? undefined : -1).map((chord, i): Segment => {
    const [to, third] = [points[round(i + 1)] as Point, lengthOf(chord) / 3];
    const c1 = plus(points[i] as Point, slopes[i] as Point, third);
    return { kind: "cubic", to, c1, c2: plus(to, slopes[round(i + 1)] as Point, -third) };
  });
  return { start: points[0] as Point, segments, closed: isClosed };
}
