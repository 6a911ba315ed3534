/** Puts a layout on the grid of an output's pixels. */
import { type Box, grown, overlap, type Size, whole } from "../../drawing/view.ts";
import { type Matrix, mapped } from "../../geometry/plane.ts";
import type { Shape } from "../outlines/contour.ts";
import { ORIENTATION, type Point, transposes } from "../pixels/pixels.ts";
import { SIZE_STEP } from "../units.ts";
import { type Mark, marksOf } from "./cutting.ts";
import { boundsOf, frameOf, frameWithin } from "./frames.ts";
import { haloOf } from "./halo.ts";
import { type NamedSheet, type Piece, type PrintOrder, piecesOf } from "./order.ts";
import type { TileSpec } from "./tiles.ts";

/** Its box is in whole pixels, and mirrored if the order says so. Its frame is still in the job's unit. */
export type GridPiece = Piece;

/** An image on the sheet, within its box. */
export interface Layer extends Box {
  tile: TileSpec;
  /** An orientation, if the tile's pixels are the sheet's. Otherwise its frame. */
  lie: number | Matrix;
}

export interface GridSheet extends Size {
  pieces: GridPiece[];
  /** These lie under all artwork. */
  halos: Layer[];
  artwork: Layer[];
  marks: Mark[];
  /** From the job's unit. */
  toGrid: (point: Point) => Point;
}

export const turnedSize = ({ width, height }: Size, turn = ORIENTATION.upright): Size =>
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

export function onGrid(layout: NamedSheet, order: PrintOrder): GridSheet {
  const scale = order.inches * order.dpi;
  const inPixels = (length: number) => Math.round(length * order.inches * order.dpi);
  const sheet = { width: Math.max(1, inPixels(layout.w)), height: Math.max(1, inPixels(layout.h)) };
  const toGrid = ([x, y]: Point): Point => [order.mirror ? sheet.width - x * scale : x * scale, y * scale];
  const pieces = piecesOf(layout, order).map((piece): GridPiece => {
    const size = sizeOnGrid(piece, order);
    const [width, height] = [Math.min(size.width, sheet.width), Math.min(size.height, sheet.height)];
    const left = Math.min(inPixels(piece.left), sheet.width - width);
    const top = Math.max(0, Math.min(inPixels(piece.top), sheet.height - height));
    return { ...piece, left: order.mirror ? sheet.width - left - width : left, top, width, height };
  });

  function framed(tile: TileSpec, frame: Matrix): Layer {
    const lie = frameOf((point) => toGrid(mapped(frame, point)));
    return { ...overlap(grown(boundsOf(lie), 1), whole(sheet)), tile, lie };
  }
  const artwork = pieces.flatMap((piece): Layer | [] => {
    const { use, turn, left, top, width, height } = piece;
    if (!use) return [];
    if (turn) return { left, top, width, height, tile: { use, ...turnedSize(piece, turn) }, lie: turn };
    const upright = sizeOnGrid({ ...piece, ...order.shapes[piece.part], left: 0, top: 0 }, order);
    return framed({ use, ...upright }, piece.frame);
  });
  const ofParts = new Map<number, TileSpec["halo"]>();
  const halos = pieces.flatMap(({ use, part, frame }) => {
    if (!ofParts.has(part)) ofParts.set(part, haloOf(order.shapes[part] as Shape, order));
    const halo = ofParts.get(part);
    if (!use || !halo) return [];
    return framed({ use, width: halo.width, height: halo.height, halo }, frameWithin(frame, halo.box));
  });
  const marks = marksOf(layout, order).map((mark) => ({
    centre: toGrid(mark.centre),
    radius: mark.radius * scale,
  }));
  return { ...sheet, pieces, halos, artwork, marks, toGrid };
}
