/**
 * Keeps the cost of a frame apart from the number of pieces. A few are painted directly. Many are painted by
 * a worker, and each frame only moves and scales its last pictures: one of the whole spread, and one sharp one
 * of the part in view.
 */
import { type Context, type Pieces, paintPieces, piecesIn, rowsIn, snapped } from "./pieces.ts";
import { RasterWorker } from "./raster.ts";
import { type Box, fit, grown, overlap, panned, planeBox, type Size, type View, whole } from "./view.ts";

/** A curved outline costs a canvas without a GPU some 0.2 ms. */
const MOST_PAINTED_DIRECTLY = { rectangles: 1500, outlines: 50 };
const OVERVIEW: Size = { width: 1400, height: 1400 };
const NO_PADDING = { left: 0, right: 0, top: 0, bottom: 0 };
/** The sharp picture reaches this far past the screen, so that a short pan needs no new one. */
const OVERSCAN_PIXELS = 256;
/** Between two pictures the worker rests, and leaves its core to the search. */
const REST_MILLISECONDS = 60;

interface Picture {
  image: ImageBitmap;
  pieces: Pieces;
  view: View;
}

function placeOf({ image, view: then }: Picture, now: View): Box {
  const factor = now.scale / then.scale;
  const [width, height] = [image.width * factor, image.height * factor];
  return { left: now.x - then.x * factor, top: now.y - then.y * factor, width, height };
}

function covers(outer: Box, inner: Box): boolean {
  const shared = overlap(outer, inner);
  return shared.width >= inner.width - 1 && shared.height >= inner.height - 1;
}

export class PieceLayer {
  readonly #worker = new RasterWorker();
  readonly #pictures: { overview?: Picture; sharp?: Picture } = {};
  readonly #onNewPicture: () => void;
  #busy = false;
  #workerFailed = false;
  #generation = 0;

  constructor(onNewPicture: () => void) {
    this.#onNewPicture = onNewPicture;
  }

  /**
   * `pieces` is compared by identity. `view` and `canvas` are in the canvas's own pixels. Gives the pieces of
   * the worker's picture, if it showed that: they may be a step behind.
   */
  paint(context: Context, pieces: Pieces, view: View, canvas: Size): Pieces | undefined {
    const { spread } = pieces;
    const most = MOST_PAINTED_DIRECTLY[pieces.shapes ? "outlines" : "rectangles"];
    const limits = { most: most + 1 };
    const inView =
      piecesIn(pieces, view, whole(canvas), limits).length +
      rowsIn(spread.frames, view, whole(canvas), limits).length;
    if (inView <= most || this.#workerFailed) {
      paintPieces(context, pieces, view, canvas);
      return undefined;
    }
    const [overview, sharp] = [this.#pictures.overview, this.#pictures.sharp].map((picture) =>
      picture?.view.sideways === view.sideways ? picture : undefined,
    );
    const spreadOnScreen = planeBox(view, spread);
    const isCovered = sharp && covers(placeOf(sharp, view), overlap(spreadOnScreen, whole(canvas)));
    for (const picture of isCovered ? [sharp] : [overview, sharp]) {
      if (!picture) continue;
      const { left, top, width, height } = snapped(placeOf(picture, view));
      context.drawImage(picture.image, left, top, width, height);
    }

    if (!isCovered || sharp.pieces !== pieces || sharp.view.scale !== view.scale) {
      const area = snapped(overlap(grown(spreadOnScreen, 2), grown(whole(canvas), OVERSCAN_PIXELS)));
      this.#order("sharp", pieces, panned(view, -area.left, -area.top), area);
    } else if (overview?.pieces !== pieces && !covers(placeOf(sharp, view), spreadOnScreen)) {
      this.#order("overview", pieces, fit(spread, OVERVIEW, view.sideways, NO_PADDING), OVERVIEW);
    }
    return sharp?.pieces;
  }

  /** Drops the pictures, which must not stand in for those of another job or layout. */
  clear(): void {
    this.#generation++;
    for (const kind of ["overview", "sharp"] as const) this.#keep(kind, undefined);
  }

  #keep(kind: "overview" | "sharp", picture: Picture | undefined): void {
    this.#pictures[kind]?.image.close();
    this.#pictures[kind] = picture;
  }

  async #order(kind: "overview" | "sharp", pieces: Pieces, view: View, size: Size): Promise<void> {
    if (this.#busy) return;
    this.#busy = true;
    const generation = this.#generation;
    try {
      const image = await this.#worker.paint(pieces, view, size);
      if (generation === this.#generation) this.#keep(kind, { image, pieces, view });
    } catch {
      this.#workerFailed = true;
    }
    this.#onNewPicture();
    setTimeout(() => {
      this.#busy = false;
      this.#onNewPicture();
    }, REST_MILLISECONDS);
  }
}
