/** Where shapes go that have been read: into the job on screen, or into a new one. */
import { converted } from "../job/conversion.ts";
import { BLANK_DRAFT, type Draft, rowCount } from "../job/draft.ts";
import { BLANK_SHEET, isBlankSheet } from "../job/stock.ts";
import { hasSizes } from "../job/units.ts";
import { announcement, notify } from "../notices/notices.ts";
import { draft, edit, identity, type ReadingReport, readingReport } from "../open-job/open-job.ts";
import { replaceWith, unsolved } from "../opening/opening.ts";
import { isRealUnit } from "../shared/sizes.ts";
import { count } from "../shared/words.ts";
import { withoutPictures } from "./picture-rows.ts";
import { type NewShape, withShapes } from "./rows.ts";

export interface Adding {
  /** For a job that has none. */
  name?: string;
  /** In millimetres, for a job that has no stock yet. */
  sheet?: { w: number; h: number };
  /** They start a job of their own in any case. */
  fresh?: boolean;
  /** The pictures whose place they take. */
  pictures?: string[];
  report?: ReadingReport;
}

/** An example is only there to be looked at, and millimetres mean nothing beside pixels or bare numbers. */
function takesShapes(job: Draft): boolean {
  if (rowCount(job.cells) > 0 && identity.value.origin === "example") return false;
  return isRealUnit(job.unit) || !hasSizes(job);
}

function withSheet(job: Draft, sheet: Adding["sheet"]): Draft {
  if (!sheet || job.width || !job.stock.every(isBlankSheet)) return job;
  const [w, h] = [sheet.w, sheet.h].map((side) => String(Number(side.toFixed(3)))) as [string, string];
  const { stock } = converted({ ...BLANK_DRAFT, unit: job.unit, stock: [{ ...BLANK_SHEET, w, h }] }, "mm");
  return { ...job, cutFrom: "sheets", stock };
}

/** One edit, or a new job. It takes no turn in the queue, so that it can be awaited within one. */
export async function addShapes(
  shapes: NewShape[],
  { name = "", sheet, fresh, pictures = [], report }: Adding = {},
): Promise<void> {
  const joins = !fresh && takesShapes(draft.value);
  const before = joins ? withoutPictures(draft.value, pictures) : BLANK_DRAFT;
  const after = withSheet(withShapes({ ...before, name: before.name || name }, shapes), sheet);
  if (!joins) return replaceWith(unsolved("own", after), report);
  edit(after);
  if (report) readingReport.value = report;
  announcement.value = `Added ${count(shapes.length, "shape")}.`;
  if (before.cuts === "guillotine") {
    const text = "A saw cannot follow a shape. Undo takes the shapes out, and brings straight cuts back.";
    notify({ topic: "opening", tone: "info", title: "The job is now cut freely", text });
  }
}
