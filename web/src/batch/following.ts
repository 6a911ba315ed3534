import { notifyFailure } from "../notices/notices.ts";
import { arrival } from "../open-job/open-job.ts";
import { readBatches } from "../storage/batch-list.ts";
import { remember } from "../storage/preferences.ts";
import { batchCode } from "./code.ts";
import { batchPlace, MEMORY_KEY } from "./place.ts";

export async function showBatch(id: string): Promise<void> {
  try {
    await (await batchCode.load()).show(id);
  } catch (error) {
    batchPlace.value = undefined;
    notifyFailure("opening", "The batch does not open", error);
  }
}

export function followBatches(): void {
  batchPlace.subscribe((place) => remember(MEMORY_KEY, place, "sessionStorage"));
  // The first job to arrive is the one that the page starts with. Any other takes the batch's place.
  let hasStarted = false;
  arrival.subscribe((job) => {
    if (hasStarted) batchPlace.value = undefined;
    hasStarted = job !== undefined;
  });
  document.addEventListener("visibilitychange", () => document.hidden || readBatches());
  readBatches();
  if (batchPlace.value?.view === "table") showBatch(batchPlace.value.id);
}
