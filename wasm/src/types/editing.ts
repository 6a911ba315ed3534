import type { Plan } from "./answers.js";
import type { AnyJob, Stock } from "./job.js";

/** A piece of a plan: `piece` is an index into the placements of that layout. */
export interface PieceIndex {
  layout: number;
  piece: number;
}

/** Where a piece's lower left corner is to go. It keeps its turn and its layout unless these say otherwise. */
export interface Destination {
  x: number;
  y: number;
  rotated?: boolean;
  layout?: number;
  /** In place of `rotated`: degrees, anticlockwise. `x` and `y` are the lower left of the turned box. */
  angle?: number;
  /** In place of both: to the part's next angle, or by a quarter if it allows any. */
  turn?: boolean;
}

/** The new job, with a verified plan. */
export interface Edited<J = AnyJob, P = Plan> {
  job: J;
  plan: P;
  /** Of the sheet concerned, unless it has no pieces left. */
  layout?: number;
  /** In that layout, of a piece that was moved or added. */
  piece?: number;
}

/** What cutting a sheet does to a rack. The same sheet of a job of the same name gives the same ids. */
export interface RackChange<Size = number> {
  cutId: string;
  /** The id of the entry of stock that is cut, if it has one. */
  taken?: string;
  /** Its leftovers, as owned stock with ids. */
  offcuts: Stock<Size>[];
}
