/** Runs searches on the job on screen. */

import { batch, computed, effect, signal } from "@preact/signals";
import {
  type Algorithm,
  bestOf,
  carryOver,
  type JobColumns,
  layoutCount,
  type PlanColumns,
  pack,
  prepare,
} from "snugpack/unstable";
import { sameProblem, toJob, withEdits } from "../job/columns.ts";
import { type Draft, ENDLESS, hasOutlines } from "../job/draft.ts";
import { stockOf } from "../job/stock.ts";
import { announcement, dismiss, notify, notifyFailure } from "../notices/notices.ts";
import { makeLayoutFile, retryUnreadLayout } from "../open-job/layout-files.ts";
import { makeLink } from "../open-job/link.ts";
import {
  adopt,
  arrival,
  currentResult,
  draft,
  earlierResults,
  edit,
  notation,
  offerPlan,
  result,
  traces,
} from "../open-job/open-job.ts";
import { headline } from "../plan/summary.ts";
import { chartedValue, extended } from "../plan/trace.ts";
import { followRack } from "../rack/rows.ts";
import { pendingOpenings, queueDrained } from "../shared/queue.ts";
import { count } from "../shared/words.ts";
import { carriedTo } from "./carrying.ts";
import { checkedDraft, pointAtFault } from "./checking.ts";
import { settings } from "./settings.ts";

/** The plan on screen stays until it is beaten, whatever is asked for. */
interface Request {
  /** Run one after the other, each for `seconds`. */
  algorithms: Algorithm[];
  seconds: number;
  /** Whether the search starts from the plan on screen. */
  continues?: boolean;
  isPreview?: boolean;
}

interface Run extends Request {
  stopper: AbortController;
  /** Both are set once the search has begun. */
  draft?: Draft;
  arrival?: typeof arrival.value;
}

const run = signal<Run | undefined>(undefined);
export const stopping = signal(false);
export const isSearching = computed(() => run.value !== undefined);
/** Whether the search is an example's own, which the user did not ask for. */
export const isPreview = computed(() => run.value?.isPreview === true);
/** Absent until the search's first plan, and while a large one's link is made. */
export const progress = signal<{ seconds: number; of: number } | undefined>(undefined);

/** The result, while there is no doubt that it answers what was last asked for. */
export const answer = computed(() => {
  const held = currentResult.value;
  // The layouts that an edit has left are no answer until the search has found a place for the rest.
  const isUnfinished = run.value?.continues && !progress.value && held && held.plan.unplaced.part.length > 0;
  return pendingOpenings.value > 0 || (run.value && !run.value.draft) || isUnfinished ? undefined : held;
});
export const pageState = computed(() => (run.value ? "solving" : answer.value ? "done" : "empty"));

/** The paper's algorithm packs only rectangles, on strips that are cut freely. */
export const canUseRsra = computed(
  () =>
    draft.value.cuts === "free" &&
    !hasOutlines(draft.value) &&
    stockOf(draft.value).every(({ h }) => h === ENDLESS),
);

const EXAMPLE_SECONDS = 1.5;
/** Above this, Stop does not wait for the link, which then follows. */
const QUICK_LINK_PIECES = 5000;

const isLarge = (plan: PlanColumns) => plan.placements.part.length > QUICK_LINK_PIECES;

/**
 * After an edit, the layouts that it has not touched become the plan on screen, with the pins and the sheets that
 * are cut. Gives the draft to search, and whether the search has such layouts to start from.
 */
async function keepUntouchedLayouts(edited: Draft): Promise<[Draft, boolean]> {
  await retryUnreadLayout();
  if (currentResult.value) return [edited, false];
  const kept = await carriedTo(edited, earlierResults());
  if (!kept || draft.value !== edited) return [edited, false];
  if (layoutCount(kept.plan) === 0) {
    // The edit has left no layout, and so no pin either.
    const unpinned = withEdits(edited, kept.job);
    if (unpinned !== edited) edit(unpinned);
    return [draft.value, false];
  }
  adopt(kept);
  const outdated = kept.job.parts.quantity
    .subarray(edited.cells.w.ends.length)
    .reduce((sum, n) => sum + n, 0);
  if (outdated > 0) {
    const title = `The edit does not apply to ${count(outdated, "piece")} already cut`;
    const text =
      "They stay in a row marked “(cut)”, and a changed part is planned again in full. To use them, lower its quantity.";
    notify({ topic: "offcuts", tone: "warning", title, text });
  }
  return [draft.value, true];
}

/** A plan from before an edit may still be valid, as when pieces have been allowed to turn. */
async function reviveEarlierPlans(mine: Run, job: JobColumns): Promise<void> {
  if (currentResult.value) return;
  for (const earlier of earlierResults()) {
    const plan = await carryOver({ job: earlier.job, plan: earlier.plan }, job);
    if (run.value !== mine) return;
    if (plan) await offerPlan(job, plan);
  }
}

function reportLostWorker(_error: Error, workersLeft: number): void {
  const rest =
    workersLeft > 0 ? `The search goes on with ${count(workersLeft, "worker")}.` : "It was the last one.";
  const title = "A worker crashed or ran out of memory";
  notify({ topic: "workers", tone: "warning", title, text: `${rest} The best layout is kept.` });
}

async function searchWith(mine: Run, job: JobColumns, algorithm: Algorithm): Promise<PlanColumns> {
  const from = mine.continues ? currentResult.value?.plan : undefined;
  const others = algorithm === mine.algorithms[0] ? [] : traces.value;
  const earlier = from && traces.value.length === 1 ? traces.value[0] : undefined;
  const start = earlier?.seconds ?? 0;
  let trace = extended({ algorithm, seconds: start, points: earlier?.points ?? [] }, start, from);

  const take = ({ seconds, plan }: { seconds: number; plan?: PlanColumns }) => {
    if (run.value !== mine) return;
    trace = extended(trace, start + seconds, plan);
    batch(() => {
      // What cannot be joined now is offered again when the search ends.
      if (plan) offerPlan(job, plan).catch(() => {});
      traces.value = [...others, trace];
      const done = mine.algorithms.indexOf(algorithm) * mine.seconds;
      progress.value = { seconds: done + seconds, of: mine.algorithms.length * mine.seconds };
    });
  };
  const { seed, workers } = settings.value;
  const plan = await pack(job, {
    // With the same seed, going on would repeat the tries that were just made.
    seed: from ? (Math.max(seed, from.stats.seed) + 1) % 2 ** 32 : seed,
    ...{ seconds: mine.seconds, workers, algorithm, from },
    signal: mine.stopper.signal,
    onProgress: take,
    onWorkerLost: reportLostWorker,
  });
  take({ seconds: plan.stats.seconds, plan });
  return plan;
}

/** Of equally good plans the one just found is shown, with the figures of its search. */
async function settleOn(found: PlanColumns, mine: Run): Promise<void> {
  const held = currentResult.value;
  if (!held) return;
  const plan = await bestOf(found, held.plan);
  if (run.value !== mine) return;
  if (currentResult.value !== held) return settleOn(found, mine);
  result.value = { ...held, plan, link: undefined };
  if (mine.algorithms.length === 1 && chartedValue(plan) < chartedValue(found)) {
    const title = "This search found nothing as good as the earlier layout, which is kept.";
    notify({ topic: "search", tone: "info", title });
  }
}

async function carryOut(request: Run, of: Draft): Promise<void> {
  const job = toJob(of);
  const mine = { ...request, draft: of, arrival: arrival.value };
  run.value = mine;
  announcement.value = "Searching.";
  try {
    // On a slow line, the download would use up the time limit.
    await prepare();
    dismiss("engine");
    await reviveEarlierPlans(mine, job);
    for (const algorithm of mine.algorithms) {
      if (run.value !== mine) return;
      const found = await searchWith(mine, job, algorithm);
      if (run.value === mine) await settleOn(found, mine);
      if (mine.stopper.signal.aborted) break;
    }
  } catch (error) {
    if (run.value !== mine) return;
    notifyFailure("search", currentResult.value ? "The search ended early" : "No layout was made", error);
    pointAtFault(error);
  }
  const best = currentResult.value;
  if (run.value !== mine || !best) return;
  if (!stopping.value || !isLarge(best.plan)) {
    if (isLarge(best.plan)) progress.value = undefined;
    // With its file made, a plan is saved even if the page is left as soon as it is done.
    const [link] = await Promise.all([
      makeLink(best.job, best.plan),
      isLarge(best.plan) || makeLayoutFile(best),
    ]);
    if (run.value !== mine) return;
    if (result.value === best) result.value = { ...best, link };
  }
  announceDone(best.job, best.plan);
}

function announceDone(job: JobColumns, plan: PlanColumns): void {
  announcement.value = `Done. ${headline(job, plan, notation.value)}.`;
}

function finish(): void {
  batch(() => {
    run.value = undefined;
    progress.value = undefined;
    stopping.value = false;
  });
}

async function start(request: Request): Promise<void> {
  if (run.value) return;
  const stopper = new AbortController();
  run.value = { ...request, stopper };
  dismiss("search", "workers", "sharing");
  try {
    if (!(await queueDrained())) return;
    await followRack();
    const checked = await checkedDraft();
    if (!checked) return;
    const [asked, hasKept] = await keepUntouchedLayouts(checked);
    const algorithms: Algorithm[] = canUseRsra.value ? request.algorithms : ["auto"];
    await carryOut({ ...request, algorithms, continues: hasKept || request.continues, stopper }, asked);
  } catch (error) {
    notifyFailure("search", "No layout was made", error);
    pointAtFault(error);
  } finally {
    if (run.peek()?.stopper === stopper) finish();
  }
}

const asSet = () => ({ algorithms: [settings.value.algorithm], seconds: settings.value.seconds });

export const solveAfresh = () => start(asSet());
export const keepSearching = () => start({ ...asSet(), continues: true });
export const compareAlgorithms = () => start({ ...asSet(), algorithms: ["auto", "rsra"] });
export const previewExample = () =>
  start({ algorithms: ["auto"], seconds: EXAMPLE_SECONDS, isPreview: true });

export function stop(): void {
  stopping.value = run.value !== undefined;
  run.value?.stopper.abort();
  // With a large plan on screen, neither this search's first plan nor the link is worth the wait.
  const held = currentResult.value;
  if (!run.value?.draft || progress.value || !held || !isLarge(held.plan)) return;
  announceDone(held.job, held.plan);
  finish();
}

// A search is abandoned when its job is replaced, or edited into another problem.
effect(() => {
  const searched = run.value?.draft;
  if (!searched || (run.value?.arrival === arrival.value && sameProblem(searched, draft.value))) return;
  run.value?.stopper.abort();
  finish();
});
