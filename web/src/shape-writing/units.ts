import { inUnit } from "../shared/sizes.ts";

/** As in SVG and CSS. */
const PIXELS_PER_INCH = 96;

/** How many inches one of a job's units is, if it has a size at all. */
export const inchesIn = (unit: string) =>
  unit === "px" ? 1 / PIXELS_PER_INCH : inUnit(1, unit, "in") || undefined;
