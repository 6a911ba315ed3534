/** The ways in which another job comes to the screen. The one that was there goes to the earlier jobs. */

import {
  openLink as decodeLink,
  type JobColumns,
  type PlanColumns,
  pack,
  withoutMarks,
} from "snugpack/unstable";
import { isEmptyJob, toDraft } from "../job/columns.ts";
import { type Draft, rowCount } from "../job/draft.ts";
import type { Example } from "../job/examples.ts";
import { jobSlot } from "../job/slots.ts";
import { announcement, dismiss, notify, notifyFailure } from "../notices/notices.ts";
import { wantedSlot } from "../open-job/cursor.ts";
import { makeLayoutFile } from "../open-job/layout-files.ts";
import { makeLink } from "../open-job/link.ts";
import {
  draft,
  identity,
  newIdentity,
  type OpenJob,
  type ReadingReport,
  show,
} from "../open-job/open-job.ts";
import { headline } from "../plan/summary.ts";
import { question } from "../reading/reading.ts";
import { restore } from "../saving/restoring.ts";
import { savedVersion, saveNow } from "../saving/saving.ts";
import { previewExample } from "../search/search.ts";
import { pause } from "../shared/pause.ts";
import { enqueueOpening, pendingOpenings } from "../shared/queue.ts";
import { count, jobName } from "../shared/words.ts";
import type { Identity } from "../storage/job-records.ts";
import { blankDraft, rememberUnit } from "../storage/preferences.ts";
import type { Version } from "../storage/versions.ts";

export async function replaceWith(openJob: OpenJob, report?: ReadingReport): Promise<void> {
  const isOwn = identity.value.origin === "own" && !isEmptyJob(draft.value);
  // Its version is known once it is saved.
  if (isOwn) await saveNow();
  const [version, { name }] = [savedVersion.value, draft.value];
  show(openJob, report);
  dismiss("earlier", "other-tab", "search", "workers", "sharing", "offcuts", "pictures", "download");
  if (!openJob.unread) dismiss("layout");
  if (isOwn && version) offerBack(version, name);

  const { result, draft: opened } = openJob;
  if (openJob.identity.origin !== "example" && opened.unit) rememberUnit(opened);
  const layout = result?.draft ? `${headline(result.job, result.plan, opened)}.` : "";
  announcement.value = `Opened ${jobName(opened.name)}, ${count(rowCount(opened.cells), "part")}. ${layout}`;
}

export function offerBack(version: Version, name: string): void {
  notify({
    topic: "earlier",
    tone: "info",
    title: `“${jobName(name)}” is kept under Earlier jobs.`,
    action: { label: "Bring it back", run: () => openSaved(version) },
  });
}

/** `task` tells whether it has changed the job on screen. After a failure that job stays. */
export function runOpening(failure: string, task: () => Promise<boolean>): Promise<boolean> {
  question.value?.answer();
  return enqueueOpening(() => {
    dismiss("opening");
    return task().catch((error) => {
      notifyFailure("opening", failure, error);
      return false;
    });
  });
}

/** `load` resolves with nothing if the user gave up. */
export const open = (failure: string, load: () => Promise<[OpenJob, ReadingReport?] | undefined>) =>
  runOpening(failure, async () => {
    const loaded = await load();
    if (loaded) await replaceWith(...loaded);
    return loaded !== undefined;
  });

export const unsolved = (origin: Identity["origin"], fresh: Draft): OpenJob => ({
  identity: newIdentity(origin),
  draft: fresh,
  traces: [],
});

interface Found {
  job: JobColumns;
  plan?: PlanColumns;
  link?: string;
  fractions?: boolean;
}

/** A job from elsewhere, ready to be shown. */
export async function openJobOf({
  job: marked,
  plan: found,
  link,
  fractions = false,
}: Found): Promise<OpenJob> {
  const [job, marks] = withoutMarks(marked);
  // Pins and cut sheets are carried over an edit only with a plan.
  const hasPins = job.stock?.some(({ pinned }) => pinned?.length);
  const plan = found ?? (hasPins ? await pack(job, { work: 1, workers: 1 }) : undefined);
  const openJob = unsolved("opened", { ...toDraft(job), ...marks, fractions });
  await pause();
  if (!plan) return openJob;
  // Or a user who leaves at once would have the job saved without its plan.
  await makeLayoutFile({ job, plan });
  return {
    ...openJob,
    result: { job, plan, draft: openJob.draft, link: (found && link) ?? (await makeLink(job, plan)) },
  };
}

export async function loadLink(link: string): Promise<OpenJob> {
  const fractions = new URLSearchParams(location.search).has("fractions");
  return openJobOf({ ...(await decodeLink(link)), link, fractions });
}

export const openLink = (fragment: string) =>
  open("This link does not open", async () => [await loadLink(fragment)]);

export const openSaved = (version: Version) =>
  open("The saved job does not open", async () => [await restore(version)]);

export const openDraft = (fresh: Draft) => open("No new job was made", async () => [unsolved("own", fresh)]);

export async function openExample({ name, make }: Example): Promise<void> {
  await open("The example does not open", async () => [unsolved("example", { ...(await make()), name })]);
  if (pendingOpenings.value === 0) previewExample();
}

export async function openBlank(): Promise<void> {
  await open("No new job was made", async () => [unsolved("example", blankDraft())]);
  wantedSlot.value = jobSlot("width").key;
}
