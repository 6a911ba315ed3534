/** The sheets of a plan as they are printed, in the plan's order and under its numbers. */
import type { LayoutColumns, StockUse } from "snugpack/unstable";

export interface PrintedSheet extends LayoutColumns {
  /** The number of its layout in the plan. A copy that is cut shorter than the others has a "b" after it. */
  number: string;
}

const reachOf = ({ placements: { y, h } }: LayoutColumns) =>
  y.reduce((reach, bottom, piece) => Math.max(reach, bottom + (h[piece] as number)), 0);

/** Of the lengths that a material takes off a roll, the least filled is cut to the plan's `lastLength`. */
export function printedSheets(layouts: LayoutColumns[], uses: StockUse[]): PrintedSheet[] {
  const shortened = new Map<LayoutColumns | undefined, number | undefined>();
  for (const { material, w, h, lastLength } of uses) {
    if (lastLength === undefined) continue;
    const lengths = layouts.filter(
      (layout) => layout.material === material && layout.w === w && layout.h === h,
    );
    shortened.set(lengths.sort((a, b) => reachOf(b) - reachOf(a)).at(-1), lastLength);
  }
  return layouts.flatMap((layout, index) => {
    const sheet = { ...layout, number: String(index + 1).padStart(String(layouts.length).length, "0") };
    const h = shortened.get(layout) ?? layout.h;
    if (h === layout.h) return sheet;
    const short = { ...sheet, repeat: 1, h };
    if (layout.repeat === 1) return short;
    return [
      { ...sheet, repeat: layout.repeat - 1 },
      { ...short, number: `${sheet.number}b` },
    ];
  });
}

/** For people: "Sheet 2, Matt vinyl". */
export const sheetTitle = ({ number, material }: PrintedSheet) =>
  `Sheet ${number}${material && `, ${material}`}`;
