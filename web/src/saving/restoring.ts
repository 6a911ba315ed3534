/** Brings saved jobs back. */
import { computed } from "@preact/signals";
import { messageOf, notices, notify } from "../notices/notices.ts";
import { readLayout } from "../open-job/layout-files.ts";
import type { OpenJob } from "../open-job/open-job.ts";
import type { Summary } from "../storage/job-records.ts";
import { readSaved, readSummaries, summaries } from "../storage/jobs.ts";
import { descendsFrom, type Version } from "../storage/versions.ts";
import { savedVersion, saveNow } from "./saving.ts";

/** The saved jobs that hold something which the one on screen does not. */
export const earlierJobs = computed(() => {
  const shown = savedVersion.value;
  return summaries.value.filter(
    (summary) => summary.origin !== "example" && !summary.isEmpty && !(shown && descendsFrom(shown, summary)),
  );
});

/** The record that holds a version now: its own, or one that has superseded it. */
export function holderOf(version: Version): Summary | undefined {
  const all = summaries.value;
  return (
    all.find(({ key }) => key === version.key) ??
    all.find((summary) => descendsFrom(summary, version)) ??
    all.find(({ revision }) => revision === version.revision)
  );
}

async function readHolder(version: Version) {
  await saveNow();
  // Another tab may supersede the holder between the two readings.
  for (let tries = 0; tries < 3; tries++) {
    await readSummaries();
    const holder = holderOf(version);
    const saved = holder && (await readSaved(holder.key));
    if (saved) return saved;
  }
  throw new Error("It is no longer in this browser’s storage.");
}

export async function restore(version: Version): Promise<OpenJob> {
  const { summary, job } = await readHolder(version);
  const { id, origin, draft, traces, layout } = job;
  const openJob = { identity: { id, origin }, draft, traces, source: summary };
  if (!layout) return openJob;
  try {
    return { ...openJob, result: await readLayout({ layout, draft }) };
  } catch (error) {
    const cause = messageOf(error);
    const text =
      `${notices.value.some((notice) => notice.text === cause) ? "" : cause} It stays saved.`.trim();
    notify({ topic: "layout", tone: "warning", title: "The job is back, but not its layout", text });
    return { ...openJob, unread: { layout, draft } };
  }
}
