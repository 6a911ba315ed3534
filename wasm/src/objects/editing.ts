// Changing a plan together with its job. Each function gives the new job with a verified plan, in which all else
// has stayed where it was, or rejects with the code "refused". Of a layout of several sheets it changes one.
import * as columns from "../editing.js";
import type {
  Defect,
  Destination,
  Edited,
  GivenJob,
  PieceIndex,
  RackChange,
  SharedPlan,
  Verdict,
} from "../types.js";
import { jobFromColumns, jobToColumns } from "./job.js";
import { planFromColumns, planToColumns } from "./plan.js";
import { stockFromColumns } from "./stock.js";

type Planned = SharedPlan<GivenJob>;

const plannedToColumns = (from: Planned) => ({
  job: jobToColumns(from?.job),
  plan: planToColumns(from.plan),
});

const editedFromColumns = ({ job, plan, ...where }: columns.EditedColumns): Edited => ({
  job: jobFromColumns(job),
  plan: planFromColumns(job, plan),
  ...where,
});

const rackChangeFromColumns = ({
  cutId,
  taken,
  offcuts,
  ...edited
}: columns.EditedColumns & RackChange<string>) => ({
  ...editedFromColumns(edited),
  cutId,
  ...(taken && { taken }),
  offcuts: offcuts.map(stockFromColumns),
});

/**
 * Carries a plan over an edit of its job. Layouts that the edit does not touch are kept, and the other pieces are
 * unplaced. The pins of `job` still count the parts of `from.job`, and its cut stock is taken from there.
 * `rows` may give, for each part of `job`, the one that it was, or -1.
 */
export async function editJob(from: Planned, job: GivenJob, rows?: ArrayLike<number>): Promise<Edited> {
  return editedFromColumns(await columns.editJob(plannedToColumns(from), jobToColumns(job), rows));
}

/** The sheet then never changes. `name`, the job's by default, tells its offcuts' ids from those of other jobs. */
export async function markCut(from: Planned, layout: number, name?: string): Promise<Edited & RackChange> {
  return rackChangeFromColumns(await columns.markCut(plannedToColumns(from), layout, name));
}

/** Gives the change that is undone. It is refused while one of the sheet's offcuts is marked as cut. */
export async function undoCut(from: Planned, layout: number): Promise<Edited & RackChange> {
  return rackChangeFromColumns(await columns.undoCut(plannedToColumns(from), layout));
}

/** One more piece of a part: on the smallest leftover or owned stock that takes it, or else on the least new stock. */
export async function cutAgain(from: Planned, part: number): Promise<Edited> {
  return editedFromColumns(await columns.cutAgain(plannedToColumns(from), part));
}

/** A grain run is pinned, freed and moved as a whole. */
export async function pinPiece(from: Planned, at: PieceIndex, pinned = true): Promise<Edited> {
  return editedFromColumns(await columns.pinPiece(plannedToColumns(from), at, pinned));
}

/** The piece is pinned at its new place. */
export async function movePiece(from: Planned, at: PieceIndex, to: Destination): Promise<Edited> {
  return editedFromColumns(await columns.movePiece(plannedToColumns(from), at, to));
}

/** Whether `movePiece` would make the move, and if not, why. */
export async function checkMove(from: Planned, at: PieceIndex, to: Destination): Promise<Verdict> {
  return columns.checkMove(plannedToColumns(from), at, to);
}

/** Pieces that lie on the defect become unplaced. A sheet that is set apart from its entry for it becomes `owned`. */
export async function addDefect(from: Planned, layout: number, defect: Defect): Promise<Edited> {
  return editedFromColumns(await columns.addDefect(plannedToColumns(from), layout, defect));
}

export async function removeDefect(from: Planned, stock: number, defect: number): Promise<Edited> {
  return editedFromColumns(await columns.removeDefect(plannedToColumns(from), stock, defect));
}
