import { onDemand } from "../shared/on-demand.ts";

export const adjustingCode = onDemand(() => import("./index.ts"));
