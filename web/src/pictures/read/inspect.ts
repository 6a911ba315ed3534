/** Reads a picture for the first time: its facts, its ink and a preview. */

import { type Box, overlap, type Size, whole } from "../../drawing/view.ts";
import type { SvgPainter } from "../../tasks/protocol.ts";
import { damaged, Refusal } from "../../tasks/refusal.ts";
import { bytesOf, crc32, gathered } from "../bytes.ts";
import { profileOf } from "../colour/profile.ts";
import { LIMITS, MEGA, type Picture, PREVIEW_SIDE } from "../picture.ts";
import { compact, cropped, inkOf, type Pixels, transposes } from "../pixels/pixels.ts";
import { resampled } from "../pixels/resample.ts";
import { pngFile } from "../write/png-file.ts";
import { openPicture, upright } from "./open.ts";
import type { Raster, Vector } from "./source.ts";
import { drawingOf } from "./svg.ts";

/** The ink of an SVG is looked for in a drawing with between half this many pixels a side and this many. */
const PROBE_SIDE = 2048;

const longSide = ({ width, height }: Size) => Math.max(width, height);
const times = ({ width, height }: Size, scale: number): Size => ({
  width: Math.max(1, Math.round(width * scale)),
  height: Math.max(1, Math.round(height * scale)),
});

/** An animation may have an empty frame, which is kept whole. */
const inkIn = (pixels: Pixels) => inkOf(pixels) ?? whole(pixels);

async function lookAtRaster(source: Raster) {
  const pixels = await upright(source);
  const ink = inkIn(pixels);
  const preview = resampled(cropped(pixels, ink), times(ink, Math.min(1, PREVIEW_SIDE / longSide(ink))));
  return { width: pixels.width, height: pixels.height, ink, preview };
}

/** Drops the noise of floating point. */
const tidy = (value: number) => Number(value.toPrecision(12));

/** A unit of the SVG is drawn as a power of two pixels, so that ink that ends on a whole one is found exactly. */
async function probe(source: Vector, area: Box, paint: SvgPainter): Promise<Box> {
  const scale = 2 ** Math.floor(Math.log2((PROBE_SIDE * source.unit) / longSide(area))) / source.unit;
  const size = { width: Math.ceil(area.width * scale), height: Math.ceil(area.height * scale) };
  const covered = { ...area, width: size.width / scale, height: size.height / scale };
  const ink = inkIn(await drawingOf(source, covered, size, paint)());
  const [left, top] = [tidy(area.left + ink.left / scale), tidy(area.top + ink.top / scale)];
  const { width, height } = overlap(
    { left, top, width: ink.width / scale, height: ink.height / scale },
    area,
  );
  return { left, top, width: tidy(width), height: tidy(height) };
}

async function lookAtVector(source: Vector, paint: SvgPainter) {
  let ink = await probe(source, whole(source), paint);
  // A small design on a large artboard was found only roughly.
  if (2 * longSide(ink) < longSide(source)) ink = await probe(source, ink, paint);
  const preview = await drawingOf(source, ink, times(ink, PREVIEW_SIDE / longSide(ink)), paint)();
  return { width: tidy(source.width), height: tidy(source.height), ink, preview };
}

async function read(file: Blob, paint: SvgPainter): Promise<Picture> {
  if (file.size > LIMITS.megabytes * MEGA) throw new Refusal(`It has more than ${LIMITS.megabytes} MB.`);
  const bytes = await bytesOf(file).catch(() => {
    throw new Refusal("It could not be read. It may have been moved.");
  });
  const source = await openPicture(bytes);
  const { format, dpi, countedAs, orientation = 1, caveat } = source;
  const { preview, ...sizes } = await (format === "SVG" ? lookAtVector(source, paint) : lookAtRaster(source));
  const profile = profileOf(source);
  const isCmyk = format === "JPEG" && source.jpeg?.channels === 4;
  return {
    format,
    ...sizes,
    // A copy, since the file on disk may change.
    file: new Blob([bytes]),
    checksum: `${bytes.length}-${crc32(bytes)}`,
    dpi: dpi && transposes(orientation) ? { x: dpi.y, y: dpi.x } : dpi,
    countedAs,
    preview: new Blob([await gathered(pngFile(preview, [compact(preview)], { profile }))], {
      type: "image/png",
    }),
    colours: isCmyk ? "CMYK" : profile && "profile",
    caveat: caveat ?? (inkOf(preview) ? undefined : "seems to be wholly transparent"),
  };
}

/** The picture, or why it cannot be used. */
export function inspect(file: Blob, paint: SvgPainter): Promise<Picture | string> {
  return read(file, paint).catch((error) => {
    if (error instanceof Refusal) return error.message;
    // Readers and decoders run past the end of damaged data in many ways, and so does a failed allocation.
    return /alloc|memory/i.test(String(error))
      ? "The browser has too little memory for it."
      : damaged().message;
  });
}
