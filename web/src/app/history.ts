/** Each job and each batch that comes to the screen has an entry in the tab's history, for Back and Forward. */
import { computed, signal } from "@preact/signals";
import { showBatch } from "../batch/following.ts";
import { batchPlace } from "../batch/place.ts";
import { notifyFailure } from "../notices/notices.ts";
import { arrival, draft, identity } from "../open-job/open-job.ts";
import { openBlank, openExample, openLink, openSaved } from "../opening/opening.ts";
import { saveNow } from "../saving/saving.ts";
import { summaries } from "../storage/jobs.ts";
import { EXAMPLES } from "./examples.ts";

/** Entries of earlier releases have only the job and the link. */
export interface Entry {
  job?: string;
  /** The record that this tab saved the job to. */
  key?: string;
  /** Its name, since examples are not kept. */
  example?: string;
  batch?: typeof batchPlace.value;
  /** The link that the tab itself put in the address. */
  link?: string;
}

export const currentEntry = (): Entry => history.state ?? {};

export const shownEntry = (): Entry => ({
  job: identity.value.id,
  key: arrival.value?.version.key,
  example: identity.value.origin === "example" ? draft.value.name : undefined,
  batch: batchPlace.value,
});

/** What fills the screen. */
export const subjectOf = ({ job, batch }: Entry) => (batch?.view === "table" ? batch.id : job);

async function reopen({ job, key, example, link }: Entry): Promise<boolean> {
  await saveNow();
  const saved = summaries.value.find((of) => of.key === key) ?? summaries.value.find(({ id }) => id === job);
  if (saved) return openSaved(saved);
  if (example !== undefined) {
    const known = EXAMPLES.find(({ name }) => name === example);
    return (known ? openExample(known) : openBlank()).then(() => true);
  }
  if (link) return openLink(link);
  notifyFailure("opening", "That job does not open", "It is no longer in this browser’s storage.");
  return false;
}

async function goTo(entry: Entry): Promise<void> {
  if (entry.batch?.view === "table") return showBatch(entry.batch.id);
  const isShown = entry.job === identity.value.id || (await reopen(entry));
  batchPlace.value = isShown ? entry.batch : undefined;
}

const moves = signal(0);

/** While the screen is catching up with the history, which must not be written then. */
export const isMoving = computed(() => moves.value > 0);

export function followHistory(): void {
  let last: Promise<unknown> = Promise.resolve();
  addEventListener("popstate", ({ state }) => {
    // An address that the user has entered has no state.
    const fragment = location.hash.slice(1);
    const move = async () => (state ? goTo(state) : fragment && openLink(fragment));
    moves.value++;
    last = last.then(move).finally(() => moves.value--);
  });
}
