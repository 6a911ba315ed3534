/** Goes through all that has a unit in a draft. */
import { type Margins, textColumn } from "snugpack/unstable";
import { bySide, type Draft, ENDLESS, type StockRow, textsOf } from "./draft.ts";

type Change = (text: string) => string;

interface Changes {
  /** All but the sides of stock: whatever takes room, and the places of pins and defects. */
  part: Change;
  side: Change;
  /** Of one unit of length. */
  rollPrice: Change;
}

const margin = (of: string | Margins<string>, part: Change) =>
  typeof of === "string" ? part(of) : bySide((side) => part(of[side] ?? "0"));

const pair = ([a, b]: [string, string], part: Change): [string, string] => [part(a), part(b)];

function withMarks<Row extends Pick<StockRow, "margin" | "defects" | "pinned" | "cut">>(
  row: Row,
  part: Change,
): Row {
  const { defects, pinned, cut } = row;
  return {
    ...row,
    ...(row.margin && { margin: margin(row.margin, part) }),
    ...(defects && {
      defects: defects.map(({ x, y, w, h }) => ({ x: part(x), y: part(y), w: part(w), h: part(h) })),
    }),
    ...(pinned && { pinned: pinned.map((pin) => ({ ...pin, x: part(pin.x), y: part(pin.y) })) }),
    ...(cut && {
      cut: {
        ...cut,
        ...(cut.spacing && { spacing: part(cut.spacing) }),
        ...(cut.margin && { margin: margin(cut.margin, part) }),
        ...(cut.minOffcut && { minOffcut: pair(cut.minOffcut, part) }),
      },
    }),
  };
}

export function withSizes(draft: Draft, { part, side, rollPrice }: Changes): Draft {
  const { width, length, spacing, margins, roll, minOffcut, banding, finishing, cells } = draft;
  const stock = draft.stock.map((row) => {
    const cost = row.h === ENDLESS ? rollPrice(row.cost) : row.cost;
    return { ...withMarks(row, part), w: side(row.w), h: side(row.h), cost };
  });
  return {
    ...draft,
    ...{
      width: side(width),
      length: side(length),
      stock,
      spacing: part(spacing),
      margin: part(draft.margin),
    },
    margins: margins && bySide((edge) => part(margins[edge])),
    ...(roll && { roll: withMarks(roll, part) }),
    ...(finishing && {
      finishing: {
        ...finishing,
        cut: finishing.cut && part(finishing.cut),
        bleed: finishing.bleed && part(finishing.bleed),
      },
    }),
    ...(minOffcut && { minOffcut: pair(minOffcut, part) }),
    ...(banding && { banding: banding.map((kind) => ({ ...kind, thickness: part(kind.thickness) })) }),
    cells: { ...cells, w: textColumn(textsOf(cells.w).map(part)), h: textColumn(textsOf(cells.h).map(part)) },
  };
}

export function partSizesOf(draft: Draft): string[] {
  const found: string[] = [];
  const same: Change = (text) => text;
  const part: Change = (text) => {
    found.push(text);
    return text;
  };
  withSizes(draft, { part, side: same, rollPrice: same });
  return found;
}
