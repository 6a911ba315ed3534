/** The rack: offcuts that are kept from plans, for later jobs. */
import { signal } from "@preact/signals";
import { BLANK_DRAFT, type Draft } from "../job/draft.ts";
import { announcement, notify } from "../state/notices.ts";
import { openDraft } from "../state/opening.ts";
import { recall, remember } from "../state/preferences.ts";
import { inTurn } from "../state/turns.ts";
import { draft, edit } from "../state/workspace.ts";
import { count } from "../words.ts";
import { gathered, OFFCUT_LABEL, type Offcuts, rowsOf, withOffcuts } from "./offcuts.ts";

function storedOffcuts(): Offcuts[] {
  const stored = recall("snugpack:offcuts");
  return Array.isArray(stored) ? stored : [];
}

export const rack = signal(storedOffcuts());
addEventListener("storage", () => (rack.value = storedOffcuts()));

export const total = (offcuts: Offcuts[]) => offcuts.reduce((sum, { quantity }) => sum + quantity, 0);

/** It reads first, as another tab may have changed the rack. Tells whether the browser has kept the change. */
export function changeRack(added: Offcuts[], taken: Offcuts[]): boolean {
  const left = gathered([
    ...storedOffcuts(),
    ...taken.map((some) => ({ ...some, quantity: -some.quantity })),
  ]);
  rack.value = gathered([...left, ...added]);
  return remember("snugpack:offcuts", rack.value);
}

export function addOffcuts(offcuts: Offcuts[]): void {
  inTurn(async () => {
    const rows = await rowsOf(draft.value, offcuts);
    edit(withOffcuts(draft.value, rows));
    announcement.value = `Added ${count(total(offcuts), "offcut")} to the sheets.`;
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

/** Puts a plan's offcuts in the rack, and takes out those that it cuts up. */
export function keepOffcuts(kept: Offcuts[], used: Offcuts[], materials: string[]): void {
  const isLasting = changeRack(kept, used);
  const last = draft.value;
  notify({
    topic: "offcuts",
    tone: isLasting ? "info" : "warning",
    title: `${count(total(kept), "offcut")} kept${isLasting ? "" : " until this page is closed"}.`,
    text: "Any job on sheets has them under Add sheets.",
    action: { label: "Start the next job with them", run: () => openNextJob(last, materials) },
  });
}
