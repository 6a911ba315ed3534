/** Keeps the address bar in step with the page: it holds the link of a finished layout, and no other. */

import { effect } from "@preact/signals";
import { typingIn } from "../editing/editing.ts";
import { addressWith, makeLink } from "../open-job/link.ts";
import { draft, result } from "../open-job/open-job.ts";
import { answer, isSearching } from "../search/search.ts";
import { jobName } from "../shared/words.ts";
import { currentEntry, isMoving, shownEntry, subjectOf } from "./history.ts";

const finished = () => (isSearching.value ? undefined : answer.value);

function keepLinkFresh(): void {
  const shown = finished();
  // Not for each letter of a label: Safari throws if the address changes too often.
  if (!shown || shown.link !== undefined || typingIn.value) return;
  makeLink(shown.job, shown.plan).then((link) => {
    if (result.value === shown) result.value = { ...shown, link };
  });
}

/** The history is at an entry that this page has written, and has not moved since. */
let isInStep = false;

function writeAddress(): void {
  if (isMoving.value) {
    isInStep = false;
    return;
  }
  const entry = { ...shownEntry(), link: finished()?.link ?? "" };
  const address = addressWith(entry.link);
  // Browsers limit how often a page may write its history.
  const isStale =
    JSON.stringify(entry) !== JSON.stringify(currentEntry()) || new URL(address).search !== location.search;
  if (isInStep && subjectOf(entry) !== subjectOf(currentEntry())) history.pushState(entry, "", address);
  else if (isStale) history.replaceState(entry, "", address);
  isInStep = true;
}

export function followAddress(): void {
  effect(keepLinkFresh);
  effect(writeAddress);
  effect(() => {
    document.title = `${jobName(draft.value.name)} · snugpack`;
  });
}
