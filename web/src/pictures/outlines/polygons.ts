/** Outlines on a grid of whole numbers, where Clipper works exactly. */
import { Clipper, EndType, FillRule, JoinType, type Paths64 } from "clipper2-ts";
import simplify from "simplify-js";
import type { Outline } from "snugpack/unstable";
import type { Size } from "../../drawing/view.ts";

/** A power of ten that gives the longer side from 100,000 to a million steps. */
export const stepsPerUnit = ({ width, height }: Size) =>
  10 ** Math.ceil(5 - Math.log10(Math.max(width, height)));

/** Its outer rings have a positive area, and its holes a negative one. */
export const polygonOf = (outline: Outline, across: number, along = across): Paths64 =>
  Clipper.union(
    outline.map((ring) => ring.map(([x, y]) => ({ x: Math.round(x * across), y: Math.round(y * along) }))),
    FillRule.EvenOdd,
  );

export const ringsOf = (polygon: Paths64, steps: number): Outline =>
  polygon.map((ring) => ring.map(({ x, y }) => [x / steps, y / steps]));

const MITER_LIMIT = 2;

/** Corners become arcs, whose chords lie up to `tolerance` within them. */
export const offsetRound = (polygon: Paths64, by: number, tolerance: number) =>
  Clipper.inflatePaths(polygon, by, JoinType.Round, EndType.Polygon, MITER_LIMIT, tolerance);

/** Fewer points, around all that it held: Douglas and Peucker's method, then an offset by its tolerance. */
export function simplifiedOutwards(polygon: Paths64, tolerance: number, extra = 0): Paths64 {
  const simple = polygon.map((ring) => {
    const fewer = simplify([...ring, ...ring.slice(0, 1)], tolerance, true).slice(0, -1);
    // A speck or a sliver may shrink to a line, or be turned inside out.
    return Clipper.area(fewer) * Clipper.area(ring) > 0 ? fewer : ring;
  });
  return Clipper.inflatePaths(simple, tolerance + extra, JoinType.Miter, EndType.Polygon, MITER_LIMIT);
}
