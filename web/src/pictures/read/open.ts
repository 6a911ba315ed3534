/** Tells a picture's format by its content, and checks it against the limits before any pixel is decoded. */
import { damaged, Refusal } from "../../tasks/refusal.ts";
import { type Bytes, textOf, viewOf } from "../bytes.ts";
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

const PROFILE = { headerBytes: 128, spaceAt: 16, signatureAt: 36, tagBytes: 12 };
const SPACES: Record<number, string> = { 1: "GRAY", 3: "RGB ", 4: "CMYK" };

/** Whether the description in a profile's table of tags names sRGB, in ASCII or in UTF-16 (ICC.1, section 7.3). */
function isSrgb(profile: Bytes): boolean {
  const view = viewOf(profile);
  for (let tag = 0; tag < view.getUint32(PROFILE.headerBytes); tag++) {
    const at = PROFILE.headerBytes + 4 + tag * PROFILE.tagBytes;
    if (at + PROFILE.tagBytes > profile.length) break;
    if (textOf(profile, at, 4) === "desc")
      return /s\0?R\0?G\0?B/.test(textOf(profile, view.getUint32(at + 4), view.getUint32(at + 8)));
  }
  return false;
}

/** The file's profile if it describes this many channels. sRGB counts as none, being what is assumed anyway. */
export function profileOf({ profile }: Source, channels = 3): Bytes | undefined {
  if (!profile || profile.length < PROFILE.headerBytes + 4) return undefined;
  const suits =
    textOf(profile, PROFILE.signatureAt, 4) === "acsp" &&
    textOf(profile, PROFILE.spaceAt, 4) === SPACES[channels];
  return suits && !isSrgb(profile) ? profile : undefined;
}

export async function openPicture(bytes: Bytes): Promise<Source> {
  if (bytes.length === 0) throw new Refusal("It is empty.");
  const source = await readHeader(bytes);
  if (!source) throw new Refusal("It is not a PNG, JPEG, WebP or SVG picture.");
  if (source.format !== "SVG") checkSize(source);
  return source;
}

export const upright = async (source: Raster, decode = source.decode) =>
  oriented(await decode(), source.orientation ?? ORIENTATION.upright);
