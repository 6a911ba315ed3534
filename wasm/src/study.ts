// The part of the API in columns that makes a researcher's table of a batch.
import { call } from "./host/calls.js";
import { withCodePage } from "./host/code-page.js";
import { settingsOf } from "./host/settings.js";
import type { BatchRow, FileContent } from "./types.js";
import type { References, Study, StudyFormat, StudyRuns } from "./worker/study.js";

export type { References, Study, StudyFormat, StudyRuns };

/** How many workers a search has unless it is told. */
export const usualWorkers = () => settingsOf({}).workers;

/** Reads a table of the user's own results or bounds. */
export function readReferences(content: FileContent): Promise<References> {
  return withCodePage(content, (guess) => call("readReferences", content, guess));
}

export function studyOf(runs: StudyRuns): Promise<Study> {
  return call("studyOf", runs);
}

/** As the command writes it. */
export function exportStudy(runs: StudyRuns, format: StudyFormat): Promise<Uint8Array<ArrayBuffer>> {
  return call("exportStudy", runs, format);
}

/** For the layout of each row, its name in a .zip. */
export function layoutFileNames(rows: BatchRow[]): Promise<string[]> {
  return call("layoutFileNames", rows);
}
