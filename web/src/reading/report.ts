/** How a file was read, with the ways to read it otherwise. */
import type { Answers } from "../job/answers.ts";
import type { ReadingReport } from "../open-job/open-job.ts";
import { type AskingOptions, type Read, revision } from "./reading.ts";

/** `again` reads the same content with these answers, or with none but the caller's own. */
export function reportOf(
  { reading, answers, asked }: Read,
  source: string,
  again: (answers?: Answers, askingOptions?: AskingOptions) => void,
): ReadingReport {
  const { format, notes, table, encoding, hasHiddenRows } = reading;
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
