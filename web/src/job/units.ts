/** Sizes as people type them, and their units. */
import { parseSize, SnugpackError } from "snugpack/unstable";
import { type Draft, marginsOf } from "./draft.ts";
import { stockOf } from "./stock.ts";

export const UNITS = ["mm", "cm", "m", "in", "ft", "yd", "px"];

export const isPlainNumber = (text: string) => /^\d+(\.\d+)?$/.test(text);
export const hasFraction = (text: string) => /\d[/⁄](2|4|8|16|32|64)(?![\d/])|[¼½¾⅛⅜⅝⅞]/.test(text);

/** A size as typed, as a plain decimal in `unit`. What the core cannot read stays, to be shown as a fault. */
export const plainSize = async (text: string, unit: string) =>
  text === "" || isPlainNumber(text) ? text : parseSize(text, unit).catch(() => text);

/** The unit that a typed size names. The core asks for it when it has none to convert to. */
export async function unitIn(text: string): Promise<string | undefined> {
  if (text === "" || isPlainNumber(text)) return undefined;
  return parseSize(text, "").then(
    () => undefined,
    (error) => (error instanceof SnugpackError && error.code === "needs-unit" ? error.choices[0] : undefined),
  );
}

/** Whether any size above zero has been entered, so that the unit is settled. */
export function hasSizes(draft: Draft): boolean {
  const ofStock = stockOf(draft).flatMap(({ w, h }) => [w, h]);
  const ofJob = [...ofStock, draft.spacing, ...Object.values(marginsOf(draft))];
  return ofJob.some((text) => Number(text) > 0) || /[1-9]/.test(draft.cells.w.text + draft.cells.h.text);
}
