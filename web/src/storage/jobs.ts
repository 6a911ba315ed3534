/** The browser's store of jobs, in IndexedDB. What is deleted is decided in the transaction that deletes it. */

import { signal } from "@preact/signals";
import { createStore, getMany, promisifyRequest, type UseStore } from "idb-keyval";
import { dismiss, notify } from "../notices/notices.ts";
import {
  readJob,
  readSummary,
  type SavedJob,
  STORAGE_VERSION,
  type Summary,
  storedForm,
} from "./job-records.ts";
import { supersedes, survivors } from "./versions.ts";

/** The user's own jobs are never dropped unless they are empty; of the others, only the latest are kept. */
const KEPT_UNEDITED_JOBS = 12;

let store: UseStore | undefined;
const database = () => (store ??= createStore("snugpack", "jobs"));

/** What could not be written, so that it can still be brought back while the page is open. */
const unwritten = new Map<string, { summary: Summary; job: SavedJob }>();
let stored: Summary[] = [];

/** The jobs that are kept, the latest first. A job is there twice where two tabs have diverged. */
export const summaries = signal<Summary[]>([]);

/** The jobs of which this tab has just deleted the last version. */
export const forgottenIds = signal<string[]>([]);

export const isStorageFailing = signal(false);

function reportFailure(error: unknown): void {
  if (isStorageFailing.peek()) return;
  isStorageFailing.value = true;
  const full = error instanceof DOMException && error.name === "QuotaExceededError";
  notify({
    topic: "storage",
    tone: "warning",
    title: full ? "This browser’s storage is full" : "This browser’s storage is blocked",
    text: "Your job will not survive a reload. To keep it, copy its link or download it with its layout.",
  });
}

function list(): void {
  const waiting = [...unwritten.values()].map(({ summary }) => summary);
  summaries.value = survivors([...stored.filter(({ key }) => !unwritten.has(key)), ...waiting]);
}

/** Reads the summaries afresh, and deletes the records that `choose` picks from them. */
async function sweep(choose: (all: Summary[]) => Summary[]): Promise<void> {
  try {
    const { gone, left } = await database()("readwrite", async (jobs) => {
      const found = await promisifyRequest(jobs.getAll(IDBKeyRange.bound("summary:", "summary;")));
      const all = found.flatMap((entry) => readSummary(entry) ?? []);
      const gone = choose(all);
      for (const { key } of gone) for (const kind of ["summary", "job"]) jobs.delete(`${kind}:${key}`);
      await promisifyRequest(jobs.transaction);
      return { gone, left: all.filter((summary) => !gone.includes(summary)) };
    });
    stored = left;
    const ids = new Set([...left, ...[...unwritten.values()].map(({ job }) => job)].map(({ id }) => id));
    forgottenIds.value = gone.map(({ id }) => id).filter((id) => !ids.has(id));
  } catch (error) {
    reportFailure(error);
  }
  list();
}

export const readSummaries = () => sweep(() => []);

/** Deletes what other records supersede, and the surplus of unedited jobs, but not the record `inUse`. */
export const prune = (inUse: string) =>
  sweep((all) => {
    const needed = survivors(all);
    const opened = needed.filter(({ origin, key }) => origin === "opened" && key !== inUse);
    const kept = needed.filter(
      (summary) =>
        (summary.origin === "own" && !summary.isEmpty) ||
        summary.key === inUse ||
        opened.slice(0, KEPT_UNEDITED_JOBS).includes(summary),
    );
    // A tab of the first release may be open, and finds only its own records.
    const servesFirstRelease = (summary: Summary) =>
      summary.version < STORAGE_VERSION && kept.some((other) => supersedes(other, summary));
    return all.filter((summary) => !kept.includes(summary) && !servesFirstRelease(summary));
  });

/** Deletes a job as it was listed. Whatever another tab has done to it since then stays. */
export function forget(listed: Summary): Promise<void> {
  for (const [key, { summary }] of unwritten) if (supersedes(listed, summary)) unwritten.delete(key);
  return sweep((all) => {
    const others = survivors(all).filter((summary) => !supersedes(listed, summary));
    const staysHidden = (summary: Summary) => others.some((other) => supersedes(other, summary));
    return all.filter((summary) => supersedes(listed, summary) && !staysHidden(summary));
  });
}

/** Nothing if the record is gone. The two parts come from one moment, as its tab may be writing it. */
export async function readSaved(key: string): Promise<{ summary: Summary; job: SavedJob } | undefined> {
  const waiting = unwritten.get(key);
  if (waiting) return waiting;
  const [entry, job] = await getMany([`summary:${key}`, `job:${key}`], database());
  const summary = readSummary(entry);
  return summary && job && { summary, job: readJob(job) };
}

/** It reads nothing first, so the browser can finish it after the page has closed. */
export async function writeSaved(summary: Summary, job: SavedJob): Promise<void> {
  const { key } = summary;
  unwritten.set(key, { summary, job });
  try {
    await database()("readwrite", (jobs) => {
      jobs.put(storedForm(job), `job:${key}`);
      jobs.put(summary, `summary:${key}`);
      jobs.transaction.commit();
      return promisifyRequest(jobs.transaction);
    });
    stored = [...stored.filter((other) => other.key !== key), summary];
    if (unwritten.get(key)?.job === job) unwritten.delete(key);
    if (isStorageFailing.peek()) dismiss("storage");
    isStorageFailing.value = false;
  } catch (error) {
    reportFailure(error);
  }
  list();
}
