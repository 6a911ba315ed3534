/** What a draft is cut from: its roll or its table of sheets, and the materials that tie parts to them. */
import type { Margins, TextColumn } from "snugpack/unstable";
import { type Draft, ENDLESS, type Field, marginsOf, type StockRow, textsOf } from "./draft.ts";
import { costOfRoll } from "./roll-price.ts";

export const BLANK_SHEET: StockRow = { w: "", h: "", quantity: "", cost: "", material: "", label: "" };
export const isBlankSheet = ({ w, h, quantity, cost }: StockRow) => !(w || h || quantity || cost);

/** As in `isBars` of the core, which has such a material drawn and listed as bars. */
const WIDTHS_PER_BAR = 5;

export const isSlender = ({ w, h = "" }: { w: string; h?: string }) => +h >= WIDTHS_PER_BAR * +w;
export const isBarRow = (row: StockRow) => row.isBar === true && (!row.h || isSlender(row));

/** The margin of a bar under these of the job, or nothing if it needs none of its own. */
export const endsOnly = ({ left, right, bottom, top }: Margins<string>) =>
  Number(left) || Number(right)
    ? { left: "0", right: "0", bottom: bottom || "0", top: top || "0" }
    : undefined;

/** In place of the job's. */
export const ownMarginOf = (draft: Draft, row: StockRow) =>
  isBarRow(row) ? endsOnly(marginsOf(draft)) : row.margin;

/** With this label, a job on lengths of a roll is still written as version 2. */
const ROLL_LABEL = "Roll";

/** The stock that counts, in the job's order, with a roll as one row. */
export function stockOf(draft: Draft): StockRow[] {
  const { cutFrom, width, length, roll, stock } = draft;
  if (cutFrom === "sheets") return stock.filter((row) => !isBlankSheet(row));
  const { place = 0, ...known } = roll ?? {};
  const lengths = length && { h: length, label: ROLL_LABEL, fromRoll: true };
  return stock
    .filter(({ cut }) => cut)
    .toSpliced(place, 0, {
      ...BLANK_SHEET,
      w: width,
      h: ENDLESS,
      cost: costOfRoll(draft),
      ...lengths,
      ...known,
    });
}

/** The stock that has not been cut or, where all of it has, that. */
export function openStockOf(draft: Draft): StockRow[] {
  const stock = stockOf(draft);
  return stock.every(({ cut }) => cut) ? stock : stock.filter(({ cut }) => !cut);
}

/** Adds sheets to the table, in place of its blank rows. */
export const withSheets = (draft: Draft, added: StockRow[]): Draft => ({
  ...draft,
  cutFrom: "sheets",
  stock: [...draft.stock.filter((row) => !isBlankSheet(row)), ...added],
});

const namesInColumn = new WeakMap<TextColumn, string[]>();

/** The materials that the stock and the parts name. */
export function materialsOf(draft: Draft): string[] {
  const column = draft.cells.material;
  const ofParts = namesInColumn.get(column) ?? (column.text ? [...new Set(textsOf(column))] : []);
  namesInColumn.set(column, ofParts);
  return [...new Set([...openStockOf(draft).map((row) => row.material), ...ofParts])].filter(Boolean);
}

export function showsMaterials(draft: Draft): boolean {
  const named = materialsOf(draft).length;
  const ofStock = new Set(openStockOf(draft).map((row) => row.material));
  return draft.severalMaterials || named > 1 || ofStock.size > 1;
}

const PLAIN_COLUMNS: Field[] = ["label", "w", "h", "quantity", "rotate"];

/** The columns that the table of parts shows. */
export const columnsOf = (draft: Draft): Field[] =>
  showsMaterials(draft) ? [...PLAIN_COLUMNS, "material"] : PLAIN_COLUMNS;
