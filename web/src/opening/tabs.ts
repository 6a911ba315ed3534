/** What this tab was showing before a reload, and what other tabs do to its job. */

import { effect } from "@preact/signals";
import { notify } from "../notices/notices.ts";
import { arrival, jobId } from "../open-job/open-job.ts";
import { earlierJobs } from "../saving/restoring.ts";
import { savedVersion } from "../saving/saving.ts";
import { readSummaries } from "../storage/jobs.ts";
import { recall, remember } from "../storage/preferences.ts";
import type { Version } from "../storage/versions.ts";
import { openSaved } from "./opening.ts";

const KEY = "snugpack:version";

export const versionBeforeReload = () => recall(KEY, "sessionStorage") as Version | undefined;

export function followOtherTabs(): void {
  savedVersion.subscribe((version) => version && remember(KEY, version, "sessionStorage"));
  document.addEventListener("visibilitychange", () => document.hidden || readSummaries());

  let known = new Set<string>();
  const rivals = () => earlierJobs.value.filter(({ id }) => id === jobId.value);
  arrival.subscribe(() => (known = new Set(rivals().map(({ revision }) => revision))));
  effect(() => {
    const { revision } = savedVersion.value ?? {};
    const rival = rivals().find((other) => !known.has(other.revision) && other.revision !== revision);
    // A version that this tab set aside for its unread layout is no other tab's.
    if (!rival || rival.key === arrival.value?.version.key) return;
    known.add(rival.revision);
    notify({
      topic: "other-tab",
      tone: "info",
      title: "This job has been changed in another tab.",
      text: "That version is kept under Earlier jobs, and so are any changes made here.",
      action: { label: "Open that version", run: () => openSaved(rival) },
    });
  });
}
