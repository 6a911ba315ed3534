/** A sheet's pixels, put together a band of rows at a time. */
import { type Box, grown, overlap, whole } from "../../drawing/view.ts";
import { type Matrix, mapped } from "../../geometry/plane.ts";
import type { Bend } from "../outlines/contour.ts";
import { MEGA } from "../picture.ts";
import { layAskew, layOver } from "../pixels/composite.ts";
import { copy, cropped, ORIENTATION, oriented, type Pixels, pixelsOf } from "../pixels/pixels.ts";
import { drawContour, drawMark, drawOutline } from "./band-lines.ts";
import { contourMaker, followsOutlines } from "./cutting.ts";
import { boundsOf, frameOf, frameWithin, inverse } from "./frames.ts";
import type { GridPiece, GridSheet, Layer } from "./grid.ts";
import { outlineWidth, type PrintOrder } from "./order.ts";
import type { Tile, Tiles } from "./tiles.ts";

const BAND_PIXELS = 2 * MEGA;
/** A band crosses much of a tile that lies askew. A block of it needs only a little at a time. */
const BLOCK_PIXELS = 512;
/** Of bicubic sampling. */
const TAP_REACH = 2;

/** The rows of a layer from `top` on, as they are printed. Those of a turned one are columns of its tile. */
async function rowsOf(layer: Layer, turn: number, tile: Tile, top: number, rows: number) {
  const start =
    turn === ORIENTATION.upright || turn === ORIENTATION.clockwise ? top : layer.height - top - rows;
  const box =
    turn === ORIENTATION.upright || turn === ORIENTATION.upsideDown
      ? { left: 0, top: start, width: layer.width, height: rows }
      : { left: start, top: 0, width: rows, height: layer.width };
  return oriented(await tile.pixelsIn(box), turn);
}

async function layBlocks(tile: Tile, toTile: Matrix, area: Box, band: Pixels): Promise<void> {
  for (let top = area.top; top < area.top + area.height; top += BLOCK_PIXELS) {
    for (let left = area.left; left < area.left + area.width; left += BLOCK_PIXELS) {
      const block = overlap({ left, top, width: BLOCK_PIXELS, height: BLOCK_PIXELS }, area);
      const needed = overlap(grown(boundsOf(frameWithin(toTile, block)), TAP_REACH), whole(tile));
      if (needed.width <= 0 || needed.height <= 0) continue;
      const [a, b, c, d, e, f] = toTile;
      layAskew(await tile.pixelsIn(needed), band, block, [a, b, c, d, e - needed.left, f - needed.top]);
    }
  }
}

async function lay(layer: Layer, tile: Tile, band: Pixels, bandTop: number, order: PrintOrder) {
  const area = overlap({ ...layer, top: layer.top - bandTop }, whole(band));
  if (typeof layer.lie !== "number") {
    const toSquare = inverse(layer.lie);
    const toTile = frameOf(([x, y]) => {
      const [across, down] = mapped(toSquare, [x, y + bandTop]);
      return [across * tile.width, down * tile.height];
    });
    return layBlocks(tile, toTile, area, band);
  }
  const rows = await rowsOf(layer, layer.lie, tile, bandTop + area.top - layer.top, area.height);
  // Where boxes lie apart, even the colours of clear pixels are kept.
  const put = followsOutlines(order) ? layOver : copy;
  put(order.mirror ? oriented(rows, ORIENTATION.mirrored) : rows, band, layer.left, area.top);
}

/** Gives those of `boxes` that come within `rim` of each band, from the top down. */
function sweepOver<Item extends Box>(boxes: Item[], rim = 0) {
  const upcoming = boxes.toSorted((a, b) => b.top - a.top);
  let inBand: Item[] = [];
  return (top: number, bottom: number) => {
    inBand = inBand.filter((box) => box.top + box.height + rim > top);
    while ((upcoming.at(-1)?.top ?? Infinity) - rim < bottom) inBand.push(upcoming.pop() as Item);
    return inBand;
  };
}

export async function* bandsOf(sheet: GridSheet, order: PrintOrder, tiles: Tiles) {
  const line = outlineWidth(order);
  const buffer = pixelsOf({ ...sheet, height: Math.min(sheet.height, Math.ceil(BAND_PIXELS / sheet.width)) });
  const [halosIn, artworkIn] = [sweepOver(sheet.halos), sweepOver(sheet.artwork)];
  const cutPixels = Math.ceil((order.finish?.cut ?? 0) * order.inches * order.dpi);
  const piecesIn = sweepOver(line > 0 ? sheet.pieces : [], 2 * line + cutPixels);
  // Just outside, or a contour at no distance would be hidden by the artwork.
  const contourAt = contourMaker(order, (1.5 * line) / (order.inches * order.dpi));
  const contourOnGrid = (piece: GridPiece) =>
    contourAt(piece).map((path) => path.map((bend) => bend.map(sheet.toGrid) as Bend));
  const taken = new Map<Layer, Tile>();
  for (let top = 0; top < sheet.height; top += buffer.height) {
    const bottom = Math.min(sheet.height, top + buffer.height);
    const band = cropped(buffer, whole({ ...sheet, height: bottom - top }));
    band.words.fill(0);
    for (const layer of [...halosIn(top, bottom), ...artworkIn(top, bottom)]) {
      const tile = taken.get(layer) ?? (await tiles.take(layer.tile));
      taken.set(layer, tile);
      await lay(layer, tile, band, top, order);
      if (bottom < layer.top + layer.height) continue;
      taken.delete(layer);
      tiles.giveBack(layer.tile);
    }
    for (const piece of piecesIn(top, bottom)) {
      if (followsOutlines(order)) drawContour(band, top, contourOnGrid(piece), line);
      else drawOutline(band, top, overlap(grown(piece, line), whole(sheet)), line);
    }
    for (const mark of sheet.marks) drawMark(band, top, mark);
    yield band;
  }
}
