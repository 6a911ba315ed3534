import { withFinished } from "../editing/editing.ts";
import type { StockField } from "../job/draft.ts";
import { LIMITS } from "../job/faults.ts";
import { sheetSlot } from "../job/slots.ts";
import { BLANK_SHEET } from "../job/stock.ts";
import { unitIn } from "../job/units.ts";
import { dismiss, notifyFailure } from "../notices/notices.ts";
import { draft, edit } from "../open-job/open-job.ts";
import { isOfRack } from "../rack/rows.ts";
import { enqueue } from "../shared/queue.ts";
import { shownRowsFrom } from "./shown-rows.ts";

/** A line such as "1220 x 2440 mm" gives two cells, each with the unit. */
async function sheetCellsOf(line: string): Promise<string[]> {
  const cells = line.split(line.includes("\t") ? "\t" : /(?<!p)[x×*]/i).map((cell) => cell.trim());
  const [w = "", h = ""] = cells;
  const unit = !line.includes("\t") && !(await unitIn(w)) && (await unitIn(h));
  return unit ? [`${w} ${unit}`, ...cells.slice(1)] : cells;
}

function refuse(cause: string): false {
  notifyFailure("opening", "The cells were not pasted", cause);
  return false;
}

/** Writes pasted lines over the table of sheets, from `row` down and into `fields`. */
export function pasteSheets(text: string, row: number, fields: StockField[]): void {
  dismiss("opening");
  enqueue(async () => {
    const lines = text.split(/[\r\n]+/).filter((line) => line.trim());
    const rows = await Promise.all(lines.slice(0, LIMITS.stock + 1).map(sheetCellsOf));
    if (lines.length > LIMITS.stock || rows.some((cells) => cells.length > fields.length))
      return refuse("The table of sheets has no room for them there.");
    let pasted = draft.value;
    for (const [line, at] of shownRowsFrom(pasted.stock, row, rows.length).entries()) {
      const [cells = [], sheet = BLANK_SHEET] = [rows[line], pasted.stock[at]];
      pasted = { ...pasted, stock: pasted.stock.toSpliced(at, 1, sheet) };
      for (const [column, field] of fields.slice(0, cells.length).entries()) {
        if (isOfRack(sheet, field))
          return refuse("They would cover an offcut, which is changed on the rack.");
        pasted = await withFinished(pasted, sheetSlot(at, field), cells[column] ?? "");
      }
    }
    edit(pasted);
    return true;
  });
}
