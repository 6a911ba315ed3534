/** Keeps the address bar in step with the page: it holds the link of a finished layout, and no other. */
import { effect } from "@preact/signals";
import { typingIn } from "../editing/editing.ts";
import { addressWith, makeLink } from "../open-job/link.ts";
import { draft, identity, result } from "../open-job/open-job.ts";
import { openLink } from "../opening/opening.ts";
import { answer, isSearching } from "../search/search.ts";
import { jobName } from "../shared/words.ts";

/** What this tab showed when it was reloaded, and the link that it had put in the address for it. */
export function tabMemory(): { job?: string; link?: string } {
  return history.state ?? {};
}

const finished = () => (isSearching.value ? undefined : answer.value);

function keepLinkFresh(): void {
  const shown = finished();
  // Not for each letter of a label: Safari throws if the address changes too often.
  if (!shown || shown.link !== undefined || typingIn.value) return;
  makeLink(shown.job, shown.plan).then((link) => {
    if (result.value === shown) result.value = { ...shown, link };
  });
}

function writeAddress(): void {
  const memory = { job: identity.value.id, link: finished()?.link ?? "" };
  const { job, link } = tabMemory();
  const address = addressWith(memory.link);
  const isStale = job !== memory.job || link !== memory.link || new URL(address).search !== location.search;
  // Browsers limit how often a page may do this.
  if (isStale) history.replaceState(memory, "", address);
}

export function followAddress(): void {
  effect(keepLinkFresh);
  effect(writeAddress);
  effect(() => {
    document.title = `${jobName(draft.value.name)} · snugpack`;
  });
  addEventListener("hashchange", () => {
    if (location.hash.length > 1) openLink(location.hash.slice(1));
  });
}
