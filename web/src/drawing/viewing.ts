/** How the plan is shown: which of its layouts, in which colours, and the replay of the placing order. */
import { computed, effect, signal } from "@preact/signals";
import { layoutCount } from "snugpack/unstable";
import { notifyFailure } from "../notices/notices.ts";
import { jobId, notation, result } from "../open-job/open-job.ts";
import type { Planned } from "../plan/planned.ts";
import { onDemand } from "../shared/on-demand.ts";
import { isRealUnit } from "../shared/sizes.ts";

const job = computed(() => result.value?.job);
const plan = computed(() => result.value?.plan);

/** The result on screen, up to date or not. It is the same object for as long as it looks the same. */
export const planned = computed<Planned | undefined>(
  () => job.value && plan.value && { job: job.value, plan: plan.value, notation: notation.value },
);
export const placements = computed(() => plan.value?.placements);
export const layoutTotal = computed(() => (plan.value ? layoutCount(plan.value) : 0));

export const isNested = computed(() => placements.value?.angle !== undefined);

export const shapeCode = onDemand(() => import("./outlines/shapes.ts"));
/** Of a nested plan, once their code has come. */
export const shapes = computed(() =>
  isNested.value && job.value ? shapeCode.code.value?.shapesOf(job.value) : undefined,
);
effect(() => {
  if (isNested.value && job.value)
    shapeCode.load().catch((error) => notifyFailure("layout", "The shapes cannot be drawn", error));
});

export const chosenLayout = signal<number | undefined>(undefined);
jobId.subscribe(() => (chosenLayout.value = undefined));

/** The layout that is drawn alone. Where there is none, all are drawn. */
export const shownLayout = computed(() => {
  const layout = layoutTotal.value === 1 ? 0 : chosenLayout.value;
  return layout !== undefined && layout < layoutTotal.value ? layout : undefined;
});

/** Those who cut real stock see the bound, the chart and the comparison only when they ask. */
export const foldsDetails = computed(() => isRealUnit(job.value?.unit ?? ""));
export const wantsDetails = signal(false);
export const showsDetails = computed(() => !foldsDetails.value || wantsDetails.value);

/** The pieces of the layouts that are drawn are these rows of the plan's placements. */
export const firstPiece = computed(
  () => plan.value?.layouts.placementsEnd[(shownLayout.value ?? 0) - 1] ?? 0,
);
export const pieceCount = computed(
  () =>
    (plan.value?.layouts.placementsEnd[shownLayout.value ?? layoutTotal.value - 1] ?? 0) - firstPiece.value,
);

/** How many pieces have been placed, during a replay. */
const replayed = signal<number | undefined>(undefined);
export const shownPieces = computed(() => replayed.value ?? pieceCount.value);
export const isPlaying = signal(false);

const REPLAY_MILLISECONDS = { perPiece: 150, most: 8000 };
let frame = 0;

export function pauseReplay(): void {
  cancelAnimationFrame(frame);
  isPlaying.value = false;
}

export function seekReplay(pieces?: number): void {
  pauseReplay();
  replayed.value = pieces === pieceCount.peek() ? undefined : pieces;
}

export function playReplay(): void {
  const from = replayed.value ?? 0;
  const pace = Math.min(REPLAY_MILLISECONDS.perPiece, REPLAY_MILLISECONDS.most / pieceCount.value);
  const began = performance.now();
  const advance = () => {
    const pieces = from + Math.floor((performance.now() - began) / pace);
    if (pieces >= pieceCount.value) return seekReplay();
    replayed.value = pieces;
    frame = requestAnimationFrame(advance);
  };
  isPlaying.value = true;
  advance();
}

// Another layout ends the replay.
for (const shown of [placements, shownLayout]) shown.subscribe(() => seekReplay());
