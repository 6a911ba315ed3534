import type { ClaimedPlan, JobColumns, PlanColumns } from "../columns.js";
import type { Defect, Destination, Edited, PieceIndex, RackChange, SharedPlan } from "../types.js";
import { type CoreJob, fromCore, toCore } from "./job-texts.js";

type Planned<Job = JobColumns> = SharedPlan<Job, ClaimedPlan>;
type From = Planned<CoreJob>;
type Result = Edited<CoreJob, PlanColumns>;

/** The functions of edit_bindings.hpp. */
export interface EditingEngine {
  editJob(from: From, job: CoreJob, rows: Int32Array): Result;
  carryOver(from: From, job: CoreJob): PlanColumns | undefined;
  markCut(from: From, layout: number, name: string): Result & RackChange<string>;
  undoCut(from: From, layout: number): Result & RackChange<string>;
  cutAgain(from: From, part: number): Result;
  pinPiece(from: From, at: PieceIndex, pinned: boolean): Result;
  movePiece(from: From, at: PieceIndex, to: Destination): Result;
  /** Empty for a move that can be made. */
  whyNotMove(from: From, at: PieceIndex, to: Destination): string;
  addDefect(from: From, layout: number, defect: Defect): Result;
  removeDefect(from: From, stock: number, defect: number): Result;
}

const plannedToCore = ({ job, plan }: Planned): From => ({ job: toCore(job), plan });

const editing =
  <Args extends unknown[], Outcome extends Result>(act: (from: From, ...args: Args) => Outcome) =>
  (from: Planned, ...args: Args) => {
    const { job, ...rest } = act(plannedToCore(from), ...args);
    return { job: fromCore(job), ...rest };
  };

export const editingCallsOf = (engine: EditingEngine) => ({
  editJob: editing((from, job: JobColumns, rows: Int32Array) => engine.editJob(from, toCore(job), rows)),
  carryOver: (from: Planned, job: JobColumns) => engine.carryOver(plannedToCore(from), toCore(job)),
  markCut: editing(engine.markCut),
  undoCut: editing(engine.undoCut),
  cutAgain: editing(engine.cutAgain),
  pinPiece: editing(engine.pinPiece),
  movePiece: editing(engine.movePiece),
  whyNotMove: (from: Planned, at: PieceIndex, to: Destination) =>
    engine.whyNotMove(plannedToCore(from), at, to),
  addDefect: editing(engine.addDefect),
  removeDefect: editing(engine.removeDefect),
});
