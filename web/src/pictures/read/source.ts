/** What the reader of each format gives: the facts of a file, and a way to its pixels that is taken later. */
import type { Size } from "../../drawing/view.ts";
import type { Bytes } from "../bytes.ts";
import type { Format, Maker, Resolution } from "../picture.ts";
import type { Pixels } from "../pixels/pixels.ts";

/** Size and resolution are as stored, before `orientation` is applied. */
interface Header extends Size {
  dpi?: Resolution;
  countedAs?: Maker;
  orientation?: number;
  /** In the ICC's format. */
  profile?: Bytes;
  caveat?: string;
}

export interface Raster extends Header {
  format: Exclude<Format, "SVG">;
  decode: () => Promise<Pixels>;
  /** Of a file with 16 bits a channel, the 8 that `decode` leaves out. */
  decodeLowBytes?: () => Promise<Pixels>;
  /** A JPEG's data without what describes it, such as where it was taken. */
  jpeg?: { data: () => Bytes; channels: number; isInverted: boolean };
}

export interface Vector extends Header {
  format: "SVG";
  /** The CSS pixels in one unit of its own coordinates. */
  unit: number;
  /** The file, changed to be `scale` times its size. */
  scaled: (scale: number) => Blob;
}

export type Source = Raster | Vector;

/** Those of `caveats` that apply, as the end of one sentence. */
export const caveatOf = (caveats: [applies: boolean, text: string][]) =>
  caveats.flatMap(([applies, text]) => (applies ? text : [])).join("; it also ") || undefined;

export const PER_INCH = { inch: 1, centimetre: 2.54, metre: 0.0254 };

/** Whole dots to a metre or a centimetre miss a round dpi by up to half a dot, which is taken back. */
export function resolutionOf(x: number, y: number, perInch: number): Resolution | undefined {
  const inDpi = (dots: number) => {
    const dpi = dots * perInch;
    const round = perInch > 1 ? 50 * Math.round(dpi / 50) : Math.round(dpi);
    return Number.isInteger(dots) && Math.abs(round - dpi) <= perInch / 2 ? round : dpi;
  };
  // Some programs write 0 or 1 for "unknown".
  const isKnown = (dots: number) => Number.isFinite(dots) && dots > 1;
  return isKnown(x) && isKnown(y) ? { x: inDpi(x), y: inDpi(y) } : undefined;
}
