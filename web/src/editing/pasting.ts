/** Cells and lists that are pasted into the job on screen. */

import { textColumn } from "snugpack/unstable";
import type { Answers } from "../job/answers.ts";
import { draftOfList, givesSpacing } from "../job/answers.ts";
import { linesUp, readBlock } from "../job/block.ts";
import { cellAt, type Draft, type Field, rowCount, textsOf, withBlock } from "../job/draft.ts";
import { withEditedSettings, withList } from "../job/merging.ts";
import { columnsOf } from "../job/stock.ts";
import { hasFraction, hasSizes } from "../job/units.ts";
import { announcement, dismiss, notifyFailure } from "../notices/notices.ts";
import { draft, edit, readingReport } from "../open-job/open-job.ts";
import { AMPLE_STOCK, type AskingOptions, readWithQuestions, unitOfList } from "../reading/reading.ts";
import { reportOf } from "../reading/report.ts";
import { enqueue } from "../shared/queue.ts";
import { count } from "../shared/words.ts";
import { withUsualKerf } from "../storage/shop.ts";
import { withOtherSides } from "./proportion.ts";
import { enteredSize, noteConverted, unitFor } from "./units.ts";

const withFractionsOf = (text: string, job: Draft) => (hasFraction(text) ? { ...job, fractions: true } : job);

const SOURCE = "the pasted cells";

/** A list that is read again takes the place of what was `pasted` into the draft as it was `before`. */
async function appendList(
  text: string,
  answers?: Answers,
  askingOptions?: AskingOptions,
  { before, pasted }: { before: Draft; pasted?: Draft } = { before: draft.value },
): Promise<boolean> {
  const asksForStock = before.cutFrom === "roll" && !before.width && /[\r\n]/.test(text.trim());
  const known: Answers = {
    unit: (hasSizes(before) && before.unit) || undefined,
    rotate: before.rotate || undefined,
    cuts: before.cuts === "guillotine" ? before.cuts : undefined,
    eachMaterial: !asksForStock || undefined,
  };
  const how = { ...askingOptions, keepFaultyRows: true, hasStock: !asksForStock };
  const read = await readWithQuestions(text, SOURCE, answers ?? known, how);
  if (!read) return false;
  const list = draftOfList(read.reading, read.answers);
  const ownUnit = known.unit && (await unitOfList(text, read.answers));
  noteConverted(ownUnit, list.unit, [...textsOf(list.cells.w), ...textsOf(list.cells.h)]);
  const hasSpacing = givesSpacing(read.reading);
  const { draft: joined, replaced } = withList(before, list, read.answers.stock !== AMPLE_STOCK, hasSpacing);
  const after = hasSpacing ? joined : withUsualKerf(before, joined);
  edit(pasted ? withEditedSettings(pasted, draft.value, after) : after);

  const again = (answers?: Answers, options?: AskingOptions) =>
    paste(async () => {
      if (draft.value.cells === after.cells)
        return appendList(text, answers, options, { before, pasted: after });
      throw new Error("The parts have been edited since. Undo back to the paste, or paste the cells again.");
    });
  const report = reportOf(read, SOURCE, again, rowCount(before.cells));
  const notes = replaced.map(
    (setting) => `The job’s ${setting} gave way to the list’s. Undo takes the paste back.`,
  );
  readingReport.value = { ...report, notes: [...notes, ...report.notes] };
  announcement.value = `Added ${count(rowCount(list.cells), "part")}.`;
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
  const block = await readBlock(text, fields, (cell) => enteredSize(cell, unit));
  if (!block) return false;
  // A pasted yes or no takes the place of a shape's angles.
  const angles =
    block.rotate &&
    textsOf(block.rotate).map((turn, at) => (turn ? "" : cellAt(draft.value.cells, row + at, "angles")));
  const pasted = withBlock({ ...draft.value, unit }, row, {
    ...block,
    ...(angles && { angles: textColumn(angles) }),
  });
  const rows = (block.w ?? block.h)?.ends.length;
  if (!rows) edit(pasted);
  else
    edit(
      withFractionsOf(
        text,
        block.w && block.h ? pasted : withOtherSides(pasted, row, block.w ? "w" : "h", rows),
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
