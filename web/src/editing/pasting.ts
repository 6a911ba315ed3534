/** Cells and lists that are pasted into the job on screen. */
import type { ReadOptions } from "snugpack/unstable";
import type { Answers } from "../job/answers.ts";
import { linesUp, readBlock } from "../job/block.ts";
import { toCells, toDraft } from "../job/columns.ts";
import { type Draft, type Field, rowCount, withBlock } from "../job/draft.ts";
import { columnsOf, stockOf } from "../job/stock.ts";
import { hasFraction, hasSizes } from "../job/units.ts";
import { announcement, dismiss, notifyFailure } from "../notices/notices.ts";
import { draft, edit, readingReport } from "../open-job/open-job.ts";
import { inProportion } from "../pictures/rows.ts";
import { AMPLE_STOCK, type AskingOptions, readWithQuestions } from "../reading/reading.ts";
import { reportOf } from "../reading/report.ts";
import { enqueue } from "../shared/queue.ts";
import { count } from "../shared/words.ts";
import { unitFor } from "./editing.ts";

const withFractionsOf = (text: string, job: Draft) => (hasFraction(text) ? { ...job, fractions: true } : job);

/** To read the list otherwise is to add it again to the draft as it was `before`. */
async function appendList(
  text: string,
  before = draft.value,
  answers?: Answers,
  askingOptions?: AskingOptions,
): Promise<boolean> {
  const needsStock = !stockOf(before).some(({ w }) => w) && /[\r\n]/.test(text.trim());
  const known: ReadOptions = {
    stock: needsStock && before.cutFrom === "roll" ? undefined : AMPLE_STOCK,
    unit: (hasSizes(before) && before.unit) || undefined,
    rotate: before.rotate || undefined,
  };
  const read = await readWithQuestions(text, "the pasted cells", answers ?? known, askingOptions);
  if (!read) return false;
  const { job } = read.reading;
  const { cutFrom, width, length, stock } = known.stock ? before : toDraft(job);
  const form = { ...before, cutFrom, width, length, stock, unit: job.unit || before.unit };
  edit(withFractionsOf(text, withBlock(form, rowCount(form.cells), toCells(job))));
  const after = draft.value;
  readingReport.value = reportOf(read, "the pasted cells", (...how) =>
    paste(async () => {
      if (draft.value === after) return appendList(text, before, ...how);
      throw new Error("The job has been edited since. Undo back to the paste, or paste the cells again.");
    }),
  );
  announcement.value = `Added ${count(job.parts.quantity.length, "part")}.`;
  return true;
}

/** Tells whether the cells had a place. */
async function placeCells(text: string, row: number, field: Field): Promise<boolean> {
  const columns = columnsOf(draft.value);
  const fields = columns.slice(columns.indexOf(field));
  if (!linesUp(text, fields, row >= rowCount(draft.value.cells))) return false;
  const firstRow = (text.split(/[\r\n]/, 1)[0] ?? "").split("\t");
  const firstSize = firstRow[Math.max(0, fields.indexOf("w"))] ?? "";
  const unit = fields.includes("h") ? await unitFor(firstSize.trim(), draft.value) : draft.value.unit;
  const block = await readBlock(text, fields, unit);
  if (!block) return false;
  const pasted = withBlock({ ...draft.value, unit }, row, block);
  const rows = (block.w ?? block.h)?.ends.length;
  if (!rows) edit(pasted);
  else
    edit(
      withFractionsOf(
        text,
        block.w && block.h ? pasted : inProportion(pasted, row, block.w ? "w" : "h", rows),
      ),
    );
  return true;
}

function paste(task: () => Promise<boolean>): void {
  dismiss("opening");
  enqueue(() =>
    task().catch((error) => {
      notifyFailure("opening", "The pasted cells could not be read", error);
      return false;
    }),
  );
}

/** Cells that line up with the table go where they are pasted. Any other list is read, and added at the end. */
export function pasteAt(text: string, row: number, field: Field): void {
  paste(async () => (await placeCells(text, row, field)) || appendList(text));
}
