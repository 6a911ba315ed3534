/** Whether the plan is being changed by hand. The code that changes it is loaded before it is. */
import { computed, effect, signal } from "@preact/signals";
import { placements } from "../drawing/viewing.ts";
import { jobId } from "../open-job/open-job.ts";
import { answer, isSearching } from "../search/search.ts";

export const wantsToAdjust = signal(false);
export const canAdjust = computed(() => answer.value !== undefined && !isSearching.value);
export const isAdjusting = computed(() => wantsToAdjust.value && canAdjust.value);
export const isDrawingDefect = signal(false);

/** An index into the plan's placements. */
export const chosenPiece = signal<number | undefined>(undefined);

jobId.subscribe(() => (wantsToAdjust.value = false));
placements.subscribe(() => (chosenPiece.value = undefined));
effect(() => {
  if (isAdjusting.value) return;
  chosenPiece.value = undefined;
  isDrawingDefect.value = false;
});
