/** What the writers are given, and what they give. */

import type { LayoutColumns } from "snugpack/unstable";
import { turnsClockwise } from "../../drawing/turning.ts";
import { angleAt, placingOf } from "../../geometry/placing.ts";
import { type Matrix, mapped } from "../../geometry/plane.ts";
import type { Side } from "../../job/draft.ts";
import type { Shape } from "../outlines/contour.ts";
import { DEFAULT_DPI, type Use } from "../picture.ts";
import { ORIENTATION, orientedPoint } from "../pixels/pixels.ts";
import { frameOf } from "./frames.ts";
import type { PrintedSheet } from "./sheets.ts";

export interface PrintChoices {
  dpi: number;
  mirror: boolean;
  outlines: boolean;
}

export interface NamedSheet extends PrintedSheet {
  /** Such as "-Matt-vinyl". Empty where `stem` has it, or there is none. */
  materialInName: string;
  margins: Record<Side, number>;
}

/** What is printed beside the artwork. Lengths are in the job's unit. */
export interface Finish {
  /** The contours' distance from the outlines, if there are contours. */
  cut?: number;
  /** Beyond the cut. */
  bleed: number;
  marks: boolean;
  /** What all that has added to the margins. */
  room: Record<Side, number>;
}

export interface PrintOrder extends PrintChoices {
  /** Of the file, without its ending. */
  stem: string;
  unit: string;
  /** In one unit of the job. */
  inches: number;
  spacing: number;
  layouts: NamedSheet[];
  /** One for each part. */
  uses: (Use | undefined)[];
  shapes: Shape[];
  /** Whether the boxes of pieces may overlap. */
  isNested: boolean;
  finish?: Finish;
}

export interface Made {
  file: Blob;
  ending: string;
  /** The names of the pictures that have lost their colour profiles. */
  lostProfiles?: string[];
}

export interface Piece {
  part: number;
  use?: Use;
  /** From the upper left of the sheet as it is printed, in the job's unit. */
  left: number;
  top: number;
  width: number;
  height: number;
  /** The orientation that takes the upright picture to the piece, before any mirroring. None at an odd angle. */
  turn?: number;
  frame: Matrix;
}

const { upright, counterClockwise, upsideDown, clockwise } = ORIENTATION;
const QUARTERS = [upright, counterClockwise, upsideDown, clockwise];

export function piecesOf({ h: length, placements }: LayoutColumns, order: PrintOrder): Piece[] {
  const turned = turnsClockwise(order.unit) && !order.isNested ? QUARTERS.with(1, clockwise) : QUARTERS;
  return Array.from(placements.part, (part, piece) => {
    const [x, y] = [placements.x[piece] as number, placements.y[piece] as number];
    const [width, height] = [placements.w[piece] as number, placements.h[piece] as number];
    const [angle, top] = [angleAt(placements, piece), length - y - height];
    const [turn, shape] = [turned[angle / 90], order.shapes[part] as Shape];
    const placing = turn ? undefined : placingOf(shape.outline, { x, y, angle });
    const frame = frameOf((point) => {
      if (placing) {
        const [across, along] = mapped(placing, [point[0] * shape.width, (1 - point[1]) * shape.height]);
        return [across, length - along];
      }
      const [across, down] = orientedPoint(point, turn ?? upright);
      return [x + across * width, top + down * height];
    });
    return { part, use: order.uses[part], left: x, top, width, height, turn, frame };
  });
}

/** Equal sheets are one file, whose name says how often to print it. */
export function sheetName({ stem, layouts }: PrintOrder, index: number): string {
  if (layouts.length === 1) return stem;
  const { number, repeat, materialInName } = layouts[index] as NamedSheet;
  return `${stem}-sheet-${number}${materialInName}${repeat > 1 ? `-x${repeat}` : ""}`;
}

/** In pixels, of the line that a PNG has around a piece. */
export const outlineWidth = ({ outlines, dpi }: PrintChoices) =>
  outlines ? Math.max(1, Math.round(dpi / DEFAULT_DPI)) : 0;

/** Of the line of a cut, in a PDF or an SVG. */
export const OUTLINE_POINTS = 0.25;

/** The longest side of a PDF page in its usual unit (ISO 32000-1, annex C). */
export const MOST_PDF_INCHES = 200;
