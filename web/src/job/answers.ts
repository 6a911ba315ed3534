import type { openFile, ReadOptions } from "snugpack/unstable";
import { textColumn } from "snugpack/unstable";
import { toDraft } from "./columns.ts";
import { withFitsRestored } from "./conversion.ts";
import { type Draft, textsOf } from "./draft.ts";

export interface Answers extends ReadOptions {
  /** Of a workbook, by its name. */
  sheet?: string;
  withHiddenRows?: boolean;
  keepFaultyRows?: boolean;
}

export interface Reading extends Awaited<ReturnType<typeof openFile>> {
  /** Whether its writer writes inches as fractions. */
  fractions: boolean;
  hasHiddenRows?: boolean;
}

/** The job cannot tell a kerf of 0 from none, but the reader notes the line that gives one. */
export const givesSpacing = ({ notes }: Pick<Reading, "notes">) =>
  notes.some((note) => note.startsWith("The spacing is given by"));

/** Enough of a list to show how it is written. */
export const SAMPLE_LENGTH = 65_536;

/** The cells of a faulty row hold what the list says, so that the table marks them. */
export function draftOfList({ job, fractions, faults = [] }: Reading, { unit }: Answers): Draft {
  const draft = { ...toDraft(job), fractions };
  if (faults.length > 0) {
    const quantities = textsOf(draft.cells.quantity);
    for (const { part, quantity } of faults) if (quantity !== undefined) quantities[part] = quantity;
    draft.cells = { ...draft.cells, quantity: textColumn(quantities) };
  }
  return unit ? withFitsRestored(draft) : draft;
}
