/** What the worker does with pictures, but for the PDF. */
import type { Page } from "../tasks/protocol.ts";
import { bytesOf } from "./bytes.ts";
import type { Picture } from "./picture.ts";
import { inspect } from "./read/inspect.ts";
import { atlasJsons } from "./write/atlas.ts";
import { contourSvgs } from "./write/contours-svg.ts";
import type { Made, PrintOrder } from "./write/order.ts";
import { sharedProfile, sheetPngs } from "./write/sheet-png.ts";
import { spooled } from "./write/spool.ts";
import { type Entry, zipFile } from "./write/zip-file.ts";

/** For each file its picture, or why it cannot be used. */
export async function inspectAll(files: Blob[], page: Page): Promise<(Picture | string)[]> {
  const read: (Picture | string)[] = [];
  for (const file of files) {
    read.push(await inspect(file, page.paintSvg));
    page.progress(read.length / files.length);
  }
  return read;
}

/** One file as it is, and several in a .zip. */
async function fileOf(entries: Entry[], ending: string, type: string): Promise<Made> {
  const [only, second] = entries;
  if (only && !second) return { file: await spooled(only.chunks, type), ending };
  return { file: await spooled(zipFile(entries), "application/zip"), ending: "zip" };
}

export async function printPng(order: PrintOrder, page: Page, beside: Entry[] = []): Promise<Made> {
  const { profile, lost } = await sharedProfile(order);
  const made = await fileOf([...sheetPngs(order, profile, page), ...beside], "png", "image/png");
  return { ...made, lostProfiles: lost };
}

/** The JSON alone, or for several sheets all their files. */
export function atlas({ order, labels }: { order: PrintOrder; labels: string[] }, page: Page): Promise<Made> {
  const jsons = atlasJsons(order, labels);
  return jsons.length > 1 ? printPng(order, page, jsons) : fileOf(jsons, "json", "application/json");
}

export const contoursSvg = (order: PrintOrder) => fileOf(contourSvgs(order), "svg", "image/svg+xml");

export function zip(files: [name: string, content: Blob][], page: Page): Promise<Blob> {
  async function* chunksOf(content: Blob, index: number) {
    yield await bytesOf(content);
    page.progress((index + 1) / files.length);
  }
  const entries = files.map(([name, content], index) => ({ name, chunks: chunksOf(content, index) }));
  return spooled(zipFile(entries), "application/zip");
}
