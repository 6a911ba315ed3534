/** The whole plan as a still picture on white, for PNG files. */
import type { Planned } from "../plan/planned.ts";
import { canvasFault } from "../shared/canvas.ts";
import { betterSideways, fitted, paddingFor, spreadOf } from "./framing.ts";
import { type Artwork, paintPieces } from "./pieces.ts";
import { RasterWorker } from "./raster.ts";
import { paintScene } from "./scene.ts";
import { partDrawings } from "./shown-artwork.ts";
import { PAPER } from "./theme.ts";
import { NARROW_PIXELS, planeBox, type Size, zoomed } from "./view.ts";
import { shapeCode } from "./viewing.ts";

const PIXEL_RATIO = 3;
const ROOM: Size = { width: 1300, height: 1300 };

export async function makePng(planned: Planned, artwork?: Artwork): Promise<Blob> {
  const fault = canvasFault("a PNG");
  if (fault) throw new Error(fault);
  const sideways = betterSideways(planned, ROOM);
  const spread = spreadOf(planned, ROOM, sideways);
  const drawn = planeBox(fitted(spread, ROOM, sideways), spread);
  const { left, right, top, bottom } = paddingFor(spread, ROOM);
  const screen = {
    width: Math.max(NARROW_PIXELS, Math.ceil(drawn.width) + left + right),
    height: Math.ceil(drawn.height) + top + bottom,
  };
  const canvas = new OffscreenCanvas(screen.width * PIXEL_RATIO, screen.height * PIXEL_RATIO);
  const view = fitted(spread, screen, sideways);
  const theme = { ...PAPER, edgeWidth: PIXEL_RATIO };
  const shapes = spread.placements.angle && (await shapeCode.load()).shapesOf(planned.job);
  const pieces = { spread, shapes, shown: spread.placements.part.length, theme, pixelRatio: PIXEL_RATIO };

  const worker = new RasterWorker();
  // Offline, the worker may never have been fetched.
  const image = await worker.paint(pieces, zoomed(view, PIXEL_RATIO), canvas).catch(() => undefined);
  worker.close();
  const context = canvas.getContext("2d") as OffscreenCanvasRenderingContext2D;
  paintScene(
    { context, screen },
    { planned, artwork, drawingOf: partDrawings.value },
    pieces,
    view,
    (...what) => void (image ? context.drawImage(image, 0, 0) : paintPieces(...what)),
  );
  image?.close();
  return canvas.convertToBlob();
}
