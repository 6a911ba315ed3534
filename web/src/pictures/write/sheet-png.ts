/** Sheets as PNG files, put together a band of rows at a time. */

import { type Box, grown, overlap, whole } from "../../drawing/view.ts";
import type { Page } from "../../tasks/protocol.ts";
import { Refusal } from "../../tasks/refusal.ts";
import { type Bytes, bytesOf, crc32 } from "../bytes.ts";
import { profileOf } from "../colour/profile.ts";
import { MEGA, type Picture } from "../picture.ts";
import { areaOf, copy, cropped, ORIENTATION, oriented, type Pixels, pixelsOf } from "../pixels/pixels.ts";
import { openPicture } from "../read/open.ts";
import { type GridPiece, type GridSheet, onGrid } from "./grid.ts";
import { outlineWidth, type PrintOrder, sheetName } from "./order.ts";
import { pngFile } from "./png-file.ts";
import { sheetTitle } from "./sheets.ts";
import { type Tile, Tiles } from "./tiles.ts";
import type { Entry } from "./zip-file.ts";

const BAND_PIXELS = 2 * MEGA;
const MOST = { width: 200_000, gigapixels: 10 };
const MAGENTA = 0xffff00ff;

/** The rows of a piece from `top` on, as they are printed. Those of a turned piece are columns of its tile. */
async function rowsOf(piece: GridPiece, tile: Tile, top: number, rows: number, mirror: boolean) {
  const left = piece.turn === ORIENTATION.clockwise ? top : piece.height - top - rows;
  const box =
    piece.turn === ORIENTATION.upright
      ? { left: 0, top, width: piece.width, height: rows }
      : { left, top: 0, width: rows, height: piece.width };
  const turned = oriented(await tile.pixelsIn(box), piece.turn);
  return mirror ? oriented(turned, ORIENTATION.mirrored) : turned;
}

/** Draws the share of `band`, which begins at row `bandTop`, in a line just inside `box`. Artwork is never covered. */
function drawOutline(band: Pixels, bandTop: number, box: Box, line: number): void {
  const sides = [
    { ...box, height: line },
    { ...box, width: line },
    { ...box, top: box.top + box.height - line, height: line },
    { ...box, left: box.left + box.width - line, width: line },
  ];
  for (const side of sides) {
    const { left, top, width, height } = overlap({ ...side, top: side.top - bandTop }, whole(band));
    for (let y = top; y < top + height; y++)
      for (let at = y * band.down + left; at < y * band.down + left + width; at++)
        if ((band.words[at] as number) >>> 24 === 0) band.words[at] = MAGENTA;
  }
}

async function* bandsOf(sheet: GridSheet, order: PrintOrder, tiles: Tiles, onBand: (band: Pixels) => void) {
  const line = outlineWidth(order);
  const buffer = pixelsOf({ ...sheet, height: Math.min(sheet.height, Math.ceil(BAND_PIXELS / sheet.width)) });
  const upcoming = sheet.pieces.toSorted((a, b) => b.top - a.top);
  const taken = new Map<GridPiece, Tile>();
  let inBand: GridPiece[] = [];
  for (let top = 0; top < sheet.height; top += buffer.height) {
    const bottom = Math.min(sheet.height, top + buffer.height);
    const band = cropped(buffer, whole({ ...sheet, height: bottom - top }));
    band.words.fill(0);
    inBand = inBand.filter((piece) => piece.top + piece.height + line > top);
    while ((upcoming.at(-1)?.top ?? Infinity) - line < bottom) inBand.push(upcoming.pop() as GridPiece);

    for (const piece of inBand) {
      const [from, to] = [Math.max(top, piece.top), Math.min(bottom, piece.top + piece.height)];
      if (!piece.tile || from >= to) continue;
      const tile = taken.get(piece) ?? (await tiles.take(piece.tile));
      taken.set(piece, tile);
      copy(
        await rowsOf(piece, tile, from - piece.top, to - from, order.mirror),
        band,
        piece.left,
        from - top,
      );
      if (to < piece.top + piece.height) continue;
      taken.delete(piece);
      tiles.giveBack(piece.tile);
    }
    if (line > 0)
      for (const piece of inBand) drawOutline(band, top, overlap(grown(piece, line), whole(sheet)), line);
    yield band;
    onBand(band);
  }
}

/** A PNG file has one profile, so it gets one only if that is true of all its pictures. */
export async function sharedProfile({ uses }: PrintOrder): Promise<{ profile?: Bytes; lost: string[] }> {
  const names = new Map<Picture, string>(uses.flatMap((use) => (use ? [[use.picture, use.name]] : [])));
  const [kinds, profiled] = [new Map<number | undefined, Bytes | undefined>(), [] as string[]];
  for (const [{ format, file }, name] of names) {
    const profile = format === "SVG" ? undefined : profileOf(await openPicture(await bytesOf(file)));
    kinds.set(profile && crc32(profile), profile);
    if (profile) profiled.push(name);
  }
  return kinds.size === 1 ? { profile: [...kinds.values()][0], lost: [] } : { lost: profiled };
}

/** A file for each layout. Nothing is drawn until they are read, which must be in order. */
export function sheetPngs(order: PrintOrder, profile: Bytes | undefined, page: Page): Entry[] {
  const sheets = order.layouts.map((layout) => onGrid(layout, order));
  const total = sheets.reduce((sum, sheet) => sum + areaOf(sheet), 0);
  if (total > MOST.gigapixels * 1e9 || sheets.some(({ width }) => width > MOST.width)) {
    const limit = `${MOST.width} pixels wide, or more than ${MOST.gigapixels} gigapixels in all`;
    throw new Refusal(`At ${order.dpi} dpi it would be over ${limit}. Choose fewer dpi, or the PDF.`);
  }
  const specs = sheets.flatMap(({ pieces }) => pieces.flatMap(({ tile }) => tile ?? []));
  const tiles = new Tiles(specs, page.paintSvg);
  let done = 0;
  const onBand = (band: Pixels) => {
    done += areaOf(band);
    page.progress(done / total);
  };
  return order.layouts.map((layout, index) => {
    const sheet = sheets[index] as GridSheet;
    const facts = { dpi: order.dpi, profile, title: layout.material && sheetTitle(layout) };
    return {
      name: `${sheetName(order, index)}.png`,
      chunks: pngFile(sheet, bandsOf(sheet, order, tiles, onBand), facts),
    };
  });
}
