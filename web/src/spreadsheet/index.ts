/** Reads an .xlsx file as a job. */
import { SnugpackError } from "snugpack/unstable";
import { type Answers, type Reading, SAMPLE_LENGTH } from "../job/answers.ts";
import { hasFraction } from "../job/units.ts";
import { runTask } from "../tasks/run.ts";
import { readSheet } from "./read-sheet.ts";
import type { Sheet } from "./sheet.ts";

/** A file is read again after each answer. */
const opened = new WeakMap<Blob, Sheet[]>();

export async function openWorkbook(
  file: Blob,
  { sheet: name, withHiddenRows, ...options }: Answers,
): Promise<Reading> {
  const all = opened.get(file) ?? (await runTask("readWorkbook", file));
  opened.set(file, all);
  const shown = all.filter(({ isHidden }) => !isHidden);
  const sheet = shown.length === 1 ? shown[0] : shown.find((sheet) => sheet.name === name);
  if (!sheet) {
    const message = `The workbook has ${shown.length} sheets with cells.`;
    throw new SnugpackError({ code: "needs-sheet", message, choices: shown.map((sheet) => sheet.name) });
  }
  const reading = await readSheet(sheet, options, withHiddenRows);
  const hidden = all
    .filter(({ isHidden }) => isHidden)
    .map((sheet) => `Left out: the hidden sheet “${sheet.name}”.`);
  return {
    ...reading,
    notes: [...reading.notes, ...hidden],
    fractions: sheet.showsFractions || hasFraction(sheet.text.slice(0, SAMPLE_LENGTH)),
    hasHiddenRows: sheet.hiddenRows.length > 0,
  };
}
