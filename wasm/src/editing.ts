// Changing a plan together with its job, in columns. objects/editing.ts says what each function does.
import type { ClaimedPlan, JobColumns, PlanColumns } from "./columns.js";
import { call } from "./host/calls.js";
import type { Defect, Destination, Edited, PieceIndex, RackChange, SharedPlan, Verdict } from "./types.js";

type Planned = SharedPlan<JobColumns, ClaimedPlan>;
export type EditedColumns = Edited<JobColumns, PlanColumns>;

// Only these fields go to the worker: a caller's objects may hold what cannot be cloned, or be absent.
const planned = ({ job, plan }: Planned) => ({ job, plan });
const piece = (at: PieceIndex) => ({ layout: at?.layout, piece: at?.piece });
const destination = (to: Destination) => ({
  x: to?.x,
  y: to?.y,
  rotated: to?.rotated,
  layout: to?.layout,
  angle: to?.angle,
  turn: to?.turn,
});

export function editJob(
  from: Planned,
  job: JobColumns,
  rows: ArrayLike<number> = [],
): Promise<EditedColumns> {
  return call("editJob", planned(from), job, Int32Array.from(rows));
}

/** The plan of `editJob`, or undefined unless all of its pieces stay where they are and the job needs no change. */
export function carryOver(from: Planned, job: JobColumns): Promise<PlanColumns | undefined> {
  return call("carryOver", planned(from), job);
}

export function markCut(
  from: Planned,
  layout: number,
  name = from.job.name,
): Promise<EditedColumns & RackChange<string>> {
  return call("markCut", planned(from), layout, name);
}

export function undoCut(from: Planned, layout: number): Promise<EditedColumns & RackChange<string>> {
  return call("undoCut", planned(from), layout);
}

export function cutAgain(from: Planned, part: number): Promise<EditedColumns> {
  return call("cutAgain", planned(from), part);
}

export function pinPiece(from: Planned, at: PieceIndex, pinned = true): Promise<EditedColumns> {
  return call("pinPiece", planned(from), piece(at), pinned);
}

export function movePiece(from: Planned, at: PieceIndex, to: Destination): Promise<EditedColumns> {
  return call("movePiece", planned(from), piece(at), destination(to));
}

export async function checkMove(from: Planned, at: PieceIndex, to: Destination): Promise<Verdict> {
  const reason = await call("whyNotMove", planned(from), piece(at), destination(to));
  return reason ? { valid: false, reason } : { valid: true };
}

export function addDefect(from: Planned, layout: number, defect: Defect): Promise<EditedColumns> {
  return call("addDefect", planned(from), layout, { x: defect?.x, y: defect?.y, w: defect?.w, h: defect?.h });
}

export function removeDefect(from: Planned, stock: number, defect: number): Promise<EditedColumns> {
  return call("removeDefect", planned(from), stock, defect);
}
