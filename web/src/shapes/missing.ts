/** A link or a job's file has only the names of its drawings. Another job in this browser may have the drawings. */
import { computed, signal } from "@preact/signals";
import { textsOf } from "../job/draft.ts";
import { amend, draft, jobId } from "../open-job/open-job.ts";
import { readSaved, summaries } from "../storage/jobs.ts";
import { drawingsThatSuit } from "./matching.ts";

const [column, held] = [computed(() => draft.value.cells.drawing), computed(() => draft.value.drawings)];

const lacking = computed(() => textsOf(column.value).filter((name) => name && !held.value?.has(name)));

/** The job for which the other jobs have been looked through. */
const soughtFor = signal("");

/** Empty until it is known. */
export const missingDrawings = computed(() => new Set(soughtFor.value === jobId.value ? lacking.value : []));

/** Gives the job on screen those of these drawings that it names and lacks, unless its outlines have changed. */
export function supplyDrawings(offered: ReadonlyMap<string, string> = new Map()): void {
  const taken = drawingsThatSuit(draft.value, offered);
  if (taken.length > 0) amend({ ...draft.value, drawings: new Map([...(held.value ?? []), ...taken]) });
}

async function borrow(job: string): Promise<void> {
  for (const { key, hasDrawings } of summaries.value) {
    const saved = hasDrawings && (await readSaved(key).catch(() => undefined));
    if (jobId.value !== job) return;
    if (saved) supplyDrawings(saved.job.draft.drawings);
    if (lacking.value.length === 0) break;
  }
  soughtFor.value = job;
}

export function followMissingDrawings(): void {
  computed(() => lacking.value.length > 0 && jobId.value).subscribe((job) => job && borrow(job));
}
