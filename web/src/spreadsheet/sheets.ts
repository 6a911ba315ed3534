/** Turns a workbook's sheets into tables of text. */

import { type Range, read, utils, type WorkSheet } from "@e965/xlsx";
import { Refusal } from "../tasks/refusal.ts";
import { type Cell, readCell } from "./cells.ts";
import { asField, type Sheet } from "./sheet.ts";
import { unpackWithinLimits } from "./unpack.ts";

/** The text has a field for each cell from A1 to the last that holds something. */
const MAX_CELLS = 20_000_000;

type Grid = Map<number, Map<number, Cell>>;

function checkExtent(cells: number): void {
  if (cells <= MAX_CELLS) return;
  throw new Refusal("A sheet spans more than 20 million cells. Copy the parts list into a new workbook.");
}

function gridOf(sheet: WorkSheet) {
  const grid: Grid = new Map();
  let [rows, columns] = [0, 0];
  for (const address of Object.keys(sheet)) {
    const cell = !address.startsWith("!") && readCell(sheet[address]);
    if (!cell) continue;
    const { r: row, c: column } = utils.decode_cell(address);
    grid.set(row, (grid.get(row) ?? new Map()).set(column, cell));
    [rows, columns] = [Math.max(rows, row + 1), Math.max(columns, column + 1)];
  }
  checkExtent(rows * columns);
  return { grid, rows, columns };
}

/**
 * Gives a merged cell's value to its lower rows, and tells which numbers were repeated so. A row with no number
 * of its own gets none: it is the lower half of a tall row, not another part.
 */
function fillMerged(grid: Grid, rows: number, merges: Range[]): string[] {
  const lastRow = ({ e: end }: Range) => Math.min(end.r, rows - 1);
  checkExtent(merges.reduce((sum, merge) => sum + Math.max(0, lastRow(merge) - merge.s.r), 0));
  const isNumeric = ({ exact }: Cell) => /^\d/.test(exact);
  const withNumbers = new Set([...grid.values()].filter((cells) => [...cells.values()].some(isNumeric)));
  const repeated = new Set<string>();
  for (const merge of merges) {
    const top = grid.get(merge.s.r)?.get(merge.s.c);
    for (let row = merge.s.r + 1; top && row <= lastRow(merge); row++) {
      const cells = grid.get(row);
      if (!cells || (isNumeric(top) && !withNumbers.has(cells))) continue;
      cells.set(merge.s.c, top);
      if (isNumeric(top)) repeated.add(utils.encode_range(merge));
    }
  }
  return [...repeated];
}

function tableOf(sheet: WorkSheet): Omit<Sheet, "name" | "isHidden"> {
  const { grid, rows, columns } = gridOf(sheet);
  const repeatedNumbers = fillMerged(grid, rows, sheet["!merges"] ?? []);
  const lines = new Array<string>(rows).fill("");
  const oddCells: Sheet["oddCells"] = [];
  let showsFractions = false;
  for (const [row, cells] of grid) {
    const fields = new Array<string>(columns).fill("");
    for (const [column, { exact, isNumber, ...odd }] of cells) {
      fields[column] = asField(exact);
      if (odd.shown !== exact) oddCells.push({ row, column, ...odd });
      showsFractions ||= isNumber === true && odd.shown.includes("/");
    }
    lines[row] = fields.join("\t");
  }
  const hiddenRows = [...grid.keys()].filter((row) => sheet["!rows"]?.[row]?.hidden);
  return { text: lines.join("\n"), oddCells, hiddenRows, repeatedNumbers, showsFractions };
}

/** Those that hold anything. */
export function sheetsOf(archive: Uint8Array): Sheet[] {
  // Only with styles does the library tell which rows are hidden.
  const book = read(unpackWithinLimits(archive), { cellStyles: true, cellHTML: false });
  const sheets = book.SheetNames.map((name, index) => {
    const sheet = book.Sheets[name];
    if (!sheet) throw new Refusal(`The sheet “${name}” is damaged. Save the workbook again, or as CSV.`);
    return { name, isHidden: Boolean(book.Workbook?.Sheets?.[index]?.Hidden), ...tableOf(sheet) };
  }).filter(({ text }) => text !== "");
  if (sheets.length === 0) throw new Refusal("The workbook has no cells.");
  if (sheets.every(({ isHidden }) => isHidden))
    throw new Refusal("Only hidden sheets of the workbook have cells.");
  return sheets;
}
