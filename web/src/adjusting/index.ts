export { AdjustBar, Outlines } from "./Adjusting.tsx";
export { grab, moveByKey } from "./moving.ts";
