/** What is known of a picture once it has been read, and the limits on pictures. */
import type { Box, Size } from "../drawing/view.ts";

export type Format = "PNG" | "JPEG" | "WebP" | "SVG";

/** Sizes are in pixels, upright. Those of an SVG are CSS pixels, and may be fractions. */
export interface Picture extends Size {
  format: Format;
  /** As it came. */
  file: Blob;
  /** The name of that file, where the job had to give it another. */
  fileName?: string;
  /** Tells a file that is dropped again from another of its name. */
  checksum: string;
  /** Absent if the file gives none. */
  dpi?: Resolution;
  /** Of an SVG without a real unit, whose count of px to the inch `dpi` is. */
  countedAs?: Maker;
  /** What is left when the transparent borders are trimmed. */
  ink: Box;
  /** A small PNG of `ink`. */
  preview: Blob;
  /** Absent for sRGB. */
  colours?: "CMYK" | "profile";
  /** What of the file will not be printed, as the end of a sentence about it. */
  caveat?: string;
}

export type Named = [name: string, picture: Picture];

export interface Maker {
  name: string;
  dpi: number;
}

export interface Resolution {
  x: number;
  y: number;
}

/** A picture as one part shows it. */
export interface Use {
  name: string;
  picture: Picture;
  crop: Box;
}

export const DEFAULT_DPI = 300;
export const LOW_DPI = 150;
export const CSS_DPI = 96;
export const PREVIEW_SIDE = 768;

export const LIMITS = {
  megapixels: 80,
  side: 20_000,
  megabytes: 200,
  svgMegabytes: 20,
  picturesAtOnce: 2000,
  archiveMegabytes: 1000,
};

export const MEGA = 1_000_000;
