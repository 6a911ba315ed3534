/** Bars are sheets that are cut only to length. A part on them needs no width, and takes theirs. */
import { textColumn } from "snugpack/unstable";
import { inUnit } from "../shared/sizes.ts";
import { type Draft, type StockRow, textsOf } from "./draft.ts";
import { BLANK_SHEET, isSlender, materialsOf, stockOf } from "./stock.ts";

const hasNoSideMargins = ({ margin }: StockRow) =>
  typeof margin === "string" ? Number(margin) === 0 : margin && !Number(margin.left) && !Number(margin.right);

/** By material, for those that are bought as bars. */
export function barWidthsOf(draft: Draft): Map<string, string> {
  const stock = stockOf(draft);
  const isBar = (row: StockRow) => !row.owned && (row.isBar || hasNoSideMargins(row)) && isSlender(row);
  const isAlone = (bar: StockRow) =>
    stock.every(({ material, w }) => material !== bar.material || w === bar.w);
  return new Map(
    stock.filter((row) => row.w && isBar(row) && isAlone(row)).map(({ material, w }) => [material, w]),
  );
}

/** The draft with those widths written out, and those parts unturned. `usual` is the material of a part with none. */
export function withBarWidths(draft: Draft, usual: string): Draft {
  const widths = barWidthsOf(draft);
  if (widths.size === 0) return draft;
  const { cells } = draft;
  const [typed, materials] = [textsOf(cells.w), textsOf(cells.material)];
  const w = textColumn(typed.map((text, row) => text || widths.get(materials[row] || usual) || ""));
  const rotate = textColumn(textsOf(cells.rotate).map((turn, row) => (typed[row] ? turn : "no")));
  return { ...draft, cells: { ...cells, w, rotate } };
}

/** With one more row of stock, whose length is yet to be typed. The roll, if there is one, becomes a row too. */
export function withBars(draft: Draft): Draft {
  const taken = materialsOf(draft);
  let material = "Bars";
  for (let number = 2; taken.includes(material); number++) material = `Bars ${number}`;
  const w = String(Number((inUnit(40, "mm", draft.unit) || 1).toPrecision(1)));
  const others = stockOf(draft).filter((row) => row.w);
  const stock = [...others, { ...BLANK_SHEET, w, material, isBar: true }];
  return {
    ...draft,
    cutFrom: "sheets",
    roll: undefined,
    stock,
    cuts: others.length > 0 ? draft.cuts : "guillotine",
  };
}
