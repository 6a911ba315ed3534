import { demand, isArrayOfObjects, isObject, SnugpackError } from "../error.js";
import type { CutRecord, Margins, Preferences, Stock } from "../types.js";
import { decimalOf, withNumbers } from "./fields.js";

export const SIDES = ["left", "right", "bottom", "top"] as const;

export function demandSides(sides: object, owner: string): void {
  const stranger = Object.keys(sides).find((key) => !(SIDES as readonly string[]).includes(key));
  demand(!stranger, `${owner} has "left", "right", "bottom" and "top", but no "${stranger}".`);
}

export function marginsToColumns(margins: Margins): Margins<string> {
  demandSides(margins, "A margin");
  return Object.fromEntries(SIDES.map((side) => [side, decimalOf(margins, side, 0)]));
}

/** The sizes that `owner` has, as decimals. */
function decimalsOf<Owner extends object, Key extends keyof Owner & string>(owner: Owner, ...keys: Key[]) {
  const present = keys.filter((key) => (owner[key] ?? null) !== null);
  return Object.fromEntries(present.map((key) => [key, decimalOf(owner, key)])) as Record<Key, string>;
}

const marginToColumns = (owner: { margin?: number | Margins }) =>
  isObject(owner.margin) ? marginsToColumns(owner.margin) : decimalsOf(owner, "margin").margin;

export function preferencesToColumns({ prefer, minOffcut }: Preferences): Preferences<string> {
  if (!minOffcut) return { prefer };
  demand(Array.isArray(minOffcut) && minOffcut.length === 2, '"minOffcut" must be an array of two sizes.');
  return { prefer, minOffcut: [decimalOf(minOffcut, "0"), decimalOf(minOffcut, "1")] };
}

const cutToColumns = (cut: CutRecord): CutRecord<string> => ({
  ...cut,
  minOffcut: preferencesToColumns(cut).minOffcut,
  spacing: decimalOf(cut, "spacing", 0),
  margin: marginToColumns(cut),
});

/** Before version 3, programs were free to give their own `id` to the stock that they buy. */
export function stockToColumns(entry: Stock, stock: number, version: number | undefined): Stock<string> {
  const refuse = (need: string) =>
    new SnugpackError({ code: "invalid", message: `Stock ${stock + 1} needs ${need}.`, stock });
  if (!isObject(entry) || entry.w === undefined) throw refuse('"w"');
  const { quantity, label, material, owned, fromRoll, id, cut } = entry;
  const [defects, pinned] = [entry.defects ?? [], entry.pinned ?? []];
  if (!isArrayOfObjects(defects) || !isArrayOfObjects(pinned))
    throw refuse('arrays of objects for "defects" and "pinned"');
  return {
    ...decimalsOf(entry, "w", "h", "cost"),
    ...{ quantity, label, material, owned, fromRoll },
    id: version === 3 || owned ? id : undefined,
    margin: marginToColumns(entry),
    defects: defects.map((defect) => decimalsOf(defect, "x", "y", "w", "h")),
    pinned: pinned.map((pin) => ({
      part: pin.part,
      ...decimalsOf(pin, "x", "y"),
      rotated: pin.rotated,
      angle: pin.angle,
    })),
    cut: isObject(cut) ? cutToColumns(cut) : undefined,
  };
}

export const minOffcutFromColumns = ([shorter, longer]: [string, string]) =>
  withNumbers({ 0: shorter, 1: longer }, []) as object as [number, number];

/** `withNumbers`, for an object that has a margin too. */
function withMargin<Decimals extends Record<string, string | undefined>>(
  decimals: Decimals,
  margin: string | Margins<string> | undefined,
) {
  if (!isObject(margin)) return withNumbers({ ...decimals, margin }, {});
  return Object.assign(withNumbers(decimals, {}), { margin: withNumbers({ ...margin }, {}) });
}

const cutFromColumns = ({ spacing, margin, minOffcut, ...rest }: CutRecord<string>): CutRecord =>
  Object.assign(
    withMargin({ spacing }, margin),
    rest,
    minOffcut && { minOffcut: minOffcutFromColumns(minOffcut) },
  );

export function stockFromColumns({
  w,
  h,
  cost,
  margin,
  defects,
  pinned,
  cut,
  ...rest
}: Stock<string>): Stock {
  const entry: Stock = Object.assign(withMargin({ w, h, cost }, margin), rest);
  if (cut) entry.cut = cutFromColumns(cut);
  if (defects) entry.defects = defects.map((defect) => withNumbers({ ...defect }, {}));
  if (pinned) entry.pinned = pinned.map(({ x, y, ...pin }) => withNumbers({ x, y }, pin));
  return entry;
}
