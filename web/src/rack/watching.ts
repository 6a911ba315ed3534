import { computed } from "@preact/signals";
import { dismiss, notify } from "../notices/notices.ts";
import { arrival, draft } from "../open-job/open-job.ts";
import { count } from "../shared/words.ts";
import { rack, readRack } from "../storage/rack.ts";
import { isGone } from "../storage/rack-records.ts";
import { isOpenOffcut } from "./rows.ts";

const goneCount = computed(
  () => draft.value.stock.filter((row) => isOpenOffcut(row) && isGone(rack.value, row.id as string)).length,
);

/** Warns for as long as the job on screen counts on offcuts that have left the rack. */
export function watchRack(): void {
  arrival.subscribe(() => {
    if (draft.peek().stock.some(isOpenOffcut)) readRack();
  });
  goneCount.subscribe((gone) => {
    if (gone === 0) return dismiss("gone-offcuts");
    const title = `${count(gone, "offcut")} of this job ${gone > 1 ? "have" : "has"} left the rack`;
    notify({ topic: "gone-offcuts", tone: "warning", title, text: "Solve again before you cut." });
  });
}
