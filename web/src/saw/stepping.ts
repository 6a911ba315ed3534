/** The steps through the cuts of the layout on screen. */
import { batch, computed, effect, untracked } from "@preact/signals";
import { layoutAt } from "snugpack/unstable";
import { chosenLayout, layoutTotal, planned, shownLayout } from "../drawing/viewing.ts";
import { notation } from "../open-job/open-job.ts";
import { insideMargins, preparation, stepsOf } from "../plan/steps.ts";
import { answer } from "../search/search.ts";
import { recall, remember } from "../storage/preferences.ts";
import { canStep, isCutting, stepNumber } from "./cutting.ts";
import { overlayOf } from "./step-overlay.ts";

/** Made only when they are stepped through. */
export const steps = computed(() => {
  const [of, index] = [planned.value, shownLayout.value];
  if (!of || index === undefined || !isCutting.value) return undefined;
  const layout = layoutAt(of.plan, index);
  const [cuts, before] = [stepsOf(of.job, layout), preparation(of, layout)];
  return { cuts, before, panel: insideMargins(of.job, layout), first: before || cuts.length === 0 ? 0 : 1 };
});

export const stepOverlay = computed(() => {
  if (!steps.value) return undefined;
  const { cuts, panel } = steps.value;
  return overlayOf(cuts[(stepNumber.value ?? 0) - 1] ?? { panel }, notation.value);
});

/** A step before the layout's first, or after its last, is taken for that one. */
export function goToStep(step: number, layout = shownLayout.value ?? 0): void {
  batch(() => {
    chosenLayout.value = layout;
    stepNumber.value = step;
    if (steps.value) stepNumber.value = Math.max(steps.value.first, Math.min(steps.value.cuts.length, step));
  });
}

/** The step before or after this one, which may be in another layout. */
export function neighbour(way: 1 | -1): { step: number; layout: number } | undefined {
  if (!steps.value) return undefined;
  const [step, layout] = [(stepNumber.value ?? 0) + way, shownLayout.value ?? 0];
  if (step >= steps.value.first && step <= steps.value.cuts.length) return { step, layout };
  if (layout + way < 0 || layout + way >= layoutTotal.value) return undefined;
  return { step: way > 0 ? 0 : Number.POSITIVE_INFINITY, layout: layout + way };
}

// A phone reloads a tab that has lain idle, and the place must not be lost between two cuts.
const PLACE_KEY = "snugpack-cut";
const link = computed(() => (canStep.value ? answer.value?.link : undefined));
let restoredFor: string | undefined;

effect(() => {
  if (!link.value) return;
  const place = { link: link.value, layout: shownLayout.value, step: stepNumber.value };
  if (restoredFor === place.link) return void remember(PLACE_KEY, place, "sessionStorage");
  restoredFor = place.link;
  const kept = (recall(PLACE_KEY, "sessionStorage") ?? {}) as Partial<typeof place>;
  const { step, layout } = kept;
  if (kept.link === place.link && step !== undefined) untracked(() => goToStep(step, layout));
});

// Nobody at a saw has a hand free to wake the screen. The browser ends the lock when the page is hidden.
effect(() => {
  if (stepNumber.value === undefined) return undefined;
  const lock = navigator.wakeLock?.request("screen").catch(() => undefined);
  return () => void lock?.then((held) => held?.release());
});
