import type { BatchRow, FileContent } from "../types.js";
import { bytesOf, transcode } from "./reading.js";

/** A user's own results or bounds. A value is an exact decimal, or empty. */
export interface References {
  columns: string[];
  rows: { instance: string; values: string[] }[];
  notes: string[];
}

export interface StudyRuns {
  rows: BatchRow[];
  /** They only lend their bounds. */
  others: BatchRow[];
  setup: { seconds: number; workers?: number; rotate?: boolean; guillotine?: boolean; ownSheets?: boolean };
  references?: References;
}

/** A line for each algorithm on each instance, over all its seeds. Cells are plain text. */
export interface Study {
  caption: string;
  header: string[];
  /** `best` is the index of the best run's row. */
  lines: { cells: string[]; best?: number }[];
  means: { cells: string[] }[];
  notes: string[];
}

export type StudyFormat = "csv" | "markdown" | "latex";

/** The functions of study_bindings.hpp. */
export interface StudyEngine {
  readReferences(content: Uint8Array, options: object): References;
  studyOf(runs: StudyRuns): Study;
  exportStudy(runs: StudyRuns, format: StudyFormat): Uint8Array<ArrayBuffer>;
  layoutFileNames(rows: BatchRow[]): string[];
}

export const studyCallsOf = (engine: StudyEngine) => ({
  readReferences: async (content: FileContent, guess?: string) =>
    engine.readReferences(await bytesOf(content), { transcode, guess }),
  studyOf: engine.studyOf,
  exportStudy: engine.exportStudy,
  layoutFileNames: engine.layoutFileNames,
});
