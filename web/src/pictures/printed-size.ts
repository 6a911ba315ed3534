/** How a picture's pixels and a part's size bear on each other. */
import { type Box, overlap, type Size, whole } from "../drawing/view.ts";
import { DEFAULT_DPI, type Picture } from "./picture.ts";
import { areaOf } from "./pixels/pixels.ts";
import { decimalsOf, inchesIn } from "./units.ts";

export interface Rules {
  unit: string;
  keepBorders?: boolean;
}

/** The ink of an SVG ends anywhere, but a sprite is trimmed by whole pixels. */
function inkOf(picture: Picture, unit: string): Box {
  if (unit !== "px") return picture.ink;
  const { left, top, width, height } = picture.ink;
  const [x, y] = [Math.floor(left), Math.floor(top)];
  const outer = { left: x, top: y, width: Math.ceil(left + width) - x, height: Math.ceil(top + height) - y };
  return overlap(outer, whole(picture));
}

export const hasBorders = (picture: Picture) => areaOf(picture.ink) < areaOf(picture);
export const chosenCrop = (picture: Picture, { unit, keepBorders }: Rules) =>
  keepBorders ? whole(picture) : inkOf(picture, unit);

/** The size of `crop` at the file's resolution. In px that is its pixels. */
export function ownSize({ dpi }: Picture, crop: Size, unit: string): Size {
  const inches = inchesIn(unit);
  if (unit === "px" || !inches) return { width: crop.width, height: crop.height };
  const { x, y } = dpi ?? { x: DEFAULT_DPI, y: DEFAULT_DPI };
  return { width: crop.width / x / inches, height: crop.height / y / inches };
}

const stepOf = (unit: string) => 10 ** -decimalsOf(unit);
const FLOAT_NOISE = 1e-6;

/** Rounded up, so that a picture at its own resolution has room for all its pixels. */
export function sizeText(length: number, unit: string): string {
  const steps = Math.max(1, Math.ceil(length / stepOf(unit) - FLOAT_NOISE));
  return String(Number((steps * stepOf(unit)).toFixed(decimalsOf(unit))));
}

/** Proportions that differ by less than this share, beyond rounding, pass as the same. */
const UNSEEN_STRETCH = 0.005;

export function hasProportions(size: Size, of: Size, unit: string): boolean {
  const miss = Math.abs(size.width * of.height - size.height * of.width);
  return miss < stepOf(unit) * Math.max(of.width, of.height) + UNSEEN_STRETCH * size.width * of.height;
}

export const isSameSize = (a: Size, b: Size, unit: string) =>
  Math.max(Math.abs(a.width - b.width), Math.abs(a.height - b.height)) < stepOf(unit);

/**
 * What a part of `size` shows of its picture. Job files and older links do not say whether borders were trimmed, so the
 * job's choice gives way where only the other has the part's proportions.
 */
export function cropOf(picture: Picture, size: Size, rules: Rules): Box {
  const { unit, keepBorders } = rules;
  const crops = [chosenCrop(picture, rules), chosenCrop(picture, { unit, keepBorders: !keepBorders })];
  return crops.find((crop) => hasProportions(size, ownSize(picture, crop, unit), unit)) ?? (crops[0] as Box);
}

/** The lesser of the two directions. Nothing for an SVG, and where sizes are no lengths. */
export function dpiOf(picture: Picture, crop: Size, size: Size, unit: string): number | undefined {
  const inches = inchesIn(unit);
  if (picture.format === "SVG" || unit === "px" || !inches) return undefined;
  // Sizes were rounded up by less than a step, which must not turn 150 dpi into 149.
  const along = (pixels: number, length: number) => {
    const [least, most] = [pixels / (length * inches), pixels / ((length - stepOf(unit)) * inches)];
    const own = picture.dpi?.x ?? DEFAULT_DPI;
    return own >= least && own < most ? own : least;
  };
  return Math.round(Math.min(along(crop.width, size.width), along(crop.height, size.height)));
}
