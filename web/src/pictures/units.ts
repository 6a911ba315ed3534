/** The units in which a job has a printed size. */
import { inUnit, isRealUnit } from "../shared/sizes.ts";
import { DEFAULT_DPI } from "./picture.ts";

/** Sizes of pictures get so many places, which comes to a thousandth of an inch or less. */
const DECIMALS = new Map(Object.entries({ px: 0, pt: 2, mm: 2, cm: 3, in: 3, m: 5, ft: 5, yd: 5 }));

/** How far a size that was rounded to its decimals may be from the true one, in inches. */
export const SIZE_STEP = 0.001;

/** A job in px is printed a pixel to a dot. */
export const inchesIn = (unit: string, dpi = DEFAULT_DPI) =>
  unit === "px" ? 1 / dpi : isRealUnit(unit) ? inUnit(1, unit, "in") : undefined;

export const decimalsOf = (unit: string) => DECIMALS.get(unit) ?? 3;
