/** Millimetres as the user reads and types them: in the job's unit, if it has one. */
import { parseSize } from "snugpack/unstable";
import type { Point } from "../../geometry/plane.ts";
import { draft, identity } from "../../open-job/open-job.ts";
import { inUnit, isRealUnit } from "../../shared/sizes.ts";

/** The unit that the shapes will have. An example's is not the user's. */
export const unitOfShapes = (isFresh = false) =>
  !isFresh && identity.value.origin !== "example" && isRealUnit(draft.value.unit) ? draft.value.unit : "mm";

/** To about a hundredth of a millimetre. */
export function shownLength(mm: number, unit: string): string {
  const places = 2 + Math.round(Math.log10(inUnit(1, unit, "mm")));
  return String(Number(inUnit(mm, "mm", unit).toFixed(Math.max(2, places))));
}

export const shownSides = ([w, h]: Point, unit: string) =>
  `${shownLength(w, unit)} × ${shownLength(h, unit)} ${unit}`;

/** It may name a unit of its own. */
export async function typedMillimetres(text: string, unit: string): Promise<number> {
  return inUnit(Number(await parseSize(text, unit)), unit, "mm");
}

export const FILE_UNITS: [mm: number, name: string][] = [
  [1, "Millimetres"],
  [10, "Centimetres"],
  [1000, "Metres"],
  [25.4, "Inches"],
  [25.4 / 96, "Pixels, 96 to the inch"],
  [25.4 / 90, "Pixels, 90 to the inch"],
  [25.4 / 72, "Points, 72 to the inch"],
];

export const isSameScale = (a: number, b: number) => Math.abs(a / b - 1) < 1e-6;

/** The scale at which `drawn` units of the file measure `known` mm. A usual unit is taken if it gives what was typed. */
export const scaleFor = (drawn: number, known: number, unit: string) =>
  FILE_UNITS.find(([mm]) => shownLength(drawn * mm, unit) === shownLength(known, unit))?.[0] ?? known / drawn;
