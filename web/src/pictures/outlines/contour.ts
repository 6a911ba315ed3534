/** The path that a blade takes around a piece. */
import type { Outline } from "snugpack/unstable";
import type { Size } from "../../drawing/view.ts";
import { offset } from "../../geometry/offsetting.ts";
import { signedArea } from "../../geometry/plane.ts";
import type { Point } from "../pixels/pixels.ts";

/** The tightest turn that a blade is asked to make into a notch. */
export const BLADE_INCHES = 0.04;
/** A curve passes a corner of the polygon at no more than this. */
const SMOOTHING_INCHES = 0.003;

/** A part, with its outline from 0, 0 to its size. */
export interface Shape extends Size {
  outline: Outline;
}

/** A line to the first point, and from there a cubic Bézier curve by the other three. */
export type Bend = [start: Point, first: Point, second: Point, end: Point];
/** Closed paths. */
export type Contour = Bend[][];

/**
 * All within `distance` of the outline, with its notches filled to the blade's radius. That is kept under half of the
 * distance: with more, the fillings of two pieces that lie crosswise could meet.
 */
export function grownOutline({ outline }: Shape, distance: number, inches: number): Outline {
  const radius = Math.max(0, Math.min(BLADE_INCHES / inches, 0.4 * distance));
  const arcs = { tolerance: SMOOTHING_INCHES / 2 / inches };
  return offset(offset(outline, distance + radius, arcs), -radius, arcs);
}

const towards = ([x, y]: Point, to: Point, share: number): Point => [
  x + (to[0] - x) * share,
  y + (to[1] - y) * share,
];

/** A parabola that touches both edges, and takes at most half of each. */
function bendAt(before: Point, corner: Point, after: Point, smoothing: number): Bend {
  const lengthTo = ([x, y]: Point) => Math.hypot(x - corner[0], y - corner[1]);
  const [back, on] = [1 / lengthTo(before), 1 / lengthTo(after)];
  const sharpness = lengthTo(towards(towards(corner, before, back), towards(corner, after, on), 0.5));
  const reach = (2 * smoothing) / sharpness;
  const start = towards(corner, before, Math.min(0.5, reach * back));
  const end = towards(corner, after, Math.min(0.5, reach * on));
  return [start, towards(start, corner, 2 / 3), towards(end, corner, 2 / 3), end];
}

/** It has no corner, and keeps within the grown outline. Holes come first, while the piece still holds. */
export function contourOf(shape: Shape, distance: number, inches: number): Contour {
  const smoothing = Math.min(SMOOTHING_INCHES / inches, Math.min(shape.width, shape.height) / 100);
  return grownOutline(shape, distance - smoothing, inches)
    .sort((a, b) => signedArea(a) - signedArea(b))
    .map((ring) =>
      ring.map((corner, at) =>
        bendAt(ring.at(at - 1) as Point, corner, ring[(at + 1) % ring.length] as Point, smoothing),
      ),
    );
}
