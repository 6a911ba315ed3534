/** A frame takes the unit square of an upright picture, with y running down, to where the picture lies. */
import type { Box } from "../../drawing/view.ts";
import { type Matrix, mapped } from "../../geometry/plane.ts";
import type { Point } from "../pixels/pixels.ts";

/** `place` must be affine. */
export function frameOf(place: (point: Point) => Point): Matrix {
  const [[x, y], right, down] = [place([0, 0]), place([1, 0]), place([0, 1])];
  return [right[0] - x, right[1] - y, down[0] - x, down[1] - y, x, y];
}

/** The frame of `box`, which is in the coordinates that `matrix` takes. */
export const frameWithin = (matrix: Matrix, { left, top, width, height }: Box) =>
  frameOf(([x, y]) => mapped(matrix, [left + x * width, top + y * height]));

export function inverse([a, b, c, d, e, f]: Matrix): Matrix {
  const area = a * d - b * c;
  return [d / area, -b / area, -c / area, a / area, (c * f - d * e) / area, (b * e - a * f) / area];
}

/** The least box of whole pixels around the square of a frame. */
export function boundsOf([a, b, c, d, e, f]: Matrix): Box {
  const [xs, ys] = [
    [e, e + a, e + c, e + a + c],
    [f, f + b, f + d, f + b + d],
  ];
  const [left, top] = [Math.floor(Math.min(...xs)), Math.floor(Math.min(...ys))];
  return { left, top, width: Math.ceil(Math.max(...xs)) - left, height: Math.ceil(Math.max(...ys)) - top };
}
