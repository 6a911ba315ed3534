import { computed } from "@preact/signals";
import { onDemand } from "../shared/on-demand.ts";
import { canStep } from "./cutting.ts";

export const sawCode = onDemand(() => import("./index.ts"));
export const stepOverlay = computed(() => sawCode.code.value?.stepOverlay.value);

// Steps that were open before a reload come back unasked. A failure is reported once they are asked for.
canStep.subscribe((can) => can && sawCode.load().catch(() => {}));
