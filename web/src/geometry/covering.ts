/** A polygon of few points that covers what lies to the left of a closed curve. */
import { type Curve, flattenedSegment, startOf } from "./curves.ts";
import { cross, distance, dot, minus, type Point, plus } from "./plane.ts";

/** The share of the tolerance that is spent on flattening, before points are left out. */
export const FINE = 0.1;
/** In tolerances: a line of this length keeps its place, so that straight edges can lie against each other. */
const LONG_LINE = 40;
/** In millimetres. A cut that overshoots and comes back is given this much to each side, so that it is kept clear. */
const HAIR = 0.003;

interface Vertex {
  at: Point;
  /** The edge that ends here is the chord of a curve. */
  curved: boolean;
  kept: boolean;
}

/** A chord, and how far to the right the curve may lie of it. */
interface Edge {
  from: Point;
  along: Point;
  length: number;
  out: number;
}

const rightOf = ([x, y]: Point): Point => [y, -x];
const direction = (from: Point, to: Point) => plus([0, 0], minus(to, from), 1 / distance(from, to));

/** From a vertex that is kept round to the same one. */
function verticesOf(curve: Curve, tolerance: number): Vertex[] {
  const ring = curve.segments
    .flatMap((segment, i) =>
      flattenedSegment(startOf(curve, i), segment, FINE * tolerance).map((at, _, all) => ({
        at,
        curved: all.length > 1 || segment.kind !== "line",
        kept: false,
      })),
    )
    .filter(({ at }, i, all) => distance(at, (all.at(i - 1) as Vertex).at) > 1e-7);
  ring.forEach((vertex, i) => {
    const [before, after] = [ring.at(i - 1), ring[(i + 1) % ring.length]] as [Vertex, Vertex];
    const [u, v] = [direction(before.at, vertex.at), direction(vertex.at, after.at)];
    const [early, late] = [distance(before.at, vertex.at), distance(vertex.at, after.at)];
    const isCorner = dot(u, v) < 0.7 && Math.min(early, late) > tolerance / 2;
    const line = Math.max(vertex.curved ? 0 : early, after.curved ? 0 : late);
    vertex.kept = isCorner || line > LONG_LINE * tolerance;
  });
  const first = Math.max(
    0,
    ring.findIndex(({ kept }) => kept),
  );
  return [...ring.slice(first), ...ring.slice(0, first + 1)];
}

/** The chord between two vertices, if those between them lie in a band along it that is narrow enough. */
function chordOf(ring: Vertex[], first: number, last: number, tolerance: number): Edge | undefined {
  const [from, to] = [ring[first]?.at, ring[last]?.at];
  if (!from || !to || from === to) return undefined;
  const [along, length] = [direction(from, to), distance(from, to)];
  let [left, right, slack] = [0, 0, 0];
  for (let i = first + 1; i <= last; i++) {
    const { at, curved, kept } = ring[i] as Vertex;
    const [ahead, aside] = [dot(along, minus(at, from)), cross(along, minus(at, from))];
    if (i < last && (kept || !(ahead >= 0 && ahead <= length))) return undefined;
    [left, right] = [Math.max(left, aside), Math.max(right, -aside)];
    if (curved) slack = FINE * tolerance;
  }
  if (left + right > (1 - 2 * FINE) * tolerance) return undefined;
  return { from, along, length, out: right > 1e-7 || slack ? right + slack : 0 };
}

/** Each chord reaches as far as doubling and halving its step finds. */
function chordsOf(ring: Vertex[], tolerance: number): Edge[] {
  const edges: Edge[] = [];
  for (let first = 0, last = 1; last < ring.length; first = last++) {
    let step = 1;
    for (; chordOf(ring, first, last + step, tolerance); step *= 2) last += step;
    for (step >>= 1; step > 0; step >>= 1) if (chordOf(ring, first, last + step, tolerance)) last += step;
    const edge = chordOf(ring, first, last, tolerance);
    if (edge) edges.push(edge);
  }
  return edges;
}

const isSpike = (a: Edge, b: Edge) => dot(a.along, b.along) < 0 && Math.abs(cross(a.along, b.along)) < 1e-3;

/** Where two edges meet once each has been moved out. */
function corner(a: Edge, b: Edge, tolerance: number): Point[] {
  const [at, out] = [b.from, Math.max(a.out, b.out)];
  if (out === 0) return [at];
  const [sin, cos] = [cross(a.along, b.along), dot(a.along, b.along)];
  const [endOfA, startOfB] = [plus(at, rightOf(a.along), a.out), plus(at, rightOf(b.along), b.out)];
  const mitre = plus(endOfA, a.along, (b.out - a.out * cos) / sin);
  const [pastA, intoB] = [dot(minus(mitre, at), a.along), dot(minus(mitre, at), b.along)];
  const isMitred =
    sin > 0
      ? pastA >= 0 && intoB <= 0 && distance(mitre, at) <= 1.5 * tolerance
      : Math.abs(pastA) <= a.length / 2 && Math.abs(intoB) <= b.length / 2;
  if (isMitred) return [mitre];
  const keepsPlace = [a, b].some((edge) => edge.out === 0 && edge.length > LONG_LINE * tolerance);
  if (cos > 0.5)
    return keepsPlace ? [endOfA, startOfB] : [plus(at, rightOf(plus(a.along, b.along)), out / (1 + cos))];
  if (sin < 0 && !isSpike(a, b)) return [endOfA, at, startOfB];
  return [plus(endOfA, a.along, out), plus(startOfB, b.along, -out)];
}

/** It may have small loops that run the other way, which a union by positive winding removes. */
export function covering(curve: Curve, tolerance: number): Point[] {
  const edges = chordsOf(verticesOf(curve, tolerance), tolerance);
  for (const [i, edge] of edges.entries()) {
    const pair: [Edge, Edge] = [edges.at(i - 1) as Edge, edge];
    if (isSpike(...pair)) for (const side of pair) side.out = Math.max(side.out, HAIR);
  }
  return edges.flatMap((edge, i) => corner(edges.at(i - 1) as Edge, edge, tolerance));
}

/** The ring on whole numbers, each point at the nearest that is not to the left of either of its edges. */
export function roundedOutwards(ring: Point[]): Point[] {
  const NOISE = 0.02;
  return ring.map((at, i) => {
    const edges = [
      direction(ring.at(i - 1) as Point, at),
      direction(at, ring[(i + 1) % ring.length] as Point),
    ];
    const nearest: Point = [Math.round(at[0]), Math.round(at[1])];
    let [best, least] = [nearest, Infinity];
    for (let dx = -2; dx <= 2; dx++) {
      for (let dy = -2; dy <= 2; dy++) {
        const point = plus(nearest, [dx, dy]);
        const inside = Math.max(...edges.map((along) => cross(along, minus(point, at)) - NOISE), 0);
        const cost = 1000 * inside + distance(point, at);
        if (cost < least) [best, least] = [point, cost];
      }
    }
    return best;
  });
}
