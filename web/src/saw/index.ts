export { CutSteps } from "./CutSteps.tsx";
export { resumeCutting, stepOverlay } from "./stepping.ts";
