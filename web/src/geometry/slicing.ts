/** Pieces of a curve, which are curves of the same kinds. */
import { type Curve, flattenedSegment, pointOn, type Segment, startOf } from "./curves.ts";
import { between, type Point } from "./plane.ts";

function pieceOf(start: Point, segment: Segment, from: number, to: number): Segment {
  const end = pointOn(start, segment, to);
  if (segment.kind === "line") return { kind: "line", to: end };
  if (segment.kind === "arc") return { ...segment, to: end, sweep: (to - from) * segment.sweep };
  if (segment.kind === "ellipse")
    return {
      ...segment,
      to: end,
      from: segment.from + from * segment.sweep,
      sweep: (to - from) * segment.sweep,
    };
  const { c1, c2 } = segment;
  function blossom(third: number): Point {
    const [a, b, c] = [between(start, c1, from), between(c1, c2, from), between(c2, segment.to, from)];
    return between(between(a, b, to), between(b, c, to), third);
  }
  return { kind: "cubic", to: end, c1: blossom(from), c2: blossom(to) };
}

/** Points along a curve, and the piece of the curve itself between two places among them. */
export function traced(curve: Curve, tolerance: number) {
  const runs = curve.segments.map((segment, i) => flattenedSegment(startOf(curve, i), segment, tolerance));
  // A straight Bézier is not passed at an even speed, as a line is.
  const straightened = curve.segments.map(
    (segment, i): Segment =>
      segment.kind === "cubic" && runs[i]?.length === 1 ? { kind: "line", to: segment.to } : segment,
  );
  const places = [0, ...runs.flatMap((run, i) => run.map((_, k) => i + (k + 1) / run.length))];
  function placeOf(count: number): number {
    const [early = 0, late = early] = places.slice(Math.floor(count), Math.floor(count) + 2);
    return early + (late - early) * (count % 1);
  }
  function slice(first: number, last: number): Curve {
    const [from, to] = [placeOf(first), placeOf(last)];
    const lowest = Math.min(Math.floor(from), curve.segments.length - 1);
    const segments = straightened
      .slice(lowest, Math.ceil(to))
      .map((segment, k) =>
        pieceOf(
          startOf(curve, lowest + k),
          segment,
          Math.max(0, from - lowest - k),
          Math.min(1, to - lowest - k),
        ),
      );
    return {
      start: pointOn(startOf(curve, lowest), straightened[lowest] as Segment, from - lowest),
      segments,
      closed: false,
    };
  }
  return { points: [curve.start, ...runs.flat()], slice };
}
