/** Opens a file or pasted text as a job, and several as a batch. */

import { create } from "../batch/actions.ts";
import type { Answers } from "../job/answers.ts";
import { open, openJobOf } from "../opening/opening.ts";
import { type AskingOptions, kindOf, readWithQuestions } from "../reading/reading.ts";
import { reportOf } from "../reading/report.ts";

/** The job on screen stays as it is, behind the batch. */
async function makeBatch(files: File[]): Promise<undefined> {
  await create(files);
  return undefined;
}

export const openBatch = (files: File[]) => open("No batch was made", () => makeBatch(files));

function openContent(
  content: File | string,
  name: string,
  known?: Answers,
  askingOptions?: AskingOptions,
): Promise<boolean> {
  const source = typeof content === "string" ? "the pasted text" : content.name;
  return open(`Could not read ${source}`, async () => {
    const read = await readWithQuestions(content, source, known, {
      ...askingOptions,
      takesInstances: true,
    }).catch((error) => {
      if (kindOf(error) !== "instance") throw error;
      return makeBatch([typeof content === "string" ? new File([content], name) : content]);
    });
    if (!read) return undefined;
    const { job, plan, fractions } = read.reading;
    const report = reportOf({ ...read, asked: read.asked || known !== undefined }, source, (...how) =>
      openContent(content, name, ...how),
    );
    return [await openJobOf({ job: { ...job, name: job.name || name }, plan, fractions }), report];
  });
}

export const openFile = (file: File) => openContent(file, file.name.replace(/(?<=.)\.\w+$/, ""));
export const openPasted = (text: string) => openContent(text, "Pasted list");
