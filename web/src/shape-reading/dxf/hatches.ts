/** The boundaries of a HATCH: the DXF reference, "Boundary Path Data". */
import { type Curve, polyline, reversed, transformedCurve } from "../../geometry/curves.ts";
import { linked } from "../linking.ts";
import { bulged, circularArc, ellipticalArc, planeOf, radians, verticesIn } from "./entities.ts";
import { DxfRecord, type Tag } from "./records.ts";
import { curveOfNurbs } from "./splines.ts";

/** A record for each run of tags that starts with this code. */
function runsOf(tags: Tag[], code: number): DxfRecord[] {
  const runs: DxfRecord[] = [];
  for (const tag of tags) {
    if (tag[0] === code) runs.push(new DxfRecord(tag[1]));
    else runs.at(-1)?.tags.push(tag);
  }
  return runs;
}

function edgeOf(edge: DxfRecord): Curve | undefined {
  const kind = Number(edge.type);
  if (kind === 1) return polyline([edge.point(10), edge.point(11)], false);
  if (kind === 4)
    return curveOfNurbs({
      degree: edge.number(94),
      knots: edge.numbers(40),
      controls: edge.points(10),
      weights: edge.numbers(42),
    });
  // A clockwise edge measures its angles clockwise too.
  const isClockwise = edge.number(73, 1) === 0;
  const [from, to] = isClockwise ? [-edge.number(51), -edge.number(50)] : [edge.number(50), edge.number(51)];
  const [[x, y], ratio] = [edge.point(11), edge.number(40)];
  const parameter = (degrees: number) =>
    Math.atan2(Math.sin(radians(degrees)) / ratio, Math.cos(radians(degrees)));
  const whole = Math.abs(to - from) >= 360 ? 2 * Math.PI : 0;
  const arc =
    kind === 2
      ? circularArc(edge.point(10), edge.number(40), from, to)
      : ellipticalArc(
          edge.point(10),
          [x, y],
          [-y * ratio, x * ratio],
          parameter(from),
          parameter(to) + whole,
        );
  return isClockwise ? reversed(arc) : arc;
}

const IS_POLYLINE = 2;

export function boundariesOf(hatch: DxfRecord): Curve[] {
  const end = hatch.tags.findIndex(([code]) => code === 75);
  return runsOf(hatch.tags.slice(0, end < 0 ? undefined : end), 92).flatMap(({ type, tags }) => {
    const edges =
      Number(type) & IS_POLYLINE
        ? [bulged(verticesIn(tags), true)]
        : runsOf(tags, 72).flatMap((edge) => edgeOf(edge) ?? []);
    return edges.length > 0 ? transformedCurve(linked(edges, true, 0), planeOf(hatch)) : [];
  });
}
