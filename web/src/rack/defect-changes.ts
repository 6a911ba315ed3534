/** What can happen to the defects of an offcut on the rack. */
import { textOf, ticksOf } from "../job/decimals.ts";
import { type Defect, type Offcut, offcutOf, type Rack } from "../storage/rack-records.ts";
import { withOffcuts } from "./changes.ts";
import { defectsIn, isAmong } from "./defects.ts";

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
