import { type Draft, withoutRows } from "../job/draft.ts";
import { formFaults } from "../job/faults.ts";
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
