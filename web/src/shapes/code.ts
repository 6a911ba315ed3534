import { computed } from "@preact/signals";
import { hasAngles } from "../job/draft.ts";
import { notifyFailure } from "../notices/notices.ts";
import { draft } from "../open-job/open-job.ts";
import { onDemand } from "../shared/on-demand.ts";

/** The controls of shapes. They are fetched when the job on screen first needs them. */
export const shapeCode = onDemand(() => import("./index.ts"));

computed(() => hasAngles(draft.value)).subscribe((isNeeded) => {
  if (isNeeded) shapeCode.load().catch((error) => notifyFailure("opening", "Shapes cannot be edited", error));
});
