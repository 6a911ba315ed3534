/**
 * Batches in IndexedDB. Each result and each file's answers is a record of its own, so no tab writes over
 * another's work. What cannot be written is held for as long as the page is open.
 */

import { get, getMany, promisifyRequest } from "idb-keyval";
import type { Answers } from "../job/answers.ts";
import { notify } from "../notices/notices.ts";
import { batchStore, readBatches, unwrittenBatches } from "./batch-list.ts";
import {
  type BatchFile,
  type BatchSummary,
  type Comparison,
  type Instance,
  isBetterRun,
  type Run,
} from "./batch-records.ts";

export interface Contents {
  summary: BatchSummary;
  files: BatchFile[];
  instances: Instance[];
}

/** The answers for one file. */
export type Answered = [file: number, answers: Answers];

type Records = Record<string, unknown>;

const unwritten = new Map<string, unknown>();
const within = (prefix: string) => IDBKeyRange.bound(prefix, `${prefix}\uffff`);

/** Tells other tabs of each change. */
export const batchChanges = new BroadcastChannel("snugpack-batches");
export interface BatchChange {
  id: string;
  run?: Run;
}

function hold(records: Records, error: unknown): void {
  for (const [key, value] of Object.entries(records)) unwritten.set(key, value);
  const isFull = error instanceof DOMException && error.name === "QuotaExceededError";
  notify({
    topic: "storage",
    tone: "warning",
    title: `This browser’s storage is ${isFull ? "full" : "blocked"}`,
    text: "The batch will not survive a reload whole. Download its CSV before you leave.",
  });
}

/**
 * Writes all of the records or none, and tells whether the browser has kept them. The batch itself is written with
 * them if it is not there: another tab may have deleted it. Of two results of one run, the better stays.
 */
async function add({ summary, files, instances }: Contents, records: Records, run?: Run): Promise<boolean> {
  const { id } = summary;
  try {
    await batchStore()("readwrite", async (store) => {
      if (!(await promisifyRequest(store.count(`summary:${id}`)))) {
        store.put({ files, instances }, `${id}:contents`);
        store.put(summary, `summary:${id}`);
      }
      const rival = run && (await promisifyRequest<Run | undefined>(store.get(`${id}:run:${run.key}`)));
      if (!run || !rival || isBetterRun(run, rival)) {
        for (const [key, value] of Object.entries(records)) store.put(value, key);
      }
      await promisifyRequest(store.transaction);
    });
  } catch (error) {
    hold(records, error);
    return false;
  }
  unwrittenBatches.delete(id);
  if (!run) for (const key of Object.keys(records)) unwritten.delete(key);
  batchChanges.postMessage({ id, run } satisfies BatchChange);
  return true;
}

export async function saveBatch(contents: Contents): Promise<void> {
  if (!(await add(contents, {}))) unwrittenBatches.set(contents.summary.id, contents.summary);
  await readBatches();
}

export function saveRun(contents: Contents, run: Run, layout: Uint8Array): Promise<boolean> {
  const { id } = contents.summary;
  return add(contents, { [`${id}:run:${run.key}`]: run, [`${id}:layout:${run.key}`]: layout }, run);
}

export function saveAnswers(contents: Contents, answered: Answered[]): Promise<boolean> {
  const records = answered.map((entry) => [`${contents.summary.id}:answers:${entry[0]}`, entry]);
  return add(contents, Object.fromEntries(records));
}

export function saveComparison(contents: Contents, comparison: Comparison | null): Promise<boolean> {
  return add(contents, { [`${contents.summary.id}:comparison:`]: comparison });
}

export async function loadBatch(id: string): Promise<Contents | undefined> {
  const [summary, contents] = await getMany([`summary:${id}`, `${id}:contents`], batchStore());
  return summary && contents && { summary, ...contents };
}

async function loadAll<Value>(id: string, kind: "run" | "answers" | "comparison"): Promise<Value[]> {
  const prefix = `${id}:${kind}:`;
  const held = [...unwritten].flatMap(([key, value]) => (key.startsWith(prefix) ? [value as Value] : []));
  if (unwrittenBatches.has(id)) return held;
  const stored = await batchStore()("readonly", (store) => promisifyRequest(store.getAll(within(prefix))));
  return [...stored, ...held];
}

export const loadRuns = (id: string) => loadAll<Run>(id, "run");
export const loadAnswers = (id: string) => loadAll<Answered>(id, "answers");
export const loadComparison = async (id: string) =>
  (await loadAll<Comparison | null>(id, "comparison")).at(-1) ?? undefined;

export async function loadLayout(id: string, key: string): Promise<Uint8Array | undefined> {
  const name = `${id}:layout:${key}`;
  return (unwritten.get(name) as Uint8Array | undefined) ?? get(name, batchStore());
}

export async function deleteBatch(id: string): Promise<void> {
  for (const key of unwritten.keys()) if (key.startsWith(`${id}:`)) unwritten.delete(key);
  if (!unwrittenBatches.delete(id)) {
    await batchStore()("readwrite", (store) => {
      store.delete(`summary:${id}`);
      store.delete(within(`${id}:`));
      return promisifyRequest(store.transaction);
    });
  }
  await readBatches();
}
