/** Sizes as people type them, and their units. */
import { parseSize, SnugpackError, textColumn } from "snugpack/unstable";
import { size } from "../shared/sizes.ts";
import { bySide, type Draft, ENDLESS, marginsOf, textsOf } from "./draft.ts";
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

/** Nobody types more places than this: they come of a conversion. */
const TYPED_PLACES = 8;

/** A size of the draft as its field shows it. The draft keeps every digit. */
export function shownSize(text: string, draft: Draft): string {
  if (!isPlainNumber(text)) return text;
  const shown = size(Number(text), draft);
  const isConverted = draft.unit !== "" && (text.split(".")[1]?.length ?? 0) > TYPED_PLACES;
  return isConverted || shown.includes("/") ? shown : text;
}

/** The draft with all of its sizes, which are in the unit `from`, converted to its own. */
export async function converted(draft: Draft, from: string): Promise<Draft> {
  const { width, length, spacing, margin, margins, stock, cells } = draft;
  const [widths, heights] = [textsOf(cells.w), textsOf(cells.h)];
  const ofJob = [width, length, spacing, margin, ...Object.values(margins ?? {})];
  const all = new Set(["1", ...ofJob, ...stock.flatMap(({ w, h }) => [w, h]), ...widths, ...heights]);
  const pair = async (text: string) => [text, await parseSize(`${text} ${from}`, draft.unit)] as const;
  const sizes = new Map(await Promise.all([...all].filter(isPlainNumber).map(pair)));
  const to = (text: string) => sizes.get(text) ?? text;
  // A roll's price is that of one unit of its length.
  const perUnit = (cost: string) => String(Number((Number(cost) / Number(to("1"))).toFixed(6)));
  return {
    ...draft,
    ...{ width: to(width), length: to(length), spacing: to(spacing), margin: to(margin) },
    margins: margins && bySide((side) => to(margins[side])),
    stock: stock.map((row) => {
      const cost = row.h === ENDLESS && isPlainNumber(row.cost) ? perUnit(row.cost) : row.cost;
      return { ...row, w: to(row.w), h: to(row.h), cost };
    }),
    cells: { ...cells, w: textColumn(widths.map(to)), h: textColumn(heights.map(to)) },
  };
}
