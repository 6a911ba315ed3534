/** What is done with the lines of each layer and colour, until the user says otherwise. */
import type { Pen } from "../geometry/part-drawing.ts";
import type { Format, Paint } from "./source.ts";

export type Use = "cut" | "mark" | "omit";

export interface Painted {
  pen: Pen;
  paint: Paint | "text";
}

export const penKey = ({ pen, paint }: Painted) => `${paint} ${pen.colour} ${pen.layer}`;

const word = (stems: string) => new RegExp(`(?<![a-z])(${stems})`, "i");
const CUT = word("cut|outline|contour|schnitt|schneid|d[eé]coup|corte");
const MARK = word(
  "engrav|grav[uiae]|grabad|etch|scor[ei]|mark|raster|text|label|bend|fold|crease|grain|notch|seam|stitch",
);
const OMIT = word("defpoints|dim(s|ension|\\b)|construction|guide|bema(ss|ß)");

/** ASTM D6673: 1 is the boundary and 11 has the inner cuts. 2 and 3 are grading points, and 84 to 87 repeat other layers. */
const garmentUse = (layer: string): Use =>
  /^(1|11)$/.test(layer) ? "cut" : /^(2|3|8[4-7])$/.test(layer) ? "omit" : "mark";

/** A guess that is not `sure` gives way if it leaves most of the pen's lines on no part. */
export function usualUse({ pen, paint }: Painted, format: Format): { use: Use; sure: boolean } {
  const isGarment = format === "garment";
  if (paint === "text") return { use: isGarment || OMIT.test(pen.layer) ? "omit" : "mark", sure: true };
  if (isGarment) return { use: garmentUse(pen.layer), sure: true };
  if (OMIT.test(pen.layer)) return { use: "omit", sure: true };
  if (MARK.test(pen.layer) && !CUT.test(pen.layer)) return { use: "mark", sure: true };
  if (paint === "none" || (pen.colour === "#ffffff" && paint !== "fill" && format === "svg"))
    return { use: "omit", sure: true };
  return paint === "line"
    ? { use: "cut", sure: true }
    : { use: "mark", sure: paint === "dashed" || pen.colour === "#ffffff" };
}
