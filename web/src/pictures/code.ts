import { onDemand } from "../shared/on-demand.ts";

export const pictureCode = onDemand(() => import("./index.ts"));
