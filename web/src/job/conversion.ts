/**
 * Sizes from one unit to another, so that whatever fitted still fits. Most millimetres have no decimal form in
 * inches. Stock is then rounded up in the last place, and all that takes room is multiplied by one factor, which is
 * rounded down. The parts thus keep their ratios, and the search sees the same problem on the same grid.
 */

import { textColumn } from "snugpack/unstable";
import { inUnit, isRealUnit, size } from "../shared/sizes.ts";
import { ONE, textOf, ticksOf } from "./decimals.ts";
import type { Draft } from "./draft.ts";
import { textsOf } from "./draft.ts";
import { partSizesOf, withSizes } from "./every-size.ts";
import { defaultMaterial } from "./materials.ts";
import { stockOf } from "./stock.ts";
import { isPlainNumber } from "./units.ts";

/**
 * With more, the core would take some products for float noise, and parts would have no slack left for when a
 * size that is added later makes the search round.
 */
const FACTOR_DIGITS = 7;

/** A size with so many places has been rounded up in the last. */
const ROUNDED_UP = /\.\d{17}/;

/** In 360ths of a millimetre, as are all lengths here. */
const lengthOfUnit = (unit: string) => BigInt(inUnit(360, unit, "mm"));

function factorTo(unit: string): bigint {
  const digits = String(ONE / lengthOfUnit(unit));
  return BigInt(digits.slice(0, FACTOR_DIGITS).padEnd(digits.length, "0"));
}

/** What a size stands for. One that came of a conversion gives the length that it was made from. */
function lengthOf(text: string, unit: string): bigint {
  const [ticks, factor, ofUnit] = [ticksOf(text), factorTo(unit), lengthOfUnit(unit)];
  if ((ticks * ONE) % factor === 0n) return (ticks * ONE) / factor;
  const excess = (ticks * ofUnit) % 10n ** 8n;
  return ticks * ofUnit - (ROUNDED_UP.test(text) && excess < ofUnit ? excess : 0n);
}

function stockIn(unit: string, text: string, from: string): string {
  const ofUnit = lengthOfUnit(unit);
  return textOf((lengthOf(text, from) + ofUnit - 1n) / ofUnit);
}

/** Of sizes that take room: exact, if all of them can be. */
export function partsIn(unit: string, texts: string[], from: string): Map<string, string> {
  const [ofUnit, factor] = [lengthOfUnit(unit), factorTo(unit)];
  const lengths = [...new Set(texts)].map((text) => [text, lengthOf(text, from)] as const);
  const areExact = lengths.every(([, length]) => length % ofUnit === 0n);
  return new Map(
    lengths.map(([text, length]) => [text, textOf(areExact ? length / ofUnit : (length * factor) / ONE)]),
  );
}

/** A part's side, a spacing or a margin that the core has converted, and so may have rounded up. */
export const roundedDown = (text: string, unit: string) =>
  isRealUnit(unit) && isPlainNumber(text) ? (partsIn(unit, [text], unit).get(text) ?? text) : text;

const priceFormat = new Intl.NumberFormat("en", { useGrouping: false, maximumSignificantDigits: 9 });

/** The draft with its sizes, or `only` some of them, converted from the unit `from` to its own. */
export function converted(draft: Draft, from: string, only?: ReadonlySet<string>): Draft {
  const { unit } = draft;
  const isMeant = (text: string) => isPlainNumber(text) && (only?.has(text) ?? true);
  const parts = partsIn(unit, partSizesOf(draft).filter(isMeant), from);
  const result = withSizes(draft, {
    part: (text) => parts.get(text) ?? text,
    side: (text) => (isMeant(text) ? stockIn(unit, text, from) : text),
    rollPrice: (cost) =>
      isPlainNumber(cost) && from !== unit && !only ? priceFormat.format(inUnit(+cost, unit, from)) : cost,
  });
  return withFullWidths(draft, result);
}

/** Where all parts of a material are as wide as all its stock, as bars are, they stay so. */
function withFullWidths(before: Draft, after: Draft): Draft {
  const widths = new Map<string, string | undefined>();
  const note = (material: string, w: string) =>
    widths.set(material, !widths.has(material) || widths.get(material) === w ? w : undefined);
  const usual = defaultMaterial(before);
  const materials = textsOf(before.cells.material).map((material) => material || usual);
  for (const { material, w } of stockOf(before)) note(material, w);
  for (const [row, w] of textsOf(before.cells.w).entries()) if (w) note(materials[row] ?? "", w);
  const full = new Map(
    stockOf(after).flatMap(({ material, w }) => (widths.get(material) ? [[material, w]] : [])),
  );
  if (full.size === 0) return after;
  const w = textsOf(after.cells.w).map((text, row) => text && (full.get(materials[row] ?? "") ?? text));
  return { ...after, cells: { ...after.cells, w: textColumn(w) } };
}

/** A draft whose sizes the core has converted, with the fits that its rounding up has lost. */
export function withFitsRestored(draft: Draft): Draft {
  const { unit, spacing, margin, cells } = draft;
  const isRounded = [spacing, margin, cells.w.text, cells.h.text].some((text) => ROUNDED_UP.test(text));
  return isRounded && isRealUnit(unit) ? converted(draft, unit) : draft;
}

/** Nobody types more places than this: they come of a conversion. */
const TYPED_PLACES = 8;

const MEASURED_DIGITS = 5;

/** A side of a shape, to as many digits as its cell has room for. */
export const measured = (side: number) =>
  Number(side.toFixed(Math.max(0, MEASURED_DIGITS - side.toFixed().length)));

/** A size of the draft as its field shows it. The draft keeps every digit. */
export function shownSize(text: string, draft: Draft, isMeasured = false): string {
  if (!isPlainNumber(text)) return text;
  const shown = size(Number(text), draft);
  if (isMeasured && !shown.includes("/")) return size(measured(Number(text)), { ...draft, fractions: false });
  const { unit } = draft;
  const isLong = unit !== "" && (text.split(".")[1]?.length ?? 0) > TYPED_PLACES;
  const isConverted = isRealUnit(unit) && lengthOf(text, unit) !== ticksOf(text) * lengthOfUnit(unit);
  return isLong || isConverted || shown.includes("/") ? shown : text;
}
