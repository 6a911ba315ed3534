/**
 * A cell of `outline` holds the JSON of a shape's rings at any scale, and the row's `w` and `h` say how large it is.
 * So whatever changes sizes, such as typing, pasting or another unit, need not know of shapes.
 */
import { type TextColumn, textAt, textColumn } from "snugpack/unstable";
import { textOf, ticksOf } from "./decimals.ts";
import { type Cells, type Draft, type Field, rowAt, textsOf, withBlock } from "./draft.ts";
import { isPlainNumber } from "./units.ts";

const NUMBER = /-?[\d.]+(e[-+]?\d+)?/g;

const ticksIn = (text: string) => ticksOf(text.includes("e") ? Number(text).toFixed(20) : text);

/** The points along one axis, and the least and the span of them. */
function axesOf(outline: string) {
  const numbers = (outline.match(NUMBER) ?? []).map(ticksIn);
  const along = (axis: number) => {
    const values = numbers.filter((_, index) => index % 2 === axis);
    let [least = 0n, most = 0n] = [values[0], values[0]];
    for (const value of values) {
      if (value < least) least = value;
      if (value > most) most = value;
    }
    return { values, least, span: most - least };
  };
  return [along(0), along(1)] as const;
}

function withNumbers(outline: string, axes: string[][]): string {
  let index = 0;
  return outline.replace(NUMBER, () => axes[index % 2]?.[index++ >> 1] ?? "");
}

/** Of a side, where scaling does not come out even. */
const SIGNIFICANT_DIGITS = 9;

function scaledTo(side: bigint, { values, least, span }: ReturnType<typeof axesOf>[0]): string[] {
  const products = values.map((value) => (value - least) * side);
  const isExact = products.every((product) => product % span === 0n);
  const step = isExact ? 1n : 10n ** BigInt(Math.max(0, String(side).length - SIGNIFICANT_DIGITS));
  return products.map((product) => textOf(product === side * span ? side : (product / span / step) * step));
}

/** The outline with a box of exactly `w` by `h`. Only one that has to be scaled is moved to the origin. */
export function sizedOutline(outline: string, w: string, h: string): string {
  if (!outline || !isPlainNumber(w) || !isPlainNumber(h)) return outline;
  const [x, y] = axesOf(outline);
  if (!x.span || !y.span || (x.span === ticksOf(w) && y.span === ticksOf(h))) return outline;
  return withNumbers(outline, [scaledTo(ticksOf(w), x), scaledTo(ticksOf(h), y)]);
}

/** Left for right, to the last digit. */
export function mirroredOutline(outline: string): string {
  const [x, y] = axesOf(outline);
  const moved = [x.values.map((value) => x.least + x.span - value), y.values.map((value) => value - y.least)];
  return withNumbers(
    outline,
    moved.map((values) => values.map(textOf)),
  );
}

export const sizedOutlines = ({ outline, w, h }: Cells): TextColumn =>
  outline.text
    ? textColumn(textsOf(outline).map((text, row) => sizedOutline(text, textAt(w, row), textAt(h, row))))
    : outline;

/** The job's own angles, written into the rows that follow them, so that `rotate` speaks for the job again. */
export function withAnglesInRows(draft: Draft): Draft {
  const { angles, cells } = draft;
  if (!angles) return draft;
  const texts = textsOf(cells.angles).map((own, row) =>
    own || textAt(cells.rotate, row) || !textAt(cells.h, row) ? own : String(angles),
  );
  return { ...draft, angles: undefined, cells: { ...cells, angles: textColumn(texts) } };
}

/** No saw can follow an outline. */
export const withCutsThatFit = (draft: Draft): Draft =>
  draft.cuts === "guillotine" && draft.cells.outline.text ? { ...draft, cuts: "free" } : draft;

const sideFormat = new Intl.NumberFormat("en", { useGrouping: false, maximumSignificantDigits: 7 });

/** Brings the other side of the shapes in `rows` rows into proportion with `field`. A picture has its own rule. */
export function withShapesInProportion(draft: Draft, first: number, field: Field, rows = 1): Draft {
  if ((field !== "w" && field !== "h") || !draft.cells.outline.text) return draft;
  const other = field === "w" ? "h" : "w";
  const texts = Array.from({ length: rows }, (_, offset) => {
    const row = rowAt(draft.cells, first + offset);
    if (!row.outline || row.picture || !isPlainNumber(row[field]) || !Number(row[field])) return row[other];
    const [x, y] = axesOf(row.outline);
    const [own, ownOther, side] = [
      ...(field === "w" ? [x.span, y.span] : [y.span, x.span]),
      ticksOf(row[field]),
    ];
    if (!own || !ownOther) return row[other];
    return side === own
      ? textOf(ownOther)
      : sideFormat.format((+row[field] * Number(ownOther)) / Number(own));
  });
  return withBlock(draft, first, { [other]: textColumn(texts) });
}
