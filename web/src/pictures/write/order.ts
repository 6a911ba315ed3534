/** What the writers are given, and what they give. */

import type { LayoutColumns } from "snugpack/unstable";
import { turnsClockwise } from "../../drawing/turning.ts";
import { DEFAULT_DPI, type Use } from "../picture.ts";
import { ORIENTATION } from "../pixels/pixels.ts";
import type { PrintedSheet } from "./sheets.ts";

export interface PrintChoices {
  dpi: number;
  mirror: boolean;
  outlines: boolean;
}

export interface NamedSheet extends PrintedSheet {
  /** Such as "-Matt-vinyl". Empty where `stem` has it, or there is none. */
  materialInName: string;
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
  /** The orientation that takes the upright picture to the piece, before any mirroring. */
  turn: number;
}

export function piecesOf({ h: length, placements }: LayoutColumns, { uses, unit }: PrintOrder): Piece[] {
  const { x, y, w, h, rotated } = placements;
  const turned = turnsClockwise(unit) ? ORIENTATION.clockwise : ORIENTATION.counterClockwise;
  return Array.from(placements.part, (part, piece) => ({
    part,
    use: uses[part],
    left: x[piece] as number,
    top: length - (y[piece] as number) - (h[piece] as number),
    width: w[piece] as number,
    height: h[piece] as number,
    turn: rotated[piece] ? turned : ORIENTATION.upright,
  }));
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

/** The longest side of a PDF page in its usual unit (ISO 32000-1, annex C). */
export const MOST_PDF_INCHES = 200;
