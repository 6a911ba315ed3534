import { computed } from "@preact/signals";
import { onDemand } from "../on-demand.ts";
import { notifyFailure } from "./notices.ts";
import { draft } from "./workspace.ts";

const { code, load } = onDemand(() => import("../workshop/index.ts"));

/** Absent until a job has had sheets or guillotine cuts. */
export const workshop = code;

export function followWorkshop(): void {
  const isNeeded = computed(() => draft.value.cutFrom === "sheets" || draft.value.cuts === "guillotine");
  isNeeded.subscribe((needed) => {
    if (needed) load().catch((error) => notifyFailure("workshop", "Sheets and cuts cannot be shown", error));
  });
}
