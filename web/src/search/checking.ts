import { SnugpackError } from "snugpack/unstable";
import { type Draft, withoutRows } from "../job/draft.ts";
import { formFaults } from "../job/faults.ts";
import { jobSlot, sheetSlot } from "../job/slots.ts";
import { stockOf } from "../job/stock.ts";
import { surveyRows } from "../job/survey.ts";
import { announcement, notify } from "../notices/notices.ts";
import { refusedDraft, wantedCell, wantedSlot } from "../open-job/cursor.ts";
import { draft, edit } from "../open-job/open-job.ts";

/** The draft without its blank rows. If it has a fault, the cursor goes there instead. */
export async function checkedDraft(): Promise<Draft | undefined> {
  const checked = draft.value;
  const [formFault] = formFaults(checked);
  if (formFault) {
    refusedDraft.value = checked;
    [wantedSlot.value, announcement.value] = formFault;
    return undefined;
  }
  const found = await surveyRows(checked, () => true);
  if (!found || draft.value !== checked) return undefined;
  if (found.firstFault || found.parts === 0) {
    wantedCell.value = found.firstFault ? { ...found.firstFault } : { row: 0, field: "w" };
    announcement.value = found.firstFault?.message ?? "Add a part first.";
    return undefined;
  }
  if (found.excess) {
    notify({ topic: "search", tone: "error", title: "The job is too large", text: found.excess });
    return undefined;
  }
  if (found.blankRows.size > 0) edit(withoutRows(checked, found.blankRows));
  return draft.value;
}

/** Sends the cursor to the part or the stock that the core has refused. */
export function pointAtFault(error: unknown): void {
  if (!(error instanceof SnugpackError)) return;
  const entry = error.stock === undefined ? undefined : stockOf(draft.value)[error.stock];
  if (error.part !== undefined) wantedCell.value = { row: error.part, field: "w" };
  else if (entry) {
    const row = draft.value.stock.indexOf(entry);
    wantedSlot.value = (row < 0 ? jobSlot("width") : sheetSlot(row, "w")).key;
  }
}
