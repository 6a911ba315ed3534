/** A picture as an image of a PDF file: a JPEG as it is, any other as its pixels with their alpha as a mask. */

import type { PDFContext, PDFRef } from "@cantoo/pdf-lib";
import { type Box, type Size, whole } from "../../drawing/view.ts";
import type { SvgPainter } from "../../tasks/protocol.ts";
import { Refusal } from "../../tasks/refusal.ts";
import { type Bytes, bytesOf, gathered } from "../bytes.ts";
import { profileOf } from "../colour/profile.ts";
import { LIMITS, MEGA, type Picture, type Use } from "../picture.ts";
import { bleed } from "../pixels/bleed.ts";
import { areaOf, cropped, ORIENTATION, type Pixels } from "../pixels/pixels.ts";
import { openPicture, upright } from "../read/open.ts";
import type { Source, Vector } from "../read/source.ts";
import { drawingOf } from "../read/svg.ts";
import { deflated } from "./deflate.ts";
import type { Halo } from "./halo.ts";
import type { Piece, PrintOrder } from "./order.ts";
import { makeTile } from "./tiles.ts";

export interface Embedded {
  ref: PDFRef;
  /** What it shows of the upright picture, once `orientation` is applied to it. */
  region: Box;
  orientation: number;
}

const IMAGE = { Type: "XObject", Subtype: "Image" };
const DEVICE_SPACES: Record<number, string> = { 1: "DeviceGray", 3: "DeviceRGB", 4: "DeviceCMYK" };
const INVERTED_CMYK = [1, 0, 1, 0, 1, 0, 1, 0];
const [COLOUR_SHIFTS, ALPHA_SHIFTS] = [[0, 8, 16], [24]];
/** PNG's filter "Up", which stands before each row as in a PNG file. */
const UP = { predictor: 12, filter: 2 };

function colourSpace(context: PDFContext, source: Source, channels: number) {
  const [profile, Alternate] = [profileOf(source, channels), DEVICE_SPACES[channels]];
  if (!profile) return Alternate;
  return ["ICCBased", context.register(context.flateStream(profile, { N: channels, Alternate }))];
}

const BAND_ROWS = 64;

/** The channels at `shifts`, filtered. `planes` has the high bytes, and with 16 bits a channel the low ones. */
function* rowsOf(planes: Pixels[], shifts: number[]): Generator<Bytes> {
  const { width, height } = planes[0] as Pixels;
  const samples = shifts.flatMap((shift) => planes.map((plane) => ({ ...plane, shift })));
  const lineBytes = 1 + width * samples.length;
  for (let top = 0; top < height; top += BAND_ROWS) {
    const lines = new Uint8Array(lineBytes * Math.min(BAND_ROWS, height - top));
    for (let y = top, start = 0; start < lines.length; y++, start += lineBytes) {
      lines[start] = UP.filter;
      samples.forEach(({ words, origin, right, down, shift }, sample) => {
        for (let x = 0, from = origin + y * down; x < width; x++, from += right) {
          const above = y > 0 ? (words[from - down] as number) : 0;
          lines[start + 1 + x * samples.length + sample] =
            ((words[from] as number) >> shift) - (above >> shift);
        }
      });
    }
    yield lines;
  }
}

function isOpaque({ words, width, height, origin, right, down }: Pixels): boolean {
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++)
      if ((words[origin + x * right + y * down] as number) >>> 24 < 255) return false;
  return true;
}

async function embedPixels(context: PDFContext, source: Source, planes: Pixels[]): Promise<PDFRef> {
  const { width: Width, height: Height } = planes[0] as Pixels;
  const BitsPerComponent = 8 * planes.length;
  const image = async (shifts: number[], SMask?: PDFRef) => {
    const DecodeParms = { Predictor: UP.predictor, Colors: shifts.length, BitsPerComponent, Columns: Width };
    const ColorSpace = shifts === ALPHA_SHIFTS ? "DeviceGray" : colourSpace(context, source, shifts.length);
    const entries = {
      Width,
      Height,
      BitsPerComponent,
      ColorSpace,
      SMask,
      Filter: "FlateDecode",
      DecodeParms,
    };
    const data = await gathered(deflated(rowsOf(planes, shifts)));
    return context.register(context.stream(data, { ...IMAGE, ...entries }));
  };
  if (planes.every(isOpaque)) return image(COLOUR_SHIFTS);
  bleed(planes);
  return image(COLOUR_SHIFTS, await image(ALPHA_SHIFTS));
}

/** The pixels that `region` of an SVG needs for its largest copy. */
function drawnSize(source: Vector, region: Box, pieces: Piece[], order: PrintOrder): Size {
  const size = { width: 1, height: 1 };
  for (const piece of pieces) {
    const [{ width, height }, crop] = [order.shapes[piece.part] as Size, piece.use?.crop ?? whole(source)];
    const inPixels = (length: number) => Math.round(length * order.inches * order.dpi);
    size.width = Math.max(size.width, inPixels((width * region.width) / crop.width));
    size.height = Math.max(size.height, inPixels((height * region.height) / crop.height));
  }
  const excess = areaOf(size) / (LIMITS.megapixels * MEGA);
  if (excess <= 1) return size;
  const advice = `Choose ${Math.floor(order.dpi / Math.sqrt(excess))} dpi or fewer, or the PNG.`;
  throw new Refusal(
    `${pieces[0]?.use?.name} would be drawn with over ${LIMITS.megapixels} megapixels. ${advice}`,
  );
}

export async function embedHalo(context: PDFContext, use: Use, halo: Halo, paintSvg: SvgPainter) {
  const tile = await makeTile({ use, width: halo.width, height: halo.height, halo }, paintSvg);
  const source = await openPicture(await bytesOf(use.picture.file));
  return embedPixels(context, source, [await tile.pixelsIn(whole(tile))]);
}

/** `pieces` are all the copies of `picture`. */
export async function embed(
  context: PDFContext,
  picture: Picture,
  pieces: Piece[],
  order: PrintOrder,
  paintSvg: SvgPainter,
): Promise<Embedded> {
  const source = await openPicture(await bytesOf(picture.file));
  if (source.format !== "SVG" && source.jpeg) {
    const { data, channels, isInverted } = source.jpeg;
    const stream = context.stream(data(), {
      ...IMAGE,
      Width: source.width,
      Height: source.height,
      BitsPerComponent: 8,
      ColorSpace: colourSpace(context, source, channels),
      Decode: isInverted ? INVERTED_CMYK : undefined,
      Filter: "DCTDecode",
    });
    const orientation = source.orientation ?? ORIENTATION.upright;
    return { ref: context.register(stream), region: whole(picture), orientation };
  }

  // The larger crop holds the smaller, and adds only what is transparent.
  const crops = pieces.flatMap(({ use }) => use?.crop ?? []);
  const region = crops.reduce((larger, crop) => (areaOf(crop) > areaOf(larger) ? crop : larger));
  const planes: Pixels[] = [];
  if (source.format === "SVG") {
    planes.push(await drawingOf(source, region, drawnSize(source, region, pieces, order), paintSvg)());
  } else {
    for (const decode of [source.decode, source.decodeLowBytes])
      if (decode) planes.push(cropped(await upright(source, decode), region));
  }
  return { ref: await embedPixels(context, source, planes), region, orientation: ORIENTATION.upright };
}
