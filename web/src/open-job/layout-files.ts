/** Plans on their way into storage and back. */
import { batch } from "@preact/signals";
import { exportPlan, openFile, type PlanColumns } from "snugpack/unstable";
import { sameProblem, withWordsOf } from "../job/columns.ts";
import { dismiss } from "../notices/notices.ts";
import { pause } from "../shared/pause.ts";
import type { SavedLayout } from "../storage/job-records.ts";
import { makeLink } from "./link.ts";
import { draft, type Result, result, type UnreadLayout, unreadLayout } from "./open-job.ts";

/** Bytes are copied on the main thread at every save, and a Blob is not. But some private modes store no Blob. */
const MOST_PLAIN_BYTES = 1_000_000;

/** The files that have been made or read. */
export const layoutFiles = new WeakMap<PlanColumns, SavedLayout["file"]>();

/** Of the plans that have been read, which are saved again as they were. */
export const savedTallies = new WeakMap<PlanColumns, SavedLayout["tallies"]>();

/** Where the engine fails there is no file, and the next change tries again. */
export async function makeLayoutFile({ job, plan }: Result): Promise<void> {
  if (layoutFiles.has(plan)) return;
  await pause();
  const bytes = await exportPlan(job, plan, "layout").catch(() => undefined);
  if (bytes) layoutFiles.set(plan, bytes.length > MOST_PLAIN_BYTES ? new Blob([bytes]) : bytes);
}

/** The plan passes the verifier again on its way back. */
export async function readLayout({ layout, draft }: UnreadLayout): Promise<Result> {
  const { job, plan } = await openFile(layout.file);
  if (!plan) throw new Error("What was saved holds no layout.");
  layoutFiles.set(plan, layout.file);
  savedTallies.set(plan, layout.tallies);
  if (!layout.current) return { job, plan };
  const worded = withWordsOf(draft, job);
  return { job: worded, plan, draft, link: await makeLink(worded, plan) };
}

/** Tries again to read the saved layout of the job on screen, as the engine may have loaded by now. */
export async function retryUnreadLayout(): Promise<void> {
  const unread = unreadLayout.value;
  const read = unread && (await readLayout(unread).catch(() => undefined));
  if (!read || unreadLayout.value !== unread || result.value) return;
  const isCurrent = read.draft && sameProblem(read.draft, draft.value);
  batch(() => {
    result.value = isCurrent ? { ...read, job: withWordsOf(draft.value, read.job), link: undefined } : read;
    unreadLayout.value = undefined;
    dismiss("layout");
  });
}
