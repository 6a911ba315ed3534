/** How a file was read, with the ways to read it otherwise. */

import type { Answers } from "../job/answers.ts";
import type { ReadingReport } from "../open-job/open-job.ts";
import { count } from "../shared/words.ts";
import { type AskingOptions, type Read, revision } from "./reading.ts";

const MOST_LISTED = 3;

/** `again` reads the same content with these answers, or with none but the caller's own. */
export function reportOf(
  { reading, answers, asked }: Read,
  source: string,
  again: (answers?: Answers, askingOptions?: AskingOptions) => void,
  firstRow = 0,
): ReadingReport {
  const { format, table, encoding, hasHiddenRows, faults = [] } = reading;
  const toMend = faults
    .slice(0, MOST_LISTED)
    .map(({ part, message }) => `To mend in row ${firstRow + part + 1}: ${message}`);
  if (faults.length > MOST_LISTED) toMend.push(`And ${count(faults.length - MOST_LISTED, "more fault")}.`);
  const notes = [...reading.notes, ...toMend];
  const revise = (kind: "columns" | "encoding") => () => again(answers, { first: revision(kind, reading) });
  const withHiddenRows = !answers.withHiddenRows;
  const changes = [
    table && { label: "Change the columns", run: revise("columns") },
    (encoding?.guessed || answers.encoding) && { label: "Change the encoding", run: revise("encoding") },
    hasHiddenRows && {
      label: withHiddenRows ? "Include hidden rows" : "Leave out hidden rows",
      run: () => again({ ...answers, withHiddenRows }),
    },
    asked && { label: "Answer differently", run: () => again() },
  ];
  return { source, format, notes, table, changes: changes.flatMap((change) => change || []) };
}
