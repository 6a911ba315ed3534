/** The edges of what is not transparent in a picture, by marching squares. */
import { contours } from "d3-contour";
import type { Outline } from "snugpack/unstable";
import type { Size } from "../../drawing/view.ts";
import type { Pixels } from "../pixels/pixels.ts";
import { edgeLength, maskOf, withLongSide } from "./mask.ts";

/** In cells, along a picture's longer side. */
export const TRACE_SIDE = 1024;
/** Halftone and spatter have more edge or rings than this, and are traced on a coarser grid, where they run together. */
const MOST = { edge: 40_000, rings: 400 };

/** Marching squares cut the corners of cells by this many cells. */
export const CORNER_CUT = Math.SQRT2 / 4;

/** It holds for the picture at any size. Its rings are in cells, with y running down. */
export interface Trace extends Size {
  rings: Outline;
}

export function traced(pixels: Pixels, side = TRACE_SIDE): Trace {
  const mask = maskOf(pixels, withLongSide(pixels, side));
  if (edgeLength(mask) > MOST.edge) return traced(pixels, side / 2);
  const { width, height, cells } = mask;
  const tracer = contours().size([width, height]).smooth(false);
  const { coordinates } = tracer.contour(cells as unknown as number[], 0.5);
  const rings = coordinates.flat() as Outline;
  return rings.length > MOST.rings ? traced(pixels, side / 2) : { width, height, rings };
}
