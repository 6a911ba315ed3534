/** What the user points at, shared by the table and the drawing. */
import { computed, signal } from "@preact/signals";
import { currentResult } from "./open-job.ts";

/** An index into the plan's placements. */
export const pointedPiece = signal<number | undefined>(undefined);
export const hoveredRow = signal<number | undefined>(undefined);
export const focusedRow = signal<number | undefined>(undefined);

/** The part whose pieces stand out in the drawing. */
export const markedPart = computed(() => {
  const row = hoveredRow.value ?? focusedRow.value;
  const parts = currentResult.value?.job.parts.quantity.length ?? 0;
  return row !== undefined && row < parts ? row : undefined;
});

/** The row that stands out in the table. */
export const markedRow = computed(() =>
  pointedPiece.value === undefined
    ? undefined
    : currentResult.value?.plan.placements.part[pointedPiece.value],
);
