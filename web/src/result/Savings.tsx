/** Packs the boxes of a nested job's parts, once and briefly, and tells what the plan on screen saves against that. */
import { useEffect, useState } from "preact/hooks";
import { jobOfBoxes, type PlanColumns, pack, type Saving, savingOf } from "snugpack/unstable";
import { sameProblem } from "../job/columns.ts";
import type { Draft } from "../job/draft.ts";
import type { Planned } from "../plan/planned.ts";
import { savingWords } from "./saving-words.ts";

/** The search for rectangles has little left to gain by then, and the search for outlines keeps its workers. */
const BOXES = { seconds: 1, workers: 1 };

let last: { draft: Draft; plan: Promise<PlanColumns>; stopper: AbortController } | undefined;

function boxesOf({ job }: Planned, draft: Draft): Promise<PlanColumns> {
  if (last && sameProblem(last.draft, draft)) return last.plan;
  last?.stopper.abort();
  const stopper = new AbortController();
  const plan = jobOfBoxes(job).then((boxes) => pack(boxes, { ...BOXES, signal: stopper.signal }));
  last = { draft, plan, stopper };
  return plan;
}

export function Savings({ of, draft }: { of: Planned; draft: Draft }) {
  const [found, setFound] = useState<{ boxes: Promise<PlanColumns>; saving?: Saving }>();
  const boxes = boxesOf(of, draft);
  useEffect(() => {
    let isWanted = true;
    boxes
      .then((plan) => savingOf(of.plan, plan))
      // Boxes may not fit where outlines do. Then nothing was measured, and nothing is claimed.
      .catch(() => undefined)
      .then((saving) => isWanted && setFound({ boxes, saving }));
    return () => {
      isWanted = false;
    };
  }, [boxes, of.plan]);
  const words = found?.boxes === boxes && found.saving && savingWords(of, found.saving);
  return (
    <p
      class="savings"
      title={words ? `The boxes were packed for ${BOXES.seconds} s, on the same stock.` : undefined}
    >
      {words}
    </p>
  );
}
