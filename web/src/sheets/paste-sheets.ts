import { withFinished } from "../editing/editing.ts";
import type { StockField } from "../job/draft.ts";
import { LIMITS } from "../job/faults.ts";
import { sheetSlot } from "../job/slots.ts";
import { BLANK_SHEET } from "../job/stock.ts";
import { unitIn } from "../job/units.ts";
import { dismiss, notifyFailure } from "../notices/notices.ts";
import { draft, edit } from "../open-job/open-job.ts";
import { enqueue } from "../shared/queue.ts";

/** A line such as "1220 x 2440 mm" gives two cells, each with the unit. */
async function sheetCellsOf(line: string): Promise<string[]> {
  const cells = line.split(line.includes("\t") ? "\t" : /(?<!p)[x×*]/i).map((cell) => cell.trim());
  const [w = "", h = ""] = cells;
  const unit = !line.includes("\t") && !(await unitIn(w)) && (await unitIn(h));
  return unit ? [`${w} ${unit}`, ...cells.slice(1)] : cells;
}

/** Writes pasted lines over the table of sheets, from `row` down and into `fields`. */
export function pasteSheets(text: string, row: number, fields: StockField[]): void {
  dismiss("opening");
  enqueue(async () => {
    const lines = text.split(/[\r\n]+/).filter((line) => line.trim());
    const rows = await Promise.all(lines.slice(0, LIMITS.stock + 1).map(sheetCellsOf));
    if (lines.length > LIMITS.stock || rows.some((cells) => cells.length > fields.length)) {
      notifyFailure(
        "opening",
        "The cells were not pasted",
        "The table of sheets has no room for them there.",
      );
      return false;
    }
    const { stock } = draft.value;
    const length = Math.max(stock.length, row + rows.length);
    let pasted = { ...draft.value, stock: Array.from({ length }, (_, index) => stock[index] ?? BLANK_SHEET) };
    for (const [line, cells] of rows.entries()) {
      for (const [column, field] of fields.slice(0, cells.length).entries()) {
        pasted = await withFinished(pasted, sheetSlot(row + line, field), cells[column] ?? "");
      }
    }
    edit(pasted);
    return true;
  });
}
