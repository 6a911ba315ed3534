/** The defects of an offcut, which stay with it from job to job. */
import { converted } from "../job/conversion.ts";
import { BLANK_DRAFT } from "../job/draft.ts";
import { BLANK_SHEET } from "../job/stock.ts";
import { isRealUnit } from "../shared/sizes.ts";
import type { Defect } from "../storage/rack-records.ts";

export function defectsIn(unit: string, defects: Defect[], from: string): Defect[] {
  if (unit === from || !isRealUnit(unit) || !isRealUnit(from)) return defects;
  return (
    converted({ ...BLANK_DRAFT, unit, stock: [{ ...BLANK_SHEET, defects }] }, from).stock[0]?.defects ?? []
  );
}

/** A conversion of units moves a size by less than this share of it. */
const ROUNDING = 1e-5;

export const isAmong = (defects: Defect[], defect: Defect) =>
  defects.some((other) =>
    (["x", "y", "w", "h"] as const).every(
      (key) => Math.abs(+other[key] - +defect[key]) <= ROUNDING * +defect[key],
    ),
  );

export const areSameDefects = (a: Defect[], b: Defect[]) =>
  a.every((defect) => isAmong(b, defect)) && b.every((defect) => isAmong(a, defect));
