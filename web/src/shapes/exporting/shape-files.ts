/** Has a worker write the files of the shapes on screen. */
import { textAt } from "snugpack/unstable";
import type { Download } from "../../open-job/downloads.ts";
import { notation, type Result } from "../../open-job/open-job.ts";
import type { PaperName } from "../../pdf/request.ts";
import { unplacedTitle } from "../../plan/wording.ts";
import type { CutOrder } from "../../shape-writing/cut-files.ts";
import type { DrawnPlan } from "../../shape-writing/sheet.ts";
import { enumerated, partName } from "../../shared/words.ts";
import { runTask, withProgress } from "../../tasks/index.ts";
import type { Watch } from "../../tasks/run.ts";
import { drawingOf } from "../drawings.ts";

async function written(
  { job, plan }: Result,
  title: string,
  write: (plan: DrawnPlan, watch: Watch) => Promise<Required<Download>>,
) {
  if (plan.summary.placed === 0) throw new Error("No piece has a place.");
  const { drawing, label } = job.parts;
  const drawings = Array.from(job.parts.quantity, (_, part) => drawingOf(job, part));
  const made = await withProgress(title, (watch) =>
    write({ job, plan, drawings, notation: notation.value }, watch),
  );
  const lost = drawings.flatMap((found, part) =>
    !found && drawing && textAt(drawing, part) ? partName(textAt(label, part), part) : [],
  );
  if (lost.length)
    made?.warnings.push(
      `The job came without the drawing of ${enumerated(lost)}. The file has the outline instead, in straight lines and with no marks.`,
    );
  if (plan.summary.unplaced) made?.warnings.push(`${unplacedTitle(plan)}.`);
  return made;
}

export const cutFile = (shown: Result, choices: Omit<CutOrder, keyof DrawnPlan>) =>
  written(shown, `Writing the ${choices.format.toUpperCase()}`, (plan, watch) =>
    runTask("cutFiles", { ...plan, ...choices }, watch),
  );

export const trueSizeFile = (shown: Result, paper?: PaperName) =>
  written(shown, "Writing the PDF", (plan, watch) => runTask("trueSizePdf", { ...plan, paper }, watch));
