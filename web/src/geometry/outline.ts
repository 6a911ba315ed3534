/** The polygon that the core nests in place of a part's drawing. */
import { area, FillRule, intersect, type Path64, union } from "clipper2-ts";
import { covering, roundedOutwards } from "./covering.ts";
import { flattened, reversed } from "./curves.ts";
import { boxOfCuts, type DrawnPath, type PartDrawing } from "./part-drawing.ts";
import { type Box, type Point, signedArea } from "./plane.ts";

const STEPS_PER_MM = 1000;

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

/**
 * Rings that cover all the material, in the drawing's own coordinates and to 0.001 mm. Their box is that of the cuts,
 * rounded outwards.
 */
export function outlineOf(drawing: PartDrawing): Point[][] {
  const box = boxOfCuts(drawing);
  const tolerance = toleranceFor(box);
  const rings = drawing.paths.flatMap((path) => (path.role === "mark" ? [] : ringsOf(path, tolerance)));
  const down = (mm: number) => Math.floor(mm * STEPS_PER_MM + 0.02);
  const [left, bottom, right, top] = [down(box.minX), down(box.minY), -down(-box.maxX), -down(-box.maxY)];
  const frame = [
    { x: left, y: bottom },
    { x: right, y: bottom },
    { x: right, y: top },
    { x: left, y: top },
  ];
  return intersect(rings, [frame], FillRule.Positive)
    .sort((a, b) => area(b) - area(a))
    .map((ring) => ring.map(({ x, y }): Point => [x / STEPS_PER_MM + 0, y / STEPS_PER_MM + 0]));
}
