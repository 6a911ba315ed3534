/** Where a line ends in the middle of another. */
import { boxOfLine, indexed } from "../geometry/boxes.ts";
import { boxOfCurves, endOf } from "../geometry/curves.ts";
import { distance, nearestOnLine, type Point } from "../geometry/plane.ts";
import { traced } from "../geometry/slicing.ts";
import { FLATNESS } from "./contours.ts";
import { SAME_LINE } from "./graph.ts";
import { linesOf } from "./region.ts";
import type { Stroke } from "./source.ts";

/** Gives the function that splits a stroke wherever one of these lines ends on it. It gives nothing if none does. */
export function splitterAtEndsOf(lines: Stroke[]) {
  const ends = lines.flatMap((line) => [line.start, endOf(line)]);
  const near = indexed(ends, (end) => boxOfLine(end));
  return <Kind extends Stroke>(stroke: Kind): Kind[] | undefined => {
    if (near(boxOfCurves([stroke]), SAME_LINE).length === 0) return undefined;
    const { points, slice } = traced(stroke, FLATNESS);
    const isOwn = (end: Point, line: number) =>
      !stroke.closed &&
      ((line === 0 && end === stroke.start) || (line === points.length - 2 && end === endOf(stroke)));
    const nearest = new Map<Point, { gap: number; place: number }>();
    for (const [i, { from, to }] of linesOf(points).entries()) {
      for (const end of near(boxOfLine(from, to), SAME_LINE)) {
        const foot = nearestOnLine(end, from, to);
        const gap = distance(end, foot);
        if (gap < (nearest.get(end)?.gap ?? SAME_LINE) && !isOwn(end, i))
          nearest.set(end, { gap, place: i + (distance(from, foot) / distance(from, to) || 0) });
      }
    }
    if (nearest.size === 0) return undefined;
    const places = [...nearest.values()].map(({ place }) => place);
    const stops = [...new Set([0, ...places, points.length - 1])].sort((a, b) => a - b);
    return stops.slice(1).map((stop, i) => ({ ...stroke, ...slice(stops[i] as number, stop) }));
  };
}
