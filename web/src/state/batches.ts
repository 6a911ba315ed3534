/** The batches that are kept, and which one this tab has open. All else of them is loaded on demand. */

import { signal } from "@preact/signals";
import { createStore, promisifyRequest, type UseStore } from "idb-keyval";
import type { BatchSummary } from "../batch/model.ts";
import { onDemand } from "../on-demand.ts";
import { notifyFailure } from "./notices.ts";
import { recall, remember } from "./preferences.ts";
import { arrival } from "./workspace.ts";

const MEMORY_KEY = "snugpack:batch";

let store: UseStore | undefined;
export const batchStore = () => (store ??= createStore("snugpack-batches", "batches"));

export const unwrittenBatches = new Map<string, BatchSummary>();

/** The latest first. */
export const batches = signal<BatchSummary[]>([]);

export async function readBatches(): Promise<void> {
  const range = IDBKeyRange.bound("summary:", "summary;");
  const read = async () => batchStore()("readonly", (all) => promisifyRequest(all.getAll(range)));
  const stored: BatchSummary[] = await read().catch(() => []);
  batches.value = [...stored, ...unwrittenBatches.values()].sort((a, b) => b.createdAt - a.createdAt);
}

interface Place {
  id: string;
  /** The table, or the job of one of its rows. */
  view: "table" | "row";
}

function placeBeforeReload(): Place | undefined {
  const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  const followsLink = navigation?.type === "navigate" && location.hash !== "";
  return followsLink ? undefined : (recall(MEMORY_KEY, "sessionStorage") as Place | undefined);
}

export const batchPlace = signal(placeBeforeReload());

export const batchCode = onDemand(() => import("../batch/index.ts"));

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
