/** The defects of an offcut, which stay with it from job to job. */
import { converted } from "../job/conversion.ts";
import { textOf, ticksOf } from "../job/decimals.ts";
import { BLANK_DRAFT } from "../job/draft.ts";
import { BLANK_SHEET } from "../job/stock.ts";
import { isRealUnit } from "../shared/sizes.ts";
import { type Defect, type Offcut, offcutOf, type Rack } from "../storage/rack-records.ts";
import { withOffcuts } from "./changes.ts";

export function defectsIn(unit: string, defects: Defect[], from: string): Defect[] {
  if (unit === from || !isRealUnit(unit) || !isRealUnit(from)) return defects;
  return (
    converted({ ...BLANK_DRAFT, unit, stock: [{ ...BLANK_SHEET, defects }] }, from).stock[0]?.defects ?? []
  );
}

/** A conversion of units moves a size by less than this share of it. */
const ROUNDING = 1e-5;

const isAmong = (defects: Defect[], defect: Defect) =>
  defects.some((other) =>
    (["x", "y", "w", "h"] as const).every(
      (key) => Math.abs(+other[key] - +defect[key]) <= ROUNDING * +defect[key],
    ),
  );

export const areSameDefects = (a: Defect[], b: Defect[]) =>
  a.every((defect) => isAmong(b, defect)) && b.every((defect) => isAmong(a, defect));

/** A job has changed the offcut's defects from `before` to `after`. Those that it did not know of stay. */
export function withDefects(
  rack: Rack,
  id: string | undefined,
  unit: string,
  before: Defect[],
  after: Defect[],
): Rack {
  const offcut = offcutOf(rack, id);
  if (!offcut) return rack;
  const known = defectsIn(offcut.unit, [...before, ...after], unit);
  const others = (offcut.defects ?? []).filter((defect) => !isAmong(known, defect));
  return withOffcuts(rack, [{ ...offcut, defects: [...others, ...defectsIn(offcut.unit, after, unit)] }]);
}

/** For an offcut whose size has been corrected. */
export function withDefectsInside(offcut: Offcut): Offcut {
  const within = (at: string, length: string, side: string) =>
    ticksOf(at) + ticksOf(length) > ticksOf(side) ? textOf(ticksOf(side) - ticksOf(at)) : length;
  const defects = offcut.defects
    ?.filter(({ x, y }) => +x < +offcut.w && +y < +offcut.h)
    .map(({ x, y, w, h }) => ({ x, y, w: within(x, w, offcut.w), h: within(y, h, offcut.h) }));
  return defects ? { ...offcut, defects } : offcut;
}
