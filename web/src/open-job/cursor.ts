/** Asks the form to put the cursor somewhere. */
import { signal } from "@preact/signals";
import type { Draft, Field } from "../job/draft.ts";

export const wantedCell = signal<{ row: number; field: Field } | undefined>(undefined);

/** The key of a slot outside the table of parts. */
export const wantedSlot = signal<string | undefined>(undefined);

/** The draft for which Solve was refused. Its empty fields are at fault, and no longer just unfinished. */
export const refusedDraft = signal<Draft | undefined>(undefined);
