/** Puts a layout on the grid of an output's pixels. */
import type { LayoutColumns } from "snugpack/unstable";
import type { Box, Size } from "../../drawing/view.ts";
import { transposes } from "../pixels/pixels.ts";
import { SIZE_STEP } from "../units.ts";
import { type Piece, type PrintOrder, piecesOf } from "./order.ts";
import type { TileSpec } from "./tiles.ts";

/** Its box is in whole pixels, and mirrored if the order says so. */
export interface GridPiece extends Piece {
  tile?: TileSpec;
}

export interface GridSheet extends Size {
  pieces: GridPiece[];
}

export const turnedSize = ({ width, height }: Size, turn: number): Size =>
  transposes(turn) ? { width: height, height: width } : { width, height };

/** Pieces that are closer than this many pixels share the rounding of their edges. */
const TOUCHING = 2;

function sizeOnGrid(piece: Piece, order: PrintOrder): Size {
  const scale = order.inches * order.dpi;
  if (piece.use && piece.use.picture.format !== "SVG") {
    const own = turnedSize(piece.use.crop, piece.turn);
    const tolerance = order.unit === "px" ? 0.5 : Math.max(0.5, SIZE_STEP * order.dpi);
    const miss = Math.max(
      Math.abs(own.width - piece.width * scale),
      Math.abs(own.height - piece.height * scale),
    );
    if (miss < tolerance) return own;
  }
  const isTouching = order.spacing * scale < TOUCHING;
  const side = (start: number, length: number) =>
    Math.max(1, Math.round((start + length) * scale) - Math.round(start * scale));
  return {
    width: side(isTouching ? piece.left : 0, piece.width),
    height: side(isTouching ? piece.top : 0, piece.height),
  };
}

export function onGrid(layout: LayoutColumns, order: PrintOrder): GridSheet {
  const inPixels = (length: number) => Math.round(length * order.inches * order.dpi);
  const sheet = { width: Math.max(1, inPixels(layout.w)), height: Math.max(1, inPixels(layout.h)) };
  const pieces = piecesOf(layout, order).map((piece): GridPiece => {
    const size = sizeOnGrid(piece, order);
    const [width, height] = [Math.min(size.width, sheet.width), Math.min(size.height, sheet.height)];
    const left = Math.min(inPixels(piece.left), sheet.width - width);
    const top = Math.max(0, Math.min(inPixels(piece.top), sheet.height - height));
    const box: Box = { left: order.mirror ? sheet.width - left - width : left, top, width, height };
    return { ...piece, ...box, tile: piece.use && { use: piece.use, ...turnedSize(box, piece.turn) } };
  });
  return { ...sheet, pieces };
}
