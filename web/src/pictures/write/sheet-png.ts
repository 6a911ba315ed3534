/** Sheets as PNG files. */

import type { Page } from "../../tasks/protocol.ts";
import { Refusal } from "../../tasks/refusal.ts";
import { type Bytes, bytesOf, crc32 } from "../bytes.ts";
import { profileOf } from "../colour/profile.ts";
import type { Picture } from "../picture.ts";
import { areaOf, type Pixels } from "../pixels/pixels.ts";
import { openPicture } from "../read/open.ts";
import { bandsOf } from "./bands.ts";
import { type GridSheet, onGrid } from "./grid.ts";
import { type PrintOrder, sheetName } from "./order.ts";
import { pngFile } from "./png-file.ts";
import { sheetTitle } from "./sheets.ts";
import { Tiles } from "./tiles.ts";
import type { Entry } from "./zip-file.ts";

const MOST = { width: 200_000, gigapixels: 10 };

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
  const specs = sheets.flatMap(({ halos, artwork }) => [...halos, ...artwork].map(({ tile }) => tile));
  const tiles = new Tiles(specs, page.paintSvg);
  let done = 0;
  async function* reported(bands: AsyncIterable<Pixels>) {
    for await (const band of bands) {
      yield band;
      done += areaOf(band);
      page.progress(done / total);
    }
  }
  return order.layouts.map((layout, index) => {
    const sheet = sheets[index] as GridSheet;
    const facts = { dpi: order.dpi, profile, title: layout.material && sheetTitle(layout) };
    return {
      name: `${sheetName(order, index)}.png`,
      chunks: pngFile(sheet, reported(bandsOf(sheet, order, tiles)), facts),
    };
  });
}
