import type { Plan, Solution } from "./answers.js";
import type { Angles, AnyJob, CuttingRules, Job, Margins, Stock } from "./job.js";

/** "skip" is "ignore", but for a column whose header names it as a grain, a thickness, an edge, a unit or the like. */
export type ColumnRole = "w" | "h" | "size" | "quantity" | "label" | "rotate" | "material" | "skip";

/** All that a column of a table can be. */
export type TableRole =
  | ColumnRole
  | "oriented"
  | "grain"
  | "thickness"
  | "enabled"
  | "unit"
  | "strip-width"
  | "x"
  | "y"
  | "turned"
  | "type"
  | "ignore";

/** What the user says about a file. Each setting overrides the file's own. */
export interface ReadOptions extends CuttingRules {
  width?: number | string;
  /** In place of `width`. With it, a list of several materials is taken whole. */
  stock?: Stock<number | string>[];
  /** Cuts a benchmark instance from the sheets that it names, not from a strip. */
  ownSheets?: boolean;
  /** Gives each material of a list a strip of its own. */
  eachMaterial?: boolean;
  spacing?: number | string;
  margin?: number | string;
  /** Each overrides `margin` on its side. */
  margins?: Margins<number | string>;
  rotate?: boolean;
  /** For every part, whatever it says itself. */
  angles?: Angles;
  /** From 1, in a file of several instances. */
  instance?: number;
  /** The role of each column of a table. */
  columns?: TableRole[];
  /** Settles numbers such as 1,250. */
  decimalMark?: "." | ",";
  /** Which to take from a list of several materials; "*" takes all. */
  material?: string;
  /** The unit of the job, and of `width`, `spacing` and `margin`. */
  unit?: string;
  /** The code page of bytes that have no byte-order mark, by any name that `TextDecoder` knows. */
  encoding?: string;
}

/** How a table was read, for a user to check and to change through the option `columns`. */
export interface TableReading {
  /** Empty if there is none. */
  header: string[];
  /** The first few, with long cells cut short. */
  rows: string[][];
  /** Of each column. As `columns`, they give the same reading. */
  roles: TableRole[];
  /** Those that hold something and were ignored, from 0. */
  columnsLeftOut: number[];
  /** The first 100 that gave nothing, from 1. Notes say why. */
  linesLeftOut: number[];
}

export interface Encoding {
  /** As the WHATWG Encoding Standard has it: "utf-8", "shift_jis". */
  name: string;
  /** A code page that the user did not name, and may want to change. */
  guessed: boolean;
}

/** The bytes of a file, or its text. */
export type FileContent = Uint8Array | ArrayBuffer | Blob | string;

export interface Reading<J = Job, S = Solution, P = Plan> {
  job: J;
  /** What the file was taken for, in words. */
  format: string;
  /** What was left out or assumed. */
  notes: string[];
  /** The layout, if the file holds one as well and `solve` would take the job. */
  solution?: S;
  /** The plan, if the file holds one as well. */
  plan?: P;
  /** If the parts came from a table. */
  table?: TableReading;
  encoding?: Encoding;
  /** The names of all of them if the file holds several, and otherwise none. */
  instances?: string[];
}

/** "layout" is the file that holds job and layout, and that `openFile` reads. */
export type ExportFormat = "json" | "csv" | "svg" | "dxf" | "layout";

/** "plan" is a plan's JSON for any job, and "cuts" the CSV of guillotine cuts. */
export type PlanFormat = ExportFormat | "plan" | "cuts";

export interface SharedLayout<J = Job, S = Solution> {
  job: J;
  solution: S;
}

export interface SharedPlan<J = AnyJob, P = Plan> {
  job: J;
  plan: P;
}
