/** Opens a file or pasted text as a job, and several as a batch. */

import { batchCode } from "../batch/code.ts";
import type { Answers } from "../job/answers.ts";
import { draftOfList, givesSpacing } from "../job/answers.ts";
import type { Draft } from "../job/draft.ts";
import { BLANK_DRAFT } from "../job/draft.ts";
import { withEditedSettings } from "../job/merging.ts";
import { draft, edit, newIdentity, readingReport } from "../open-job/open-job.ts";
import { open, openJobOf, replaceWith, runOpening, unsolved } from "../opening/opening.ts";
import { type AskingOptions, kindOf, readWithQuestions } from "../reading/reading.ts";
import { reportOf } from "../reading/report.ts";
import { pause } from "../shared/pause.ts";
import { withUsualKerf } from "../storage/shop.ts";

/** The job on screen stays as it is, behind the batch. */
async function makeBatch(files: File[]): Promise<undefined> {
  await (await batchCode.load()).create(files);
  return undefined;
}

export const openBatch = (files: File[]) => open("No batch was made", () => makeBatch(files));

/** Content that is read again comes with the draft that its `earlier` reading gave. */
function openContent(
  content: File | string,
  name: string,
  known?: Answers,
  askingOptions?: AskingOptions,
  earlier?: Draft,
): Promise<boolean> {
  const isPasted = typeof content === "string";
  const source = isPasted ? "the pasted text" : content.name;
  return runOpening(`Could not read ${source}`, async () => {
    const how = { ...askingOptions, takesInstances: true, keepFaultyRows: true };
    const read = await readWithQuestions(content, source, known, how).catch((error) => {
      if (kindOf(error) !== "instance") throw error;
      return makeBatch([isPasted ? new File([content], name) : content]);
    });
    if (!read) return false;
    const job = { ...read.reading.job, name: read.reading.job.name || name };
    const reading = { ...read.reading, job };
    const opened = reading.plan
      ? await openJobOf(reading)
      : unsolved("opened", draftOfList(reading, read.answers));
    await pause();
    const asked = read.asked || known !== undefined;
    const report = reportOf({ ...read, asked }, source, (answers, options) =>
      openContent(content, name, answers, options, fresh),
    );
    const fresh =
      read.answers.cuts && !reading.plan && !givesSpacing(reading)
        ? withUsualKerf(BLANK_DRAFT, opened.draft)
        : opened.draft;
    const merged = earlier ? withEditedSettings(earlier, draft.value, fresh) : fresh;
    // Rows that the user has edited stay, as an earlier job.
    if (earlier && draft.value.cells === earlier.cells) {
      edit(merged);
      readingReport.value = report;
    } else {
      const identity = isPasted || asked ? newIdentity("own") : opened.identity;
      await replaceWith({ ...opened, identity, draft: merged }, report);
    }
    return true;
  });
}

export const openFile = (file: File) => openContent(file, file.name.replace(/(?<=.)\.\w+$/, ""));
export const openPasted = (text: string) => openContent(text, "Pasted list");
