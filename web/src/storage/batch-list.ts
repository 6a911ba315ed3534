/** Which batches there are, which is all that the first screen asks. */
import { signal } from "@preact/signals";
import { createStore, promisifyRequest, type UseStore } from "idb-keyval";
import type { BatchSummary } from "./batch-records.ts";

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
