/** Tells a picture's format by its content, and checks it against the limits before any pixel is decoded. */

import { damaged, Refusal } from "../../tasks/refusal.ts";
import { type Bytes, textOf } from "../bytes.ts";
import { NO_PICTURE } from "../kinds.ts";
import { LIMITS, MEGA } from "../picture.ts";
import { areaOf, ORIENTATION, oriented } from "../pixels/pixels.ts";
import { readJpeg } from "./jpeg.ts";
import { readPng } from "./png.ts";
import type { Raster, Source } from "./source.ts";
import { readSvg } from "./svg.ts";
import { readWebp } from "./webp.ts";

async function readHeader(bytes: Bytes): Promise<Source | undefined> {
  if (textOf(bytes, 1, 3) === "PNG") return readPng(bytes);
  if (bytes[0] === 0xff && bytes[1] === 0xd8) return readJpeg(bytes);
  if (textOf(bytes, 0, 4) === "RIFF" && textOf(bytes, 8, 4) === "WEBP") return readWebp(bytes);
  return readSvg(bytes);
}

function checkSize(source: Raster): void {
  const { width, height } = source;
  if (areaOf(source) === 0) throw damaged();
  if (areaOf(source) <= LIMITS.megapixels * MEGA && Math.max(width, height) <= LIMITS.side) return;
  const limit = `${LIMITS.megapixels} megapixels, and ${LIMITS.side} pixels a side`;
  throw new Refusal(`It has ${width} × ${height} pixels. The most is ${limit}.`);
}

export async function openPicture(bytes: Bytes): Promise<Source> {
  if (bytes.length === 0) throw new Refusal("It is empty.");
  const source = await readHeader(bytes);
  if (!source) throw new Refusal(NO_PICTURE);
  if (source.format !== "SVG") checkSize(source);
  return source;
}

export const upright = async (source: Raster, decode = source.decode) =>
  oriented(await decode(), source.orientation ?? ORIENTATION.upright);
