import { computed, effect, signal } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { adjustingCode } from "../adjusting/code.ts";
import { canAdjust, chosenPiece, isAdjusting } from "../adjusting/mode.ts";
import { listenForGestures, type Spot, VIEW_KEYS, ZOOM_STEP } from "../drawing/gestures.ts";
import { artwork, partDrawings } from "../drawing/shown-artwork.ts";
import { DARK, LIGHT, PAPER } from "../drawing/theme.ts";
import {
  firstPiece,
  isNested,
  layoutTotal,
  placements,
  planned,
  shapes,
  shownLayout,
  shownPieces,
} from "../drawing/viewing.ts";
import { Viewport } from "../drawing/viewport.ts";
import { announcement } from "../notices/notices.ts";
import { currentResult, jobId } from "../open-job/open-job.ts";
import { markedPart, pointedPiece } from "../open-job/pointing.ts";
import { layoutSummary } from "../plan/wording.ts";
import { stepOverlay } from "../saw/code.ts";
import { isCutting } from "../saw/cutting.ts";
import { IconButton } from "../shared/Icon.tsx";
import { isDark, isPrinting } from "../shared/media.ts";
import { DrawingPrompt } from "./DrawingPrompt.tsx";
import { isPlainStrip, showLayout, toggleAdjusting, turnPage } from "./LayoutBar.tsx";
import { drawnBound } from "./Legend.tsx";
import { describePiece, PieceTip } from "./PieceTip.tsx";
import { followDrawings } from "./part-drawings.ts";

const viewport = new Viewport();
const pointedSpot = signal<Spot | undefined>(undefined);
const theme = computed(() => (isPrinting.value ? PAPER : isDark.value ? DARK : LIGHT));

function point(spot?: Spot): void {
  pointedSpot.value = spot;
  pointedPiece.value = spot && viewport.pieceAt(spot.left, spot.top);
}

function tap(spot: Spot): void {
  const layout = viewport.layoutAt(spot.left, spot.top);
  if (layout === undefined || isAdjusting.value) point(spot);
  else showLayout(layout);
}

function stepThroughPieces(way: 1 | -1): void {
  const [first, shown] = [firstPiece.value, shownPieces.value];
  if (!planned.value || shown === 0) return;
  const last = chosenPiece.value ?? pointedPiece.value;
  const from = last === undefined ? Math.min(0, -way) : last - first;
  const piece = first + ((from + way + shown) % shown);
  pointedSpot.value = viewport.reveal(piece);
  (isAdjusting.value ? chosenPiece : pointedPiece).value = piece;
  announcement.value = describePiece(planned.value, piece).join(", ");
}

function stepThroughLayouts(way: 1 | -1): void {
  if (!planned.value || layoutTotal.value < 2) return;
  turnPage(way);
  const layout = shownLayout.value;
  announcement.value =
    layout === undefined ? "All layouts" : `Layout ${layout + 1}, ${layoutSummary(planned.value, layout)}`;
}

const PLAN_KEYS: Record<string, () => void> = {
  n: () => stepThroughPieces(1),
  p: () => stepThroughPieces(-1),
  pagedown: () => stepThroughLayouts(1),
  pageup: () => stepThroughLayouts(-1),
  escape: () => point(),
};

function onKey(event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const key = event.key.toLowerCase();
  if (adjustingCode.code.value?.moveByKey(key, event.shiftKey, viewport.sideways.value)) point();
  else if (key in PLAN_KEYS) PLAN_KEYS[key]?.();
  else if (key in VIEW_KEYS) {
    point();
    VIEW_KEYS[key]?.(viewport);
  } else return;
  event.preventDefault();
}

function showScene(): void {
  viewport.show(
    planned.value && {
      planned: planned.value,
      layout: shownLayout.value,
      shapes: shapes.value,
      // The boxes of nested pieces overlap, and must not stand in for them.
      shown: isNested.value && !shapes.value ? 0 : shownPieces.value,
      theme: theme.value,
      artwork: artwork.value,
      drawingOf: partDrawings.value,
      markedPart: isCutting.value || isPrinting.value ? undefined : markedPart.value,
      pointedPiece: pointedPiece.value,
      overlay: stepOverlay.value,
      bound: isCutting.value ? undefined : drawnBound.value,
    },
  );
}

/** The one place where the page's state reaches the drawing. Returns the function that disconnects them. */
function connect(canvas: HTMLCanvasElement): () => void {
  const listening = new AbortController();
  listenForGestures(
    canvas,
    viewport,
    { point, tap, grab: (spot) => adjustingCode.code.value?.grab(viewport, spot) },
    listening.signal,
  );
  const ends = [
    () => listening.abort(),
    viewport.attach(canvas),
    jobId.subscribe(() => viewport.reset()),
    // Another piece comes to lie under the pointer.
    ...[placements, shownLayout, stepOverlay].map((shown) =>
      shown.subscribe(() => (pointedPiece.value = undefined)),
    ),
    followDrawings(),
    effect(showScene),
  ];
  return () => {
    for (const end of ends) end();
  };
}

/** A caption and the gap above it, as a share of a phone's width. */
const CAPTION_SHARE = 0.14;

/**
 * The height at which the drawing fills a narrow screen's width, as a multiple of that: one layout with its
 * long side upright, and several one below the other. It is rounded so that a search does not shake the page.
 */
const tallness = computed(() => {
  const { w, h } = planned.value?.plan.layouts ?? {};
  if (!w || !h) return 0;
  const [layout, longest] = [shownLayout.value, Math.max(...w.slice(0, 20), ...h.slice(0, 20))];
  const ratio =
    layout === undefined
      ? w
          .slice(0, 20)
          .reduce((sum, width, at) => sum + Math.min(width, h[at] as number) / longest + CAPTION_SHARE, 0)
      : (h[layout] as number) / (w[layout] as number);
  return Math.ceil(10 * ratio) / 10;
});

const ViewTools = () => (
  <div class="view-tools">
    {isPlainStrip.value && (
      <IconButton icon="move" label="Adjust by hand" disabled={!canAdjust.value} onClick={toggleAdjusting} />
    )}
    <IconButton icon="plus" label="Zoom in (+)" onClick={() => viewport.zoom(ZOOM_STEP)} />
    <IconButton icon="minus" label="Zoom out (−)" onClick={() => viewport.zoom(1 / ZOOM_STEP)} />
    <IconButton icon="fit" label="Fit to view (0)" onClick={() => viewport.fit()} />
    <IconButton
      icon="turn"
      label="Lay on its side (R)"
      aria-pressed={viewport.sideways.value}
      onClick={() => viewport.turn()}
    />
  </div>
);

const KEYS_HELP =
  "Arrow keys pan, plus and minus zoom, 0 fits, R lays it on its side, N and P go through the pieces";

export function Drawing() {
  const canvas = useRef<HTMLCanvasElement>(null);
  const Outlines = adjustingCode.code.value?.Outlines;
  useLayoutEffect(() => (canvas.current ? connect(canvas.current) : undefined), []);
  return (
    <div
      class="drawing"
      data-stale={!currentResult.value}
      data-adjusting={isAdjusting.value}
      data-fitted={viewport.fitted.value}
      style={{ "--tallness": tallness.value }}
    >
      {planned.value && <ViewTools />}
      {/* biome-ignore lint/a11y/noInteractiveElementToNoninteractiveRole: with this role, screen readers pass the keys on */}
      <canvas
        ref={canvas}
        tabIndex={planned.value ? 0 : -1}
        role="application"
        aria-label={`Drawing. ${KEYS_HELP}${layoutTotal.value > 1 ? ", Page Down and Page Up through the layouts" : ""}.`}
        onKeyDown={onKey}
        onBlur={() => point()}
      />
      {Outlines && <Outlines viewport={viewport} />}
      <PieceTip spot={pointedSpot} />
      <DrawingPrompt />
    </div>
  );
}
