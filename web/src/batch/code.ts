import { onDemand } from "../shared/on-demand.ts";

/** Most users never make a batch. */
export const batchCode = onDemand(() => import("./index.ts"));
