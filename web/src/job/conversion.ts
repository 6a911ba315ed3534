/**
 * Sizes from one unit to another, so that whatever fitted still fits. Most millimetres have no decimal form in
 * inches. Stock is then rounded up in the last place, and all that takes room is multiplied by one factor, which is
 * rounded down. The parts thus keep their ratios, and the search sees the same problem on the same grid.
 */

import { textColumn } from "snugpack/unstable";
import { inUnit, isRealUnit, size } from "../shared/sizes.ts";
import { bySide, type Draft, ENDLESS, textsOf } from "./draft.ts";
import { isPlainNumber } from "./units.ts";

/** Numbers are counted in the core's last decimal place. */
const PLACES = 20;
const ONE = 10n ** BigInt(PLACES);

/**
 * With more, the core would take some products for float noise, and parts would have no slack left for when a
 * size that is added later makes the search round.
 */
const FACTOR_DIGITS = 7;

/** A size with so many places has been rounded up in the last. */
const ROUNDED_UP = /\.\d{17}/;

function ticksOf(text: string): bigint {
  const [whole, places = ""] = text.split(".");
  return BigInt(whole + places.padEnd(PLACES, "0").slice(0, PLACES));
}

const textOf = (ticks: bigint) =>
  `${ticks / ONE}.${String(ticks % ONE).padStart(PLACES, "0")}`.replace(/\.?0*$/, "");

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
function partsIn(unit: string, texts: string[], from: string): Map<string, string> {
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
  const { unit, width, length, spacing, margin, margins, stock, cells } = draft;
  const isMeant = (text: string) => isPlainNumber(text) && (only?.has(text) ?? true);
  const [widths, heights] = [textsOf(cells.w), textsOf(cells.h)];
  const taking = [spacing, margin, Object.values(margins ?? {}), widths, heights].flat();
  const parts = partsIn(unit, taking.filter(isMeant), from);
  const part = (text: string) => parts.get(text) ?? text;
  const side = (text: string) => (isMeant(text) ? stockIn(unit, text, from) : text);
  // A roll's price is that of one unit of its length.
  const price = (cost: string) =>
    isPlainNumber(cost) && from !== unit && !only ? priceFormat.format(inUnit(+cost, unit, from)) : cost;
  return {
    ...draft,
    ...{ width: side(width), length: side(length), spacing: part(spacing), margin: part(margin) },
    margins: margins && bySide((edge) => part(margins[edge])),
    stock: stock.map((row) => {
      return { ...row, w: side(row.w), h: side(row.h), cost: row.h === ENDLESS ? price(row.cost) : row.cost };
    }),
    cells: { ...cells, w: textColumn(widths.map(part)), h: textColumn(heights.map(part)) },
  };
}

/** A draft whose sizes the core has converted, with the fits that its rounding up has lost. */
export function withFitsRestored(draft: Draft): Draft {
  const { unit, spacing, margin, cells } = draft;
  const isRounded = [spacing, margin, cells.w.text, cells.h.text].some((text) => ROUNDED_UP.test(text));
  return isRounded && isRealUnit(unit) ? converted(draft, unit) : draft;
}

/** Nobody types more places than this: they come of a conversion. */
const TYPED_PLACES = 8;

/** A size of the draft as its field shows it. The draft keeps every digit. */
export function shownSize(text: string, draft: Draft): string {
  if (!isPlainNumber(text)) return text;
  const shown = size(Number(text), draft);
  const { unit } = draft;
  const isLong = unit !== "" && (text.split(".")[1]?.length ?? 0) > TYPED_PLACES;
  const isConverted = isRealUnit(unit) && lengthOf(text, unit) !== ticksOf(text) * lengthOfUnit(unit);
  return isLong || isConverted || shown.includes("/") ? shown : text;
}
