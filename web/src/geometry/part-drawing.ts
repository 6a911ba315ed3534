/** A part as it was drawn: plain JSON that is stored with the job, in millimetres, with y upwards. */
import { boxOfCurves, type Curve, transformedCurve } from "./curves.ts";
import {
  type Box,
  determinant,
  lengthOf,
  type Matrix,
  mapped,
  mappedVector,
  type Point,
  shift,
} from "./plane.ts";

export { type Curve, flattened, type Segment } from "./curves.ts";
export type { Matrix, Point } from "./plane.ts";

/** An outer cut frees the part and an inner cut a hole in it. Both are closed. A mark takes no material away. */
export type Role = "outer" | "inner" | "mark";

export interface Pen {
  /** "" where the file has none. */
  layer: string;
  /** As "#rrggbb": the stroke's, or the fill's where there is no stroke. */
  colour: string;
  /** The colour's index, if a DXF gave one. */
  aci?: number;
}

export interface DrawnPath extends Curve, Pen {
  role: Role;
  /** As "#rrggbb", on a mark that is a filled area. Filled marks of one `group` are filled together, even-odd. */
  fill?: string;
  group?: number;
  /** An open line that the file has among its cuts, such as a slit. Its role is "mark", since nothing falls out. */
  slit?: true;
}

/** One line of text. */
export interface DrawnText extends Pen {
  text: string;
  /** On the baseline. */
  at: Point;
  anchor: "start" | "middle" | "end";
  /** Of a capital letter, as in DXF. A font's size is this over `CAPITAL_HEIGHT`. */
  height: number;
  /** Of the baseline, in degrees anticlockwise. */
  angle: number;
  /** The letters are flipped over the baseline. */
  mirrored?: true;
  font?: string;
}

export const CAPITAL_HEIGHT = 0.7;

/** The box of its cuts starts at the origin. Marks may reach beyond it. */
export interface PartDrawing {
  format: "snugpack-drawing";
  version: 1;
  paths: DrawnPath[];
  texts: DrawnText[];
}

export function transformedText<T extends DrawnText>(text: T, m: Matrix): T {
  const radians = (text.angle * Math.PI) / 180;
  const along = mappedVector(m, [Math.cos(radians), Math.sin(radians)]);
  const { mirrored = false, ...rest } = text;
  return {
    ...(rest as T),
    at: mapped(m, text.at),
    height: (text.height * Math.abs(determinant(m))) / lengthOf(along),
    angle: (Math.atan2(along[1], along[0]) * 180) / Math.PI,
    ...(mirrored !== determinant(m) < 0 && { mirrored: true }),
  };
}

/** Moved, turned, mirrored or scaled. `atOrigin` makes a part's drawing of it again. */
export function transformed(drawing: PartDrawing, m: Matrix): PartDrawing {
  return {
    ...drawing,
    paths: drawing.paths.map((path) => transformedCurve(path, m)),
    texts: drawing.texts.map((text) => transformedText(text, m)),
  };
}

export const boxOfCuts = (drawing: PartDrawing): Box =>
  boxOfCurves(drawing.paths.filter((path) => path.role === "outer"));

export function atOrigin(drawing: PartDrawing): PartDrawing {
  const { minX, minY } = boxOfCuts(drawing);
  return transformed(drawing, shift(-minX, -minY));
}

export const partDrawing = (paths: DrawnPath[], texts: DrawnText[] = []): PartDrawing =>
  atOrigin({ format: "snugpack-drawing", version: 1, paths, texts });
