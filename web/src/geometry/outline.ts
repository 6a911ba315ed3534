/** The polygon that the core nests in place of a part's drawing. */

import {
  area,
  Clipper64,
  ClipType,
  EndType,
  FillRule,
  inflatePaths,
  intersect,
  JoinType,
  type Path64,
  union,
} from "clipper2-ts";
import { boxOfLine, indexed } from "./boxes.ts";
import { covering, FINE, roundedOutwards } from "./covering.ts";
import { flattened, reversed } from "./curves.ts";
import { boxOfCuts, type DrawnPath, type PartDrawing } from "./part-drawing.ts";
import { type Box, cross, dot, minus, type Point, signedArea } from "./plane.ts";

const STEPS_PER_MM = 1000;
const MOST_HEALING = 6;

/** 0.05 mm, but less for a part under 25 mm and more for one over 500 mm. */
function toleranceFor({ minX, minY, maxX, maxY }: Box): number {
  const size = Math.max(maxX - minX, maxY - minY);
  return Math.max(0.005, Math.min(0.05, size / 500), size / 10_000);
}

/** Anticlockwise round material, and clockwise round a hole. */
function ringsOf(path: DrawnPath, tolerance: number): Path64[] {
  const isOuter = path.role === "outer";
  const curve = signedArea(flattened(path, tolerance)) > 0 === isOuter ? path : reversed(path);
  const enclosed = (way: DrawnPath, rule: FillRule) => {
    const ring = covering(way, tolerance).map(([x, y]): Point => [x * STEPS_PER_MM, y * STEPS_PER_MM]);
    return union([roundedOutwards(ring).map(([x, y]) => ({ x, y }))], rule);
  };
  if (!isOuter) return enclosed(curve, FillRule.Negative).map((found) => found.reverse());
  // Where a cut crosses itself, a loop that runs the other way is material too.
  const loops = [...enclosed(curve, FillRule.NonZero), ...enclosed(reversed(curve), FillRule.Positive)];
  return union(loops, FillRule.Positive).filter((found) => area(found) > 0);
}

/** In steps. Rounding to them moves a line by less. */
const ROUNDING = 2;

/**
 * Thin walls along the cuts that the material does not cover, as where holes overlap or a cut crosses itself. Without
 * them another piece could lie in the cutter's way.
 */
function wallsFor(cuts: DrawnPath[], material: Path64[], tolerance: number): Path64[] {
  const [clipper, bare, flatness] = [new Clipper64(), [] as Path64[], FINE * tolerance];
  const inSteps = ([x, y]: Point) => ({ x: Math.round(x * STEPS_PER_MM), y: Math.round(y * STEPS_PER_MM) });
  clipper.addOpenSubject(cuts.map((cut) => [...flattened(cut, flatness), cut.start].map(inSteps)));
  clipper.addClip(inflatePaths(material, ROUNDING, JoinType.Miter, EndType.Polygon));
  clipper.execute(ClipType.Difference, FillRule.Positive, [], bare);
  return inflatePaths(bare, flatness * STEPS_PER_MM + ROUNDING, JoinType.Miter, EndType.Square);
}

/** Whether two edges cross or run along each other. They may touch. */
function isTangled(rings: Path64[]): boolean {
  const edges = rings
    .map((ring) => ring.map(({ x, y }): Point => [x, y]))
    .flatMap((ring) => ring.map((to, i): [Point, Point] => [ring.at(i - 1) as Point, to]));
  const near = indexed(edges, (edge) => boxOfLine(...edge));
  const side = ([a, b]: [Point, Point], p: Point) => Math.sign(cross(minus(b, a), minus(p, a)));
  return edges.some((edge) =>
    near(boxOfLine(...edge)).some((other) => {
      const [[a, b], [c, d]] = [edge, other];
      if (side(edge, c) || side(edge, d))
        return side(edge, c) * side(edge, d) < 0 && side(other, a) * side(other, b) < 0;
      const ahead = other.map((p) => dot(minus(b, a), minus(p, a)));
      return other !== edge && Math.max(...ahead) > 0 && Math.min(...ahead) < dot(minus(b, a), minus(b, a));
    }),
  );
}

/**
 * Rings that cover all the material and every cut, in the drawing's own coordinates and to 0.001 mm. Their box is that of the cuts,
 * rounded outwards.
 */
export function outlineOf(drawing: PartDrawing): Point[][] {
  const box = boxOfCuts(drawing);
  const tolerance = toleranceFor(box);
  const cuts = drawing.paths.filter(({ role }) => role !== "mark");
  const material = union(
    cuts.flatMap((cut) => ringsOf(cut, tolerance)),
    FillRule.Positive,
  );
  const rings = [...material, ...wallsFor(cuts, material, tolerance)];
  const down = (mm: number) => Math.floor(mm * STEPS_PER_MM + 0.02);
  const [left, bottom, right, top] = [down(box.minX), down(box.minY), -down(-box.maxX), -down(-box.maxY)];
  const frame = [
    { x: left, y: bottom },
    { x: right, y: bottom },
    { x: right, y: top },
    { x: left, y: top },
  ];
  let whole = intersect(rings, [frame], FillRule.Positive);
  // Where lines crossed, the new corners were rounded, and may lie across a neighbour. A few steps outwards heal that.
  for (let steps = 1; steps <= MOST_HEALING && isTangled(whole); steps++)
    whole = intersect(
      inflatePaths(whole, steps, JoinType.Miter, EndType.Polygon),
      [frame],
      FillRule.Positive,
    );
  return whole
    .sort((a, b) => area(b) - area(a))
    .map((ring) => ring.map(({ x, y }): Point => [x / STEPS_PER_MM + 0, y / STEPS_PER_MM + 0]));
}
