/** A rectangle round everything may be the sheet that the parts were laid out on, or a plate with holes. */

import { sidesOf } from "../geometry/boxes.ts";
import { distance } from "../geometry/plane.ts";
import { type Contour, type Nested, SLACK } from "./contours.ts";

export type FrameMeaning = "sheet" | "part" | "omit";

const SHEET_NAME = /sheet|frame|stock|border|\bbed\b|material|artboard/i;
/** Holes seldom take more of a plate than this. */
const MOST_IN_HOLES = 0.4;

function isRectangle({ box, area, length }: Contour): boolean {
  const [w, h] = sidesOf(box);
  return w * h - area <= SLACK * length;
}

const isRound = ({ area, length }: Contour) => 4 * Math.PI * area > 0.99 * length ** 2;

/** The outermost outlines, if they are equal rectangles that all hold something. */
export function framesAmong(all: Nested[]): Nested[] {
  const outermost = all.filter(({ depth }) => depth === 0);
  const size = outermost[0] && sidesOf(outermost[0].contour.box);
  const isFrame = ({ contour, children }: Nested) =>
    size && children.length > 0 && isRectangle(contour) && distance(sidesOf(contour.box), size) <= SLACK;
  return outermost.every(isFrame) ? outermost : [];
}

/** Round things say nothing: a counterbore is a circle in a circle, and a grille is mostly holes. */
export function likelyMeaning({ contour, children }: Nested): FrameMeaning {
  const { pen, paint, name = "" } = contour.stroke;
  if ((paint === "fill" && pen.colour === "#ffffff") || /background/i.test(pen.layer + name)) return "omit";
  if (SHEET_NAME.test(pen.layer) || /sheet|stock/i.test(name)) return "sheet";
  const shapes = children.filter((child) => !isRound(child.contour));
  const covered = shapes.reduce((sum, shape) => sum + shape.contour.area, 0);
  const holdsParts =
    shapes.some((shape) => shape.children.length > 0) ||
    (shapes.length > 2 && covered > MOST_IN_HOLES * contour.area);
  return children.length > 1 && holdsParts ? "sheet" : "part";
}
