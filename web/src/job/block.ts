/** Cells pasted onto the table as a spreadsheet would take them: by position. */
import { textColumn } from "snugpack/unstable";
import { pause } from "../shared/pause.ts";
import type { Cells, Field } from "./draft.ts";
import { isPlainNumber } from "./units.ts";

const TURN_WORDS: Record<string, string> = {
  yes: "yes",
  true: "yes",
  1: "yes",
  no: "no",
  false: "no",
  0: "no",
};
const turnOf = (cell: string) => (Object.hasOwn(TURN_WORDS, cell) ? TURN_WORDS[cell] : undefined);

/** Whether one line gives a whole part, as "23 1/4 x 11 7/8" and '(8) 5" squares' do. */
export const isWholePart = (line: string) =>
  /[\d¼-¾⅛-⅞][^\d]{0,8}?([x×*]|\bby\b)\s*[\d.¼-¾⅛-⅞]|\d.*\bsquares?\b|\bsquares?\b.*\d/i.test(line);

function suits(field: Field | undefined, cell: string, wholeRow: boolean): boolean {
  if (field === undefined) return false;
  if (field === "rotate") return cell === "" || turnOf(cell.toLowerCase()) !== undefined;
  if (field === "material") return true;
  if (field === "label") return !(wholeRow && /^[\d.,]+$/.test(cell));
  return /^([\d¼-¾⅛-⅞]|\.\d|$)/.test(cell) && !/;\s*\d|,.*,/.test(cell) && !isWholePart(cell);
}

/**
 * Whether the text lines up with the `fields`, from the cursor's on. Anything else, such as a list with a header or
 * with quoted cells, is for the reader.
 */
export function linesUp(text: string, fields: Field[], onNewRow: boolean): boolean {
  if (/(^|[\t\n])"/.test(text)) return false;
  const first = (text.split(/\r\n?|\n/, 1)[0] ?? "").split("\t").map((cell) => cell.trim());
  if (onNewRow && fields[0] === "label" && first.length === 1) return false;
  return first.every((cell, column) => suits(fields[column], cell, first.length > 1));
}

const LINES_PER_TASK = 10_000;

/** No block if a line has a cell that the table has no place for. */
export async function readBlock(
  text: string,
  fields: Field[],
  plainSize: (cell: string) => Promise<string>,
): Promise<Partial<Cells> | undefined> {
  const lines = text.replace(/[\r\n]+$/, "").split(/\r\n?|\n/);
  const columns = fields.map((): string[] => []);
  const sizes = new Map<string, string>();
  let width = 0;
  for (const [row, line] of lines.entries()) {
    if ((row + 1) % LINES_PER_TASK === 0) await pause();
    const cells = line.split("\t");
    if (cells.length > fields.length) return undefined;
    width = Math.max(width, cells.length);
    for (const [column, target] of fields.entries()) {
      let cell: string | undefined = cells[column]?.trim() ?? "";
      if (target === "rotate" && cell) cell = turnOf(cell.toLowerCase());
      if (cell === undefined) return undefined;
      if ((target === "w" || target === "h") && !isPlainNumber(cell)) {
        if (!sizes.has(cell)) sizes.set(cell, await plainSize(cell));
        cell = sizes.get(cell) ?? cell;
      }
      columns[column]?.push(cell);
    }
  }
  await pause();
  return Object.fromEntries(
    fields.slice(0, width).map((key, column) => [key, textColumn(columns[column] ?? [])]),
  );
}
