/** Where the user is in the cuts of the layout on screen. */

import { computed, effect, signal } from "@preact/signals";
import { layoutTotal, placements, planned } from "../drawing/viewing.ts";
import { answer, isSearching } from "../search/search.ts";

/** Cuts count from 1. Step 0 makes the panel that the first cut starts from. */
export const stepNumber = signal<number | undefined>(undefined);
export const isCutting = computed(() => stepNumber.value !== undefined);

const isSettled = computed(() => answer.value !== undefined && !isSearching.value);
export const canStep = computed(
  () => isSettled.value && planned.value?.job.cuts === "guillotine" && layoutTotal.value > 0,
);

export const stopCutting = () => (stepNumber.value = undefined);

placements.subscribe(stopCutting);
effect(() => {
  if (!canStep.value) stopCutting();
});
