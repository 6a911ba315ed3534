/** The chunks of a PNG file (https://www.w3.org/TR/png-3/). */

import { damaged } from "../../tasks/refusal.ts";
import { type Bytes, crc32, textOf, viewOf } from "../bytes.ts";
import { readExif } from "./exif.ts";
import { coloursOf } from "./png-colours.ts";
import { CHANNELS, decodePng, type PngData } from "./png-pixels.ts";
import { caveatOf, PER_INCH, type Raster, resolutionOf } from "./source.ts";

const SIGNATURE_BYTES = 8;

/** The data of each type of chunk, in order. */
function chunksOf(bytes: Bytes): Map<string, Bytes[]> {
  const view = viewOf(bytes);
  const chunks = new Map<string, Bytes[]>();
  for (let at = SIGNATURE_BYTES; !chunks.has("IEND"); ) {
    const end = at + 8 + view.getUint32(at);
    const type = textOf(bytes, at + 4, 4);
    const isCritical = type < "a";
    if (view.getUint32(end) === crc32(bytes.subarray(at + 4, end))) {
      if (!chunks.has(type)) chunks.set(type, []);
      chunks.get(type)?.push(bytes.subarray(at + 8, end));
    } else if (isCritical) throw damaged();
    at = end + 4;
  }
  return chunks;
}

function dpiOf(chunk: Bytes | undefined) {
  const isInMetres = chunk?.[8] === 1;
  if (!chunk || !isInMetres) return undefined;
  return resolutionOf(viewOf(chunk).getUint32(0), viewOf(chunk).getUint32(4), PER_INCH.metre);
}

export async function readPng(bytes: Bytes): Promise<Raster> {
  const chunks = chunksOf(bytes);
  const first = (type: string) => chunks.get(type)?.[0];
  const [header, compressed] = [first("IHDR"), chunks.get("IDAT")];
  if (!header || !compressed) throw damaged();
  const view = viewOf(header);
  const png: PngData = {
    width: view.getUint32(0),
    height: view.getUint32(4),
    depth: view.getUint8(8),
    colourType: view.getUint8(9),
    isInterlaced: view.getUint8(12) === 1,
    palette: first("PLTE"),
    transparency: first("tRNS"),
    compressed,
  };
  if (!CHANNELS[png.colourType] || ![1, 2, 4, 8, 16].includes(png.depth)) throw damaged();
  const exif = await readExif(first("eXIf"));
  const { profile, isUnread } = coloursOf(first);
  return {
    format: "PNG",
    width: png.width,
    height: png.height,
    orientation: exif.orientation,
    dpi: dpiOf(first("pHYs")) ?? exif.dpi,
    profile,
    caveat: caveatOf([
      [chunks.has("acTL"), "is animated, and only its still picture is used"],
      [isUnread, "has a colour space that cannot be read, so its colours may shift"],
    ]),
    decode: async () => decodePng(png),
    decodeLowBytes: png.depth === 16 ? async () => decodePng(png, 0) : undefined,
  };
}
