/** What the page asks of the PDF's writer. */
import type { LayoutSteps } from "snugpack/unstable";
import type { PartDrawing } from "../geometry/part-drawing.ts";
import type { Planned } from "../plan/planned.ts";

export const PAPER_NAMES = ["A4", "Letter"] as const;
export type PaperName = (typeof PAPER_NAMES)[number];

/** Some 400 pages of them. */
export const MOST_LABELS = 10_000;

export interface PdfRequest extends Planned {
  /** For each layout. None where pieces are cut freely. */
  steps: LayoutSteps[];
  /** For each part, if the job has any. */
  drawings?: (PartDrawing | undefined)[];
  paper: PaperName;
  labels: boolean;
}
