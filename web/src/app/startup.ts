/** Decides what the page opens on: a link, the job of the last visit, or an example. */
import { bestOf, carryOver, prepare, SnugpackError } from "snugpack/unstable";
import { toJob } from "../job/columns.ts";
import { firstExample } from "../job/examples.ts";
import { messageOf, notify, notifyFailure } from "../notices/notices.ts";
import { type OpenJob, type Result, show } from "../open-job/open-job.ts";
import { loadLink, offerBack, unsolved } from "../opening/opening.ts";
import { followOtherTabs, versionBeforeReload } from "../opening/tabs.ts";
import { holderOf, restore } from "../saving/restoring.ts";
import { saveChanges, saveNow } from "../saving/saving.ts";
import { previewExample } from "../search/search.ts";
import { enqueueOpening, pendingOpenings } from "../shared/queue.ts";
import type { Summary } from "../storage/job-records.ts";
import { readSummaries, summaries } from "../storage/jobs.ts";
import { followAddress } from "./address.ts";
import { currentEntry, followHistory } from "./history.ts";

function reportEngineFailure(error: unknown, link?: string): void {
  const notice = { topic: "engine", tone: "error", text: messageOf(error) } as const;
  const run = async () => {
    await saveNow();
    // A link that could not be read has left the address bar.
    if (link) history.replaceState(null, "", link);
    location.reload();
  };
  if (error instanceof SnugpackError && error.code === "unsupported") {
    notify({ ...notice, title: "This browser cannot run snugpack" });
  } else notify({ ...notice, title: "snugpack did not load", action: { label: "Try again", run } });
}

const failed = (title: string) => (error: unknown) => {
  notifyFailure("opening", title, error);
  return undefined;
};

/** The saved job with the link's plan too, if that is a plan of it. */
async function withPlanOf(linked: Result, saved: OpenJob): Promise<OpenJob | undefined> {
  const held = saved.result?.draft && saved.result;
  const job = toJob(saved.draft);
  if (job.parts.label.text !== linked.job.parts.label.text) return undefined;
  const plan = await carryOver({ job: linked.job, plan: linked.plan }, job).catch(() => undefined);
  if (!plan) return undefined;
  const best = held ? await bestOf(held.plan, plan) : plan;
  return best === held?.plan ? saved : { ...saved, result: { job, plan: best, draft: saved.draft } };
}

/** The reload may have come before the last layout was saved, or saving may have failed. The address has it then. */
async function afterReload(saved: OpenJob, fragment: string, isOvertaken: boolean): Promise<OpenJob> {
  if (saved.result?.link === fragment) return saved;
  const linked = await loadLink(fragment).catch(() => undefined);
  const merged = linked?.result && (await withPlanOf(linked.result, saved));
  if (merged || !linked || isOvertaken) return merged ?? saved;
  if (saved.source) offerBack(saved.source, saved.draft.name);
  return linked;
}

/** Nothing if there is neither a link nor a saved job that opens. */
async function firstJob(fragment: string): Promise<OpenJob | undefined> {
  await readSummaries();
  const memory = currentEntry();
  const before = versionBeforeReload();
  // A tab of the first release knows only the job's id, which is also the key of its record.
  const holder = before ? holderOf(before) : summaries.value.find(({ key }) => key === memory.job);
  const isOfThisTab = (summary?: Summary) => summary?.id === memory.job;
  const ofThisTab = holder && isOfThisTab(holder) ? holder : summaries.value.find(isOfThisTab);
  const last = ofThisTab ?? summaries.value[0];
  const restoreLast = async () => last && restore(last).catch(failed("The saved job does not open"));
  if (!fragment) return restoreLast();

  const saved = ofThisTab && fragment === memory.link && (await restoreLast());
  if (saved) return afterReload(saved, fragment, saved.source?.revision !== before?.revision);
  const linked = await loadLink(fragment).catch(failed("This link does not open"));
  if (linked && last?.origin === "own" && !last.isEmpty) offerBack(last, last.name);
  return linked ?? restoreLast();
}

/** Resolves when the engine has loaded, or has failed to. */
export async function startUp(): Promise<void> {
  const { hash, href } = location;
  const fragment = hash.slice(1);
  // A link of this tab's own is saved with its job.
  const isForeign = fragment !== "" && fragment !== currentEntry().link;
  const engine = prepare().catch((error) => reportEngineFailure(error, isForeign ? href : undefined));
  let wantsPreview = false;
  await enqueueOpening(async () => {
    const openJob = await firstJob(fragment);
    wantsPreview = !fragment && (!openJob || (openJob.identity.origin === "example" && !openJob.result));
    show(openJob ?? unsolved("example", firstExample()));
    saveChanges();
    followOtherTabs();
    followHistory();
    followAddress();
    return true;
  });
  if (wantsPreview && pendingOpenings.value === 0) previewExample();
  await engine;
}
