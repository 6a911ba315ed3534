/** The steps through the cuts of the layout on screen. */
import { batch, computed, effect, signal, untracked } from "@preact/signals";
import { type LayoutSteps, type PlanColumns, stepsOf } from "snugpack/unstable";
import { stepAsDrawn, widenerOf } from "../drawing/bars.ts";
import { chosenLayout, layoutTotal, placements, planned, shownLayout } from "../drawing/viewing.ts";
import { notifyFailure } from "../notices/notices.ts";
import { notation } from "../open-job/open-job.ts";
import { isCut, type Planned } from "../plan/planned.ts";
import { preparation } from "../plan/step-words.ts";
import { markLayoutAsCut } from "../rack/marking.ts";
import { canStep, isCutting, stepNumber, stopCutting } from "./cutting.ts";
import { recallPlace, rememberPlace } from "./place.ts";
import { overlayOf } from "./step-overlay.ts";

const asked = new WeakMap<PlanColumns, Map<number, Promise<LayoutSteps[]>>>();

/** The core is asked once for each layout that is stepped through. */
function stepsAt({ job, plan }: Planned, layout: number): Promise<LayoutSteps[]> {
  const known = asked.get(plan) ?? new Map<number, Promise<LayoutSteps[]>>();
  const answer = known.get(layout) ?? stepsOf(job, plan, layout);
  asked.set(plan, known.set(layout, answer));
  return answer;
}

const shownSteps = signal<LayoutSteps | undefined>(undefined);

export const steps = computed(() => {
  const [of, sheet] = [planned.value, shownSteps.value];
  if (!of || !sheet || sheet.layout !== shownLayout.value || !isCutting.value) return undefined;
  const before = preparation(of, sheet);
  return { sheet, cuts: sheet.steps, before, first: before || sheet.steps.length === 0 ? 0 : 1 };
});

export const stepOverlay = computed(() => {
  if (!steps.value || !planned.value) return undefined;
  const [{ cuts, sheet }, { plan }] = [steps.value, planned.value];
  const step = cuts[(stepNumber.value ?? 0) - 1];
  const drawn = step
    ? stepAsDrawn(plan, sheet.layout, step)
    : { panel: widenerOf(plan, sheet.layout)(sheet.usable) };
  return overlayOf(drawn, notation.value);
});

let moves = 0;

/** A step before the layout's first, or after its last, is taken for that one. */
export async function goToStep(step: number, layout = shownLayout.value ?? 0): Promise<void> {
  const [of, move] = [planned.value, ++moves];
  if (!of) return;
  const [sheet] = await stepsAt(of, layout).catch((error) => {
    asked.delete(of.plan);
    notifyFailure("search", "The cuts cannot be shown", error);
    return [];
  });
  if (!sheet || move !== moves || of.plan.placements !== placements.value || !canStep.value) return;
  batch(() => {
    chosenLayout.value = layout;
    shownSteps.value = sheet;
    stepNumber.value = step;
    stepNumber.value = Math.max(steps.value?.first ?? 0, Math.min(sheet.steps.length, step));
  });
  rememberPlace(of, { layout, step: stepNumber.value ?? 0, isOpen: true });
}

/** The first layout from `layout` on, in this direction, that has not been cut. */
function uncutFrom(of: Planned, layout: number, way: 1 | -1): number | undefined {
  for (let at = layout; at >= 0 && at < layoutTotal.value; at += way) if (!isCut(of, at)) return at;
  return undefined;
}

/** Goes on where this plan was left. A layout that is shown alone is the one to cut. */
export function resumeCutting(): void {
  const of = planned.value;
  if (!of) return;
  const kept = recallPlace(of);
  const layout = shownLayout.value ?? kept?.layout ?? uncutFrom(of, 0, 1) ?? 0;
  goToStep(layout === kept?.layout ? kept.step : 0, layout);
}

export function finishCutting(): void {
  if (planned.value) rememberPlace(planned.value);
  stopCutting();
}

/** At the last step of a sheet that is still to be cut. */
export const mayMark = computed(() => {
  const shown = steps.value;
  return shown !== undefined && !shown.sheet.alreadyCut && stepNumber.value === shown.cuts.length;
});

/** Marks the sheets that were stepped through together, and goes on with the next that is still to be cut. */
export async function markAndGoOn(): Promise<void> {
  const layout = shownLayout.value;
  if (layout === undefined) return;
  finishCutting();
  const marked = await markLayoutAsCut(layout);
  if (marked === undefined) return goToStep(Number.POSITIVE_INFINITY, layout);
  const of = planned.value;
  const next = of && (uncutFrom(of, layout, 1) ?? uncutFrom(of, 0, 1));
  if (next !== undefined) await goToStep(0, next);
}

/** The step before or after this one, which may be in another layout. */
export function neighbour(way: 1 | -1): { step: number; layout: number } | undefined {
  if (!steps.value || !planned.value) return undefined;
  const [step, layout] = [(stepNumber.value ?? 0) + way, shownLayout.value ?? 0];
  if (step >= steps.value.first && step <= steps.value.cuts.length) return { step, layout };
  const next = uncutFrom(planned.value, layout + way, way);
  return next === undefined ? undefined : { step: way > 0 ? 0 : Number.POSITIVE_INFINITY, layout: next };
}

// Another layout was chosen while the steps are open.
effect(() => {
  const layout = shownLayout.value;
  if (isCutting.value && layout !== undefined && !steps.value) untracked(() => goToStep(0, layout));
});

// A phone reloads a tab that has lain idle, and the steps must then come back.
let restoredFor: object | undefined;
effect(() => {
  if (!canStep.value || isCutting.value) return;
  const isNew = restoredFor !== placements.value;
  restoredFor = placements.value;
  untracked(() => {
    const of = planned.value;
    const place = of && recallPlace(of);
    if (!of || !place?.isOpen) return;
    if (isNew) goToStep(place.step, place.layout);
    else rememberPlace(of, { ...place, isOpen: false });
  });
});

// Nobody at a saw has a hand free to wake the screen. The browser ends the lock when the page is hidden.
effect(() => {
  if (stepNumber.value === undefined) return undefined;
  const lock = navigator.wakeLock?.request("screen").catch(() => undefined);
  return () => void lock?.then((held) => held?.release());
});
