/** Reads a sheet as a job. Sizes keep all their digits, labels read as shown, and errors name their cell. */

import {
  openFile,
  type ReadOptions,
  SnugpackError,
  type TableReading,
  type TableRole,
} from "snugpack/unstable";
import { unitIn } from "../job/units.ts";
import { enumerated } from "../shared/words.ts";
import { asField, cellName, type OddCell, type Sheet } from "./sheet.ts";

type Reading = Awaited<ReturnType<typeof openFile>>;
type Outcome = Reading | SnugpackError;

const NAMING_ROLES: TableRole[] = ["label", "material"];
const MOST_LISTED = 6;

/** The core knows which words are units. Others, such as "pcs" or "EUR", are only a format's ornament. */
async function unitsAmong(cells: OddCell[]): Promise<Set<string | undefined>> {
  const units = new Set<string>();
  for (const suffix of new Set(cells.flatMap((cell) => cell.suffix ?? []))) {
    if (await unitIn(`1 ${suffix}`)) units.add(suffix);
  }
  return units;
}

function faultIn({ row, column, fault }: OddCell): SnugpackError {
  const message = `Cell ${cellName(row, column)} ${fault}`;
  return new SnugpackError({ code: "invalid", message, line: row + 1, column: column + 1 });
}

/** A question stays one. A refusal at a faulty cell, or for want of any sizes, is that cell's doing. */
function inTermsOfCells(error: SnugpackError, cells: OddCell[]): SnugpackError {
  const { line, column, code } = error;
  const isMeant = (cell: OddCell) =>
    code === "unknown-format" || line === 0
      ? cell.isVoid
      : cell.row + 1 === line && [0, cell.column + 1].includes(column);
  const faulty = !code.startsWith("needs-") && cells.find((cell) => cell.fault && isMeant(cell));
  if (faulty && (line > 0 || code === "empty")) return faultIn(faulty);
  const place = column > 0 ? `Cell ${cellName(line - 1, column - 1)}` : `Row ${line}`;
  const message = error.message.replace(/^Line \d+(, column \d+)?/, place);
  return new SnugpackError({ ...error, message });
}

/** The reader takes any word for a material or a grain, so it cannot refuse these itself. */
function checkVoidCells(cells: OddCell[], table?: TableReading): void {
  const isUsed = ({ row, column }: OddCell) =>
    !["ignore", "label"].includes(table?.roles[column] ?? "ignore") && !table?.linesLeftOut.includes(row + 1);
  const used = cells.find(isUsed);
  if (used) throw faultIn(used);
}

function notesOn(sheet: Sheet, leftOut: Set<number>, voidCells: OddCell[]): string[] {
  const lists: [string, (string | number)[]][] = [
    [
      `Left out as hidden or filtered out: ${leftOut.size > 1 ? "rows" : "row"}`,
      [...leftOut].map((row) => row + 1),
    ],
    ["Merged cells count for each of their rows:", sheet.repeatedNumbers],
    [
      "With an error or a formula that was never worked out:",
      voidCells.map(({ row, column }) => cellName(row, column)),
    ],
  ];
  return lists
    .filter(([, items]) => items.length > 0)
    .map(([words, items]) => `${words} ${enumerated(items.map(String), MOST_LISTED)}.`);
}

const sizesOf = ({ job: { width, stock = [], parts } }: Reading) =>
  JSON.stringify([
    width,
    stock.map(({ w, h, quantity, cost }) => [w, h, quantity, cost]),
    parts.w.text,
    parts.h.text,
  ]);

export async function readSheet(
  sheet: Sheet,
  options: ReadOptions,
  withHiddenRows = false,
): Promise<Reading> {
  const leftOut = new Set(withHiddenRows ? [] : sheet.hiddenRows);
  const cells = sheet.oddCells.filter(({ row }) => !leftOut.has(row));
  const units = await unitsAmong(cells);

  function attempt(isName: (cell: OddCell) => boolean): Promise<Outcome> {
    const lines = sheet.text.split("\n").map((line, row) => (leftOut.has(row) ? "" : line));
    for (const cell of cells.filter((cell) => isName(cell) || units.has(cell.suffix))) {
      const fields = (lines[cell.row] as string).split("\t");
      fields[cell.column] = asField(isName(cell) ? cell.shown : `${fields[cell.column]} ${cell.suffix}`);
      lines[cell.row] = fields.join("\t");
    }
    return openFile(lines.join("\n"), options).catch((error) => {
      if (error instanceof SnugpackError) return error;
      throw error;
    });
  }

  // Only a first reading tells which columns hold names.
  let outcome = await attempt(() => false);
  const { roles = [] } = outcome.table ?? {};
  const isName = ({ column }: OddCell) => NAMING_ROLES.includes(roles[column] ?? "ignore");
  if (cells.some(isName)) {
    const named = await attempt(isName);
    // The same column may hold the sizes of another table, which must not be rounded.
    const isSame = (first: Reading) => !(named instanceof Error) && sizesOf(named) === sizesOf(first);
    if (outcome instanceof Error || isSame(outcome)) outcome = named;
  }
  const voidCells = cells.filter(({ isVoid }) => isVoid);
  if (outcome instanceof Error && outcome.code === "needs-columns") throw inTermsOfCells(outcome, cells);
  const faults = outcome instanceof Error ? [] : (outcome.faults ?? []);
  const faultyLines = new Set(faults.map(({ line }) => line));
  checkVoidCells(
    voidCells.filter(({ row }) => !faultyLines.has(row + 1)),
    outcome.table,
  );
  if (outcome instanceof Error) throw inTermsOfCells(outcome, cells);

  const notes = outcome.notes.map((note) => note.replace(/\bline(s? \d)/g, "row$1"));
  const format = `the sheet “${sheet.name}” of an .xlsx workbook`;
  const inCells = faults.map((fault) => {
    const cell = cells.find((at) => at.fault && at.row + 1 === fault.line && at.column + 1 === fault.column);
    return cell ? { ...fault, message: faultIn(cell).message } : fault;
  });
  return { ...outcome, format, faults: inCells, notes: [...notes, ...notesOn(sheet, leftOut, voidCells)] };
}
