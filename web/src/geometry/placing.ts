/** Where a placement puts its part: turned anticlockwise, then moved so that its box starts at x and y. */
import { type JobColumns, type Outline, type Region, textAt } from "snugpack/unstable";
import { type Matrix, turn } from "./plane.ts";

export { angleAt } from "./angles.ts";

/** The box of an outline once it is turned about the origin. */
export function turnedBox(outline: Outline, degrees: number): Region {
  const [cos, sin] = turn(degrees);
  let [left, bottom, right, top] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const ring of outline) {
    for (const point of ring) {
      const x = cos * point[0] - sin * point[1];
      const y = sin * point[0] + cos * point[1];
      left = Math.min(left, x);
      right = Math.max(right, x);
      bottom = Math.min(bottom, y);
      top = Math.max(top, y);
    }
  }
  return { x: left, y: bottom, w: right - left, h: top - bottom };
}

/** From the outline's own coordinates to those of the layout. In both, y points up. */
export function placingOf(outline: Outline, at: { x: number; y: number; angle: number }): Matrix {
  const [[a, b, c, d], box] = [turn(at.angle), turnedBox(outline, at.angle)];
  return [a, b, c, d, at.x - box.x, at.y - box.y];
}

/** A part's rings. A rectangle has one, from the origin. This parses text, so keep what it gives. */
export function outlineAt({ parts }: JobColumns, part: number): Outline {
  const rings = parts.outline && textAt(parts.outline, part);
  if (rings) return JSON.parse(rings);
  const [w, h] = [Number(textAt(parts.w, part)), Number(textAt(parts.h, part))];
  return [
    [
      [0, 0],
      [w, 0],
      [w, h],
      [0, h],
    ],
  ];
}
