/** What a print has for its cutter: contours and registration marks. Points are from the sheet's upper left. */
import { mapped } from "../../geometry/plane.ts";
import { type Bend, type Contour, contourOf, type Shape } from "../outlines/contour.ts";
import type { Point } from "../pixels/pixels.ts";
import type { NamedSheet, Piece, PrintOrder } from "./order.ts";

/** Of a mark, which is a black disc. */
const MARK_MILLIMETRES = 5;
/** Four cubic curves with handles of this share of the radius pass for a circle. */
const KAPPA = (4 * (Math.SQRT2 - 1)) / 3;

/** Boxes without a finish have rectangles for their cut outlines. */
export const followsOutlines = ({ isNested, finish }: PrintOrder) =>
  isNested || finish?.cut !== undefined || Boolean(finish?.bleed);

/** Gives the contour of each piece where it lies, or a line `beyond` that. */
export function contourMaker({ shapes, finish, inches }: PrintOrder, beyond = 0): (piece: Piece) => Contour {
  const ofParts: Contour[] = [];
  return ({ part, frame }) => {
    const shape = shapes[part] as Shape;
    const place = ([x, y]: Point) => mapped(frame, [x / shape.width, 1 - y / shape.height]);
    ofParts[part] ??= contourOf(shape, (finish?.cut ?? 0) + beyond, inches);
    return ofParts[part].map((path) => path.map((bend) => bend.map(place) as Bend));
  };
}

/** From the top down, with those that may have holes last: a piece in a hole is cut while that still holds. */
export function innerFirst(pieces: Piece[], { shapes }: PrintOrder): Piece[] {
  const sizeAround = ({ part }: Piece) => {
    const { outline, width, height } = shapes[part] as Shape;
    return outline.length > 1 ? width * height : 0;
  };
  return pieces.toSorted((a, b) => sizeAround(a) - sizeAround(b) || a.top - b.top);
}

export interface Mark {
  centre: Point;
  radius: number;
}

/** One in each corner of the sheet's own margins. A fifth, beside the lower left one, tells which way up it is. */
export function marksOf({ w, h, margins }: NamedSheet, { finish, inches }: PrintOrder): Mark[] {
  if (!finish?.marks) return [];
  const radius = MARK_MILLIMETRES / 2 / 25.4 / inches;
  const inset = (side: keyof typeof margins) => Math.max(0, margins[side] - finish.room[side]) + radius;
  const [left, right, top, bottom] = [inset("left"), w - inset("right"), inset("top"), h - inset("bottom")];
  const centres: Point[] = [
    [left, top],
    [right, top],
    [left, bottom],
    [right, bottom],
    [left + 6 * radius, bottom],
  ];
  return centres.map((centre) => ({ centre, radius }));
}

export function circleOf({ centre: [x, y], radius }: Mark): Bend[] {
  return [0, 1, 2, 3].map((quarter) => {
    const [cos, sin] = [Math.cos((quarter * Math.PI) / 2), Math.sin((quarter * Math.PI) / 2)];
    const at = (out: number, on: number): Point => [
      x + radius * (out * cos - on * sin),
      y + radius * (out * sin + on * cos),
    ];
    return [at(1, 0), at(1, KAPPA), at(KAPPA, 1), at(0, 1)];
  });
}
