import { computed, signal } from "@preact/signals";
import { adjustingCode } from "../adjusting/code.ts";
import { canAdjust, isAdjusting, wantsToAdjust } from "../adjusting/mode.ts";
import { chosenLayout, layoutTotal, planned, shownLayout } from "../drawing/viewing.ts";
import { notifyFailure } from "../notices/notices.ts";
import { isCut, isStrip, stockAt } from "../plan/planned.ts";
import { layoutSummary } from "../plan/wording.ts";
import { sawCode } from "../saw/code.ts";
import { canStep, isCutting, stopCutting } from "../saw/cutting.ts";
import { isSearching, keepSearching } from "../search/search.ts";
import { Icon } from "../shared/Icon.tsx";
import { onDemand } from "../shared/on-demand.ts";

/** Without a number, shows all layouts. */
export function showLayout(layout?: number): void {
  if (layout === undefined) stopCutting();
  chosenLayout.value = layout;
}

/** In a ring, in which all layouts together come before the first. */
export function turnPage(way: 1 | -1): void {
  const [places, first] = isCutting.value ? [layoutTotal.value, 0] : [layoutTotal.value + 1, -1];
  const layout = (((shownLayout.value ?? -1) - first + way + places) % places) + first;
  showLayout(layout < 0 ? undefined : layout);
}

const MOST_LISTED_AHEAD = 100;
const isChoosing = signal(false);

/** Thousands of options are slow to lay out, so they wait until the list is used. */
const listsAll = computed(
  () => layoutTotal.value <= MOST_LISTED_AHEAD || (isChoosing.value && !isSearching.value),
);

const options = computed(() => {
  const of = planned.value;
  const all = listsAll.value ? Array(layoutTotal.value).keys() : [shownLayout.value ?? 0];
  return Array.from(all, (layout) => (
    <option key={layout} value={layout}>
      {`Layout ${layout + 1} · ${of && layoutSummary(of, layout)}`}
    </option>
  ));
});

const Pager = () => (
  <div class="pager">
    <button type="button" class="icon-button back" aria-label="Previous layout" onClick={() => turnPage(-1)}>
      <Icon name="chevron" />
    </button>
    <select
      aria-label="Layout shown"
      onPointerDown={() => (isChoosing.value = true)}
      onFocus={() => (isChoosing.value = true)}
      onBlur={() => (isChoosing.value = false)}
      value={shownLayout.value ?? "all"}
      onChange={({ currentTarget: { value } }) => showLayout(value === "all" ? undefined : Number(value))}
    >
      <option value="all">All {layoutTotal.value.toLocaleString("en")} layouts</option>
      {options.value}
    </select>
    <button type="button" class="icon-button forth" aria-label="Next layout" onClick={() => turnPage(1)}>
      <Icon name="chevron" />
    </button>
  </div>
);

/** One strip that is cut freely, which needs no bar until it is adjusted. */
export const isPlainStrip = computed(() => {
  const of = planned.value;
  if (!of || layoutTotal.value !== 1 || of.job.cuts === "guillotine" || wantsToAdjust.value) return false;
  const stock = stockAt(of.job, of.plan.layouts.stock[0] as number);
  return isStrip(stock) && !stock.cut;
});

const markingCode = onDemand(() => import("../rack/marking.ts"));
const notLoaded = (error: unknown) => void notifyFailure("adjusting", "That cannot be done now", error);

export async function toggleAdjusting(): Promise<void> {
  if (!(await adjustingCode.load().catch(notLoaded))) return;
  stopCutting();
  wantsToAdjust.value = !isAdjusting.value;
}

function toggleSteps(): void {
  wantsToAdjust.value = false;
  if (isCutting.value) stopCutting();
  else sawCode.load().then((code) => code.resumeCutting(), notLoaded);
}

function MarkButton() {
  const [of, layout] = [planned.value, shownLayout.value];
  if (!of || layout === undefined) return null;
  const isMarked = isCut(of, layout);
  const one = (of.plan.layouts.repeat[layout] as number) > 1 ? "one " : "";
  async function toggle(): Promise<void> {
    const wasWhole = of?.plan.unplaced.part.length === 0;
    const code = await markingCode.load().catch(notLoaded);
    const moved = await (isMarked ? code?.unmarkSheet : code?.markSheetAsCut)?.(layout as number);
    if (moved !== undefined) chosenLayout.value = moved;
    // Pieces that were planned on the offcuts of an undone cut have lost their place.
    if (wasWhole && planned.value?.plan.unplaced.part.length) await keepSearching();
  }
  return (
    <button type="button" class="button" disabled={!canAdjust.value} onClick={toggle}>
      <Icon name={isMarked ? "undo" : "check"} />
      {isMarked ? "Undo the cut" : `Mark ${one}as cut`}
    </button>
  );
}

/** Which layout is drawn, and what can be done with it. */
export function LayoutBar() {
  const of = planned.value;
  if (!of || layoutTotal.value === 0 || isPlainStrip.value) return null;
  const AdjustBar = adjustingCode.code.value?.AdjustBar;
  return (
    <>
      <div class="layout-bar">
        {layoutTotal.value > 1 ? <Pager /> : <p>{layoutSummary(of, 0)}</p>}
        {!isCutting.value && <MarkButton />}
        {!isCutting.value && (
          <button type="button" class="button" disabled={!canAdjust.value} onClick={toggleAdjusting}>
            <Icon name={isAdjusting.value ? "close" : "move"} />
            {isAdjusting.value ? "End adjusting" : "Adjust by hand"}
          </button>
        )}
        {of.job.cuts === "guillotine" && (
          <button type="button" class="button" disabled={!canStep.value} onClick={toggleSteps}>
            <Icon name={isCutting.value ? "close" : "play"} />
            {isCutting.value ? "Close" : "Step through the cuts"}
          </button>
        )}
      </div>
      {isAdjusting.value && AdjustBar && <AdjustBar />}
    </>
  );
}
