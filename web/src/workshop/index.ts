/** What is loaded for sheets and saws: the table of sheets, offcuts, and the steps through the cuts. */
import "./sheets.css";
import "./cut-steps.css";

export { CutSteps } from "./CutSteps.tsx";
export { KeepOffcuts } from "./KeepOffcuts.tsx";
export { SheetsTable } from "./SheetsTable.tsx";
export { goToStep, stepOverlay } from "./stepping.ts";
