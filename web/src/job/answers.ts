import type { openFile, ReadOptions } from "snugpack/unstable";

export interface Answers extends ReadOptions {
  /** Of a workbook, by its name. */
  sheet?: string;
  withHiddenRows?: boolean;
}

export interface Reading extends Awaited<ReturnType<typeof openFile>> {
  /** Whether its writer writes inches as fractions. */
  fractions: boolean;
  hasHiddenRows?: boolean;
}

/** Enough of a list to show how it is written. */
export const SAMPLE_LENGTH = 65_536;
