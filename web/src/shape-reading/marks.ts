/** Gives marks, open lines and text to the parts that they lie on. */

import { boxOfLine, indexed } from "../geometry/boxes.ts";
import {
  boxOfCurves,
  type Curve,
  flattenedSegment,
  pointOn,
  type Segment,
  startOf,
} from "../geometry/curves.ts";
import type { DrawnPath, DrawnText } from "../geometry/part-drawing.ts";
import { between, mappedVector, type Point, plus, turn } from "../geometry/plane.ts";
import { BITE, type Contour, FLATNESS, SLACK } from "./contours.ts";
import { lengthAlong, lengthOn, Region, type Stretch } from "./region.ts";
import type { Stroke } from "./source.ts";

/** In millimetres. A mark that is no longer than this may stick out of its part, as a notch does. */
const LONGEST_NOTCH = 25;

export class Part {
  readonly outer: Contour;
  readonly holes: Contour[];
  readonly marks: DrawnPath[] = [];
  readonly texts: DrawnText[] = [];
  private region?: Region;

  constructor(outer: Contour, holes: Contour[]) {
    this.outer = outer;
    this.holes = holes;
  }

  get material(): Region {
    this.region ??= new Region([this.outer.ring, ...this.holes.map(({ ring }) => ring.toReversed())], SLACK);
    return this.region;
  }
}

export const pathOf = ({ start, segments, closed, pen }: Stroke, role: DrawnPath["role"]): DrawnPath => ({
  role,
  ...pen,
  start,
  segments,
  closed,
});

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
function traced(curve: Curve) {
  const runs = curve.segments.map((segment, i) => flattenedSegment(startOf(curve, i), segment, FLATNESS));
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

function runsOnMaterial(stretches: Stretch[]): [from: number, to: number][] {
  const runs: [number, number][] = [];
  for (const [i, { side, from, to }] of stretches.entries()) {
    if (side === "out") continue;
    const isNew = (stretches[i - 1]?.side ?? "out") === "out";
    runs.push([isNew ? from : (runs.pop()?.[0] as number), to]);
  }
  return runs;
}

export type Fate = "kept" | "trimmed" | "doubled" | "stray";

export function markerOf(parts: Part[]) {
  const near = indexed(parts, ({ outer }) => outer.box);

  /** What reaches beyond a part is trimmed, or it would be drawn or cut on the part's new neighbour. */
  function mark(stroke: Stroke, isCut: boolean): Fate {
    const { points, slice } = traced(stroke);
    const length = lengthAlong(points);
    const isFilled = stroke.paint === "fill" && stroke.closed && !isCut;
    const path = {
      ...pathOf(stroke, "mark"),
      ...(isCut && { slit: true as const }),
      ...(isFilled && { fill: stroke.pen.colour, group: stroke.group }),
    };
    const hits = near(boxOfCurves([stroke]), SLACK)
      .map((part) => {
        const stretches = part.material.stretchesOf(points);
        return { part, stretches, inside: lengthOn(stretches, "in"), held: lengthOn(stretches, "in", "on") };
      })
      .sort((a, b) => b.held + b.inside - a.held - a.inside);
    const [best] = hits;
    if (!best) return "stray";
    const isWhole = length - best.held <= SLACK;
    if (isWhole && isCut && best.inside === 0 && points.every((p) => best.part.material.touches(p)))
      return "doubled";
    const isNotch =
      !isCut && length <= LONGEST_NOTCH && points.some((p) => best.part.material.sideOf(p) !== "out");
    const isMostlyHeld = hits.reduce((sum, { held }) => sum + held, 0) >= BITE * length;
    if (isWhole || isNotch || (isFilled && best.inside >= length / 2)) {
      best.part.marks.push(path);
      return "kept";
    }
    const isSlitNotch = length <= LONGEST_NOTCH && best.inside > 0;
    if (isFilled || !(isMostlyHeld || isSlitNotch)) return "stray";
    for (const { part, stretches, inside } of hits)
      if (inside > 0 || part === best.part)
        for (const run of runsOnMaterial(stretches)) part.marks.push({ ...path, ...slice(...run) });
    return "trimmed";
  }

  /** By its middle, for which the width of its letters is guessed, or else by its anchor. */
  function write(text: DrawnText): boolean {
    const ahead = { start: 1, middle: 0, end: -1 }[text.anchor] * 0.35 * text.text.length;
    const middle = plus(
      text.at,
      mappedVector(turn(text.angle), [ahead, text.mirrored ? -0.5 : 0.5]),
      text.height,
    );
    const partAt = (p: Point) => near(boxOfLine(p)).find((part) => part.material.sideOf(p) !== "out");
    const part = partAt(middle) ?? partAt(text.at);
    part?.texts.push(text);
    return part !== undefined;
  }

  return { mark, write };
}
