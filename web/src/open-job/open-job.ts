/** The job on screen, its plan, and the history of its edits. */

import { batch, computed, signal } from "@preact/signals";
import { bestOf, type JobColumns, type PlanColumns, type TableReading } from "snugpack/unstable";
import { sameProblem, withEdits, withWordsOf } from "../job/columns.ts";
import { BLANK_DRAFT, type Draft, FIELDS, rowCount } from "../job/draft.ts";
import { withMaterialsShown } from "../job/materials.ts";
import { withCutsThatFit } from "../job/outlines.ts";
import type { Trace } from "../plan/trace.ts";
import type { Notation } from "../shared/sizes.ts";
import type { Identity, SavedLayout } from "../storage/job-records.ts";
import { rememberUnit } from "../storage/preferences.ts";
import { branch, newKey, type Version } from "../storage/versions.ts";

export interface Result {
  job: JobColumns;
  plan: PlanColumns;
  /** The draft that it is a plan of, unless that is gone. */
  draft?: Draft;
  /** The fragment of its link: undefined until it is made, null if it is too long for an address. */
  link?: string | null;
}

/** A saved layout that could not be read, and the draft that was saved with it. */
export interface UnreadLayout {
  layout: SavedLayout;
  draft: Draft;
}

export interface OpenJob {
  identity: Identity;
  draft: Draft;
  result?: Result;
  traces: Trace[];
  /** The saved version that it was restored from. */
  source?: Version;
  unread?: UnreadLayout;
}

/** What the reader took a file for, and what it left out or assumed. */
export interface ReadingReport {
  source: string;
  format: string;
  notes: string[];
  table?: TableReading;
  /** The ways to read it otherwise. */
  changes?: { label: string; run: () => void }[];
}

export const newIdentity = (origin: Identity["origin"]): Identity => ({ id: newKey(), origin });

export const identity = signal(newIdentity("example"));
export const draft = signal(BLANK_DRAFT);
export const result = signal<Result | undefined>(undefined);
export const traces = signal<Trace[]>([]);
export const readingReport = signal<ReadingReport | undefined>(undefined);
export const unreadLayout = signal<UnreadLayout | undefined>(undefined);

/** The job as it came to the screen, and the version under which it is saved from then on. */
export const arrival = signal<{ openJob: OpenJob; version: Version } | undefined>(undefined);

export const jobId = computed(() => identity.value.id);

const answers = (found: Result | undefined, asked: Draft) =>
  found?.draft !== undefined && sameProblem(found.draft, asked);

/** The result, unless an edit has put it out of date. */
export const currentResult = computed(() => (answers(result.value, draft.value) ? result.value : undefined));

const shownUnit = computed(() => result.value?.job.unit ?? draft.value.unit);
const showsFractions = computed(() => draft.value.fractions && shownUnit.value === "in");

/** Of the result on screen. */
export const notation = computed<Notation>(() => ({
  unit: shownUnit.value,
  fractions: showsFractions.value,
}));

/** Results of earlier drafts of this job, the latest first. One comes back when an edit makes it true again. */
let setAside: { result: Result; traces: Trace[] }[] = [];
const MOST_SET_ASIDE = 8;

function setResultAside(): void {
  if (result.value)
    setAside = [{ result: result.value, traces: traces.value }, ...setAside].slice(0, MOST_SET_ASIDE);
}

/** Plans that are out of date, and may yet be valid. */
export const earlierResults = () => [result.value ?? [], ...setAside.map((entry) => entry.result)].flat();

function worded(found: Result): Result {
  const job = withWordsOf(draft.value, found.job);
  return job === found.job ? found : { job, plan: found.plan, draft: draft.value };
}

/** Takes whatever in a plan of the draft is better than the one on screen. */
export async function offerPlan(job: JobColumns, plan: PlanColumns): Promise<void> {
  const [held, asked, opened] = [currentResult.value, draft.value, arrival.value];
  const best = held ? await bestOf(held.plan, plan) : plan;
  if (arrival.value !== opened || !sameProblem(asked, draft.value)) return;
  if (currentResult.value?.plan !== held?.plan) return offerPlan(job, plan);
  if (best === held?.plan) return;
  batch(() => {
    if (!held) {
      setResultAside();
      traces.value = [];
    }
    result.value = worded({ job, plan: best, draft: draft.value });
  });
}

function changeDraft(next: Draft): void {
  if (
    next.unit !== draft.value.unit ||
    next.fractions !== draft.value.fractions ||
    identity.value.origin !== "own"
  ) {
    rememberUnit(next);
  }
  draft.value = next;
  if (identity.value.origin !== "own") identity.value = { ...identity.value, origin: "own" };
  if (currentResult.value) {
    result.value = worded(currentResult.value);
    return;
  }
  const back = setAside.find((entry) => answers(entry.result, next));
  const hasParts = FIELDS.some((field) => next.cells[field].text !== "");
  if (!back && hasParts) return;
  setAside = setAside.filter((entry) => entry !== back);
  setResultAside();
  result.value = back && worded(back.result);
  traces.value = back?.traces ?? [];
}

const past = signal<Draft[]>([]);
const future = signal<Draft[]>([]);
let lastPlace: string | undefined;

export const canUndo = computed(() => past.value.length > 0);
export const canRedo = computed(() => future.value.length > 0);

/** An edit copies a column, so the history of a long table is kept shorter. */
const historyLength = (of: Draft) => Math.max(10, Math.min(500, Math.floor(1e7 / rowCount(of.cells))));

/** Edits that follow each other in the same `place` are undone together. */
export function edit(next: Draft, place?: string): void {
  batch(() => {
    if (place === undefined || place !== lastPlace) {
      past.value = [...past.value, draft.value].slice(-historyLength(next));
    }
    lastPlace = place;
    future.value = [];
    changeDraft(withCutsThatFit(withMaterialsShown(next)));
  });
}

/** Completes the last edit with what follows from it, and is undone with it. */
export const amend = (next: Draft) => batch(() => changeDraft(withCutsThatFit(next)));

export const editWith = (change: Partial<Draft>) => edit({ ...draft.value, ...change });

export function forgetHistory(): void {
  past.value = [];
  future.value = [];
  lastPlace = undefined;
}

/** Takes over a job and its plan that the core has edited together. Undo brings the earlier plan back. */
export function adopt({ job, plan }: Pick<Result, "job" | "plan">): void {
  batch(() => {
    const next = withEdits(draft.value, job);
    setResultAside();
    result.value = undefined;
    if (next !== draft.value) edit(next);
    result.value = worded({ job, plan, draft: draft.value });
    traces.value = [];
  });
}

function travel(from: typeof past, to: typeof past): void {
  const target = from.value.at(-1);
  if (!target) return;
  batch(() => {
    lastPlace = undefined;
    from.value = from.value.slice(0, -1);
    to.value = [...to.value, draft.value];
    changeDraft(target);
  });
}

export const undo = () => travel(past, future);
export const redo = () => travel(future, past);

export function show(openJob: OpenJob, report?: ReadingReport): void {
  batch(() => {
    arrival.value = { openJob, version: branch(openJob.source) };
    identity.value = openJob.identity;
    draft.value = openJob.draft;
    result.value = openJob.result;
    traces.value = openJob.traces;
    unreadLayout.value = openJob.unread;
    readingReport.value = report;
    forgetHistory();
    setAside = [];
  });
}
