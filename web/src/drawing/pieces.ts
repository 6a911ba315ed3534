/** Finds and paints the stock and the pieces on it. It runs on the page and in the raster worker alike. */
import type { JobColumns, PlacementColumns } from "snugpack/unstable";
import type { PartDrawing } from "../geometry/part-drawing.ts";
import type { Rectangles } from "../plan/planned.ts";
import type { Spread } from "./spread.ts";
import { fillOf, type Theme } from "./theme.ts";
import { type Box, grown, overlap, type Size, toPlane, toScreen, type View, whole } from "./view.ts";

export type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

/** The picture of a part, upright as the part is given. */
export type Artwork = (part: number) => ImageBitmap | undefined;

/** The drawing of a part, in the coordinates of its outline. */
export type DrawingOf = (job: JobColumns, part: number) => PartDrawing | undefined;

/** What is asked of the code for outlines, which loads on demand. */
export interface ShapedPieces {
  job: JobColumns;
  /** The other pieces are rectangles, upright or at 90°, and are drawn as in any plan. */
  has(placements: PlacementColumns, row: number): boolean;
  /** Whether a point of the plane, within a piece's box, is on its material. */
  coversAt(placements: PlacementColumns, row: number, at: { x: number; y: number }): boolean;
  /** A box on screen that is all the piece's material. */
  roomOf(placements: PlacementColumns, row: number, view: View): Box;
  /** Paints those of the rows that it has, in the canvas's own pixels, and gives the others. */
  paint(context: Context, pieces: Pieces, view: View, rows: number[]): number[];
  paintPicture(context: Context, image: ImageBitmap, pieces: Pieces, row: number, view: View): void;
  engrave(context: Context, drawingOf: DrawingOf, pieces: Pieces, view: View, area: Box): void;
  highlight(context: Context, pieces: Pieces, row: number, view: View): void;
}

/** All that the colours of the pieces depend on. */
export interface Pieces {
  spread: Spread;
  /** Only of a plan that is nested. */
  shapes?: ShapedPieces;
  /** How many are shown, in placing order. */
  shown: number;
  markedPart?: number;
  theme: Theme;
  pixelRatio: number;
}

export const boxAt = ({ x, y, w, h }: Rectangles, row: number, view: View) =>
  toScreen(view, x[row] ?? 0, y[row] ?? 0, w[row] ?? 0, h[row] ?? 0);

interface Limits {
  /** In pixels: the least for either side. */
  shortest?: number;
  most?: number;
  /** How many rows are looked at. */
  rows?: number;
}

/** The first rectangles that reach into `area`. */
export function rowsIn({ x, y, w, h }: Rectangles, view: View, area: Box, limits: Limits = {}): number[] {
  const { shortest = 0, rows = x.length, most = rows } = limits;
  const a = toPlane(view, area.left, area.top);
  const b = toPlane(view, area.left + area.width, area.top + area.height);
  const [x0, x1, y0, y1] = [Math.min(a.x, b.x), Math.max(a.x, b.x), Math.min(a.y, b.y), Math.max(a.y, b.y)];
  const least = shortest / view.scale;
  const found: number[] = [];
  for (let row = 0; row < rows && found.length < most; row++) {
    const across = w[row] as number;
    const along = h[row] as number;
    if (across < least || along < least) continue;
    const left = x[row] as number;
    const bottom = y[row] as number;
    if (left <= x1 && left + across >= x0 && bottom <= y1 && bottom + along >= y0) found.push(row);
  }
  return found;
}

export const piecesIn = ({ spread, shown }: Pieces, view: View, area: Box, limits: Limits = {}) =>
  rowsIn(spread.placements, view, area, { ...limits, rows: shown });

export function snapped({ left, top, width, height }: Box): Box {
  const [x, y] = [Math.round(left), Math.round(top)];
  return { left: x, top: y, width: Math.round(left + width) - x, height: Math.round(top + height) - y };
}

const HATCH_PITCH = 7;
let lastHatch: { key: string; pattern: CanvasPattern | null } | undefined;

function hatch(context: Context, { theme, pixelRatio }: Pieces): CanvasPattern | string {
  const key = `${theme.hatch} ${pixelRatio}`;
  if (lastHatch?.key !== key) {
    const pitch = Math.round(HATCH_PITCH * pixelRatio);
    const tile = new OffscreenCanvas(pitch, pitch);
    const pen = tile.getContext("2d") as OffscreenCanvasRenderingContext2D;
    pen.fillStyle = theme.stock;
    pen.fillRect(0, 0, pitch, pitch);
    pen.fillStyle = theme.hatch;
    for (let step = 0; step < pitch; step++) pen.fillRect(step, pitch - 1 - step, Math.ceil(pixelRatio), 1);
    lastHatch = { key, pattern: context.createPattern(tile, "repeat") };
  }
  return lastHatch.pattern ?? theme.stock;
}

/** In a box of fewer edge widths, an outline would hide the colour. */
export const OUTLINED_FROM = 5;

export const fillOfPart = ({ markedPart, theme }: Pieces, part: number) =>
  markedPart === undefined || part === markedPart ? fillOf(theme, part) : theme.faded;

/** `view` and `canvas` are in the canvas's own pixels: edges land on whole ones, and so stay sharp. */
export function paintPieces(context: Context, pieces: Pieces, view: View, canvas: Size): void {
  const { spread, shapes, theme } = pieces;
  const edge = theme.edgeWidth;
  const area = grown(whole(canvas), 2 * edge);

  /** All outlines come before all insides, and insides of one colour together: changing it is slow. */
  function paintRows(
    of: Rectangles,
    rows: number[],
    outline: string,
    fillAt: (row: number) => string | CanvasPattern,
  ) {
    const byFill = new Map<string | CanvasPattern, Box[]>([[theme.faded, []]]);
    context.fillStyle = outline;
    for (const row of rows) {
      let box = snapped(overlap(boxAt(of, row, view), area));
      if (box.width <= 0 || box.height <= 0) continue;
      if (Math.min(box.width, box.height) >= OUTLINED_FROM * edge) {
        context.fillRect(box.left, box.top, box.width + edge, box.height + edge);
        box = {
          left: box.left + edge,
          top: box.top + edge,
          width: box.width - edge,
          height: box.height - edge,
        };
      }
      const fill = fillAt(row);
      if (!byFill.get(fill)?.push(box)) byFill.set(fill, [box]);
    }
    for (const [fill, boxes] of byFill) {
      context.fillStyle = fill;
      for (const box of boxes) context.fillRect(box.left, box.top, box.width, box.height);
    }
  }

  const waste = hatch(context, pieces);
  paintRows(spread.frames, rowsIn(spread.frames, view, area), theme.rulerText, () => waste);
  paintRows(spread.offcuts, rowsIn(spread.offcuts, view, area), theme.ruler, () => theme.offcut);
  const inView = piecesIn(pieces, view, area);
  paintRows(spread.placements, shapes?.paint(context, pieces, view, inView) ?? inView, theme.edge, (piece) =>
    fillOfPart(pieces, spread.placements.part[piece] as number),
  );
}
