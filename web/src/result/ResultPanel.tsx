import { computed } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Notices } from "../notices/NoticeList.tsx";
import { sawCode } from "../saw/code.ts";
import { isCutting } from "../saw/cutting.ts";
import { answer, isPreview, isSearching } from "../search/search.ts";
import { Drawing } from "../viewer/Drawing.tsx";
import { LayoutBar } from "../viewer/LayoutBar.tsx";
import { Legend } from "../viewer/Legend.tsx";
import { Replay } from "../viewer/Replay.tsx";
import { ResultBar } from "./ResultBar.tsx";
import { SearchReport } from "./SearchReport.tsx";
import { ShoppingList, Unplaced } from "./ShoppingList.tsx";

/** Not before there is a layout: a job with a fault sends the cursor to that instead. */
const isAnswering = computed(() => isSearching.value && !isPreview.value && answer.value !== undefined);

export function ResultPanel() {
  const panel = useRef<HTMLElement>(null);
  const CutSteps = sawCode.code.value?.CutSteps;
  // On a phone the result lies above the job, and may be far off screen when Solve is pressed.
  useLayoutEffect(() => {
    if (isAnswering.value && panel.current && panel.current.getBoundingClientRect().top < 0)
      panel.current.scrollIntoView();
  }, [isAnswering.value]);
  return (
    <section ref={panel} class="result" aria-label="Layout" data-cutting={isCutting.value}>
      <ResultBar />
      <Unplaced />
      <ShoppingList />
      <Notices />
      <LayoutBar />
      <Drawing />
      {isCutting.value && CutSteps ? (
        <CutSteps />
      ) : (
        <div class="below-drawing">
          <Replay />
          <Legend />
        </div>
      )}
      <SearchReport />
      <p class="print-hint">
        Download → PDF has a page for each layout, its cuts, and a checklist of the parts.
      </p>
    </section>
  );
}
