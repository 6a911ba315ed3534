/** The rack: offcuts that are kept from plans, for later jobs. */

import { signal } from "@preact/signals";
import type { PlanColumns } from "snugpack/unstable";
import { BLANK_DRAFT, type Draft } from "../job/draft.ts";
import { announcement, notify } from "../notices/notices.ts";
import { draft, edit, jobId } from "../open-job/open-job.ts";
import { openDraft } from "../opening/opening.ts";
import { enqueue } from "../shared/queue.ts";
import { count } from "../shared/words.ts";
import { recall, remember } from "../storage/preferences.ts";
import { OFFCUT_LABEL, type Offcuts, rowsOf, summed, withOffcuts } from "./offcuts.ts";

function storedOffcuts(): Offcuts[] {
  const stored = recall("snugpack:offcuts");
  return Array.isArray(stored) ? stored : [];
}

export const rack = signal(storedOffcuts());
addEventListener("storage", () => (rack.value = storedOffcuts()));

export const offcutCount = (offcuts: Offcuts[]) => offcuts.reduce((sum, { quantity }) => sum + quantity, 0);

/** It reads first, as another tab may have changed the rack. Tells whether the browser has kept the change. */
export function changeRack(added: Offcuts[], taken: Offcuts[]): boolean {
  const left = summed([...storedOffcuts(), ...taken.map((some) => ({ ...some, quantity: -some.quantity }))]);
  rack.value = summed([...left, ...added]);
  return remember("snugpack:offcuts", rack.value);
}

export function addOffcuts(offcuts: Offcuts[]): void {
  enqueue(async () => {
    const rows = await rowsOf(draft.value, offcuts);
    edit(withOffcuts(draft.value, rows));
    announcement.value = `Added ${count(offcutCount(offcuts), "offcut")} to the sheets.`;
    return true;
  });
}

/** A job with no parts, the same sheets and rules, and the rack's offcuts of these materials. */
async function openNextJob(last: Draft, materials: string[]): Promise<void> {
  const stock = last.stock.filter(({ label }) => label !== OFFCUT_LABEL);
  const next = { ...last, name: "", stock, cells: BLANK_DRAFT.cells };
  const suited = rack.value.filter(
    ({ material, unit }) => materials.includes(material) && !unit === !last.unit,
  );
  await openDraft(withOffcuts(next, await rowsOf(last, suited)));
}

const KEPT_PLANS = { key: "snugpack:offcuts-kept", most: 50 };

/** Of the plans whose offcuts have been kept, the latest first. */
function keptPlans(): unknown[] {
  const stored = recall(KEPT_PLANS.key);
  return Array.isArray(stored) ? stored : [];
}

/** The same after a reload, and for an equally good plan that a new search finds. */
const planKey = ({ tallies }: PlanColumns) =>
  [jobId.value, ...tallies.flatMap(({ cost, largestOffcut }) => [cost, largestOffcut])].join();

export const areOffcutsKept = (plan: PlanColumns) => keptPlans().includes(planKey(plan));

/** Puts a plan's offcuts in the rack, and takes out those that it cuts up. */
export function keepOffcuts(plan: PlanColumns, kept: Offcuts[], used: Offcuts[]): void {
  if (areOffcutsKept(plan)) return;
  if (kept.length + used.length > 0)
    remember(KEPT_PLANS.key, [planKey(plan), ...keptPlans()].slice(0, KEPT_PLANS.most));
  const materials = plan.tallies.map(({ material }) => material);
  const isLasting = changeRack(kept, used);
  const last = draft.value;
  notify({
    topic: "offcuts",
    tone: isLasting ? "info" : "warning",
    title: `${count(offcutCount(kept), "offcut")} kept${isLasting ? "" : " until this page is closed"}.`,
    text: "Any job on sheets has them under Add sheets.",
    action: { label: "Start the next job with them", run: () => openNextJob(last, materials) },
  });
}
