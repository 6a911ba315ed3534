/** Where an outline has material: at a point, and with room for a label. */
import polylabel from "polylabel";
import simplify from "simplify-js";
import type { Outline, Region } from "snugpack/unstable";
import { turnedBox } from "../../geometry/placing.ts";
import { type Matrix, mapped, type Point } from "../../geometry/plane.ts";

export const mappedRings = (rings: Outline, matrix: Matrix): Outline =>
  rings.map((ring) => ring.map((point) => mapped(matrix, point)));

export const edgesOf = (rings: Outline) =>
  rings.flatMap((ring) => ring.map((to, at): [Point, Point] => [ring.at(at - 1) as Point, to]));

export function isMaterial(rings: Outline, x: number, y: number): boolean {
  let isInside = false;
  for (const ring of rings) {
    let a = ring.at(-1) as Point;
    for (const b of ring) {
      if (a[1] > y !== b[1] > y && x < a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1]))
        isInside = !isInside;
      a = b;
    }
  }
  return isInside;
}

/** With fewer points, and nowhere further than `tolerance` from the outline. */
export const coarsened = (rings: Outline, tolerance: number): Outline =>
  rings.map((ring) => {
    const closed = [...ring, ring[0] as Point].map(([x, y]) => ({ x, y }));
    return simplify(closed, tolerance, true)
      .slice(1)
      .map(({ x, y }) => [x, y]);
  });

/** Of the shorter side. */
const POLE_PRECISION = 0.01;

/** The point of the material that lies furthest from any edge. */
export function poleOf(outline: Outline): Point {
  const { w, h } = turnedBox(outline, 0);
  const area = (ring: Point[]) => ((box) => box.w * box.h)(turnedBox([ring], 0));
  // The library looks within the box of the first ring.
  const largestFirst = outline.toSorted((a, b) => area(b) - area(a));
  const [x, y] = polylabel(largestFirst, POLE_PRECISION * Math.min(w, h));
  return [x, y];
}

/** Half the side of the largest upright square about the origin that the edge does not enter. */
function squareWithin(ax: number, ay: number, bx: number, by: number): number {
  const at = (share: number) =>
    share >= 0 && share <= 1
      ? Math.max(Math.abs(ax + share * (bx - ax)), Math.abs(ay + share * (by - ay)))
      : Infinity;
  // The square first meets an end of the edge, or meets the edge with a corner.
  return Math.min(at(0), at(1), at((ay - ax) / (bx - ax - by + ay)), at((ay + ax) / (ax - bx + ay - by)));
}

/** Widths over heights. */
const PROPORTIONS = [1, 1.7, 3, 6, 1 / 1.7, 1 / 3, 1 / 6];

/** The upright box about `middle` that has most area and meets no edge. */
export function roomAbout(rings: Outline, [x, y]: Point): Region {
  const edges = edgesOf(rings);
  const boxes = PROPORTIONS.map((wide) => {
    let half = Infinity;
    for (const [a, b] of edges)
      half = Math.min(half, squareWithin((a[0] - x) / wide, a[1] - y, (b[0] - x) / wide, b[1] - y));
    return { x: x - wide * half, y: y - half, w: 2 * wide * half, h: 2 * half };
  });
  return boxes.reduce((best, box) => (box.w * box.h > best.w * best.h ? box : best));
}
