/** A roll is sold by the metre, yard or foot. The core takes the cost of a unit of the job, or of a whole length. */
import { inUnit, isRealUnit, longUnitOf } from "../shared/sizes.ts";
import { type Draft, ENDLESS, type StockRow } from "./draft.ts";

const costFormat = new Intl.NumberFormat("en", { useGrouping: false, maximumSignificantDigits: 9 });

/** The lengths that a price may be for, the usual one first. */
export const pricedLengths = (unit: string) => [...new Set([longUnitOf(unit), "m", "yd", "ft", "in"])];

/** "" if it has none. */
export function costOfRoll({
  rollPrice,
  unit,
  length,
}: Pick<Draft, "rollPrice" | "unit" | "length">): string {
  if (!rollPrice || !(Number(rollPrice.amount) > 0) || !isRealUnit(unit)) return "";
  return costFormat.format(Number(rollPrice.amount) * inUnit(Number(length) || 1, unit, rollPrice.per));
}

/** The price in whole cents that comes to just this cost, if there is one. */
export function priceOfRoll({ cost, h }: StockRow, unit: string): Draft["rollPrice"] {
  const length = h === ENDLESS ? "" : h;
  return pricedLengths(unit)
    .map((per) => ({ amount: (Number(cost) / inUnit(Number(length) || 1, unit, per)).toFixed(2), per }))
    .find((rollPrice) => cost && costOfRoll({ rollPrice, unit, length }) === cost);
}
