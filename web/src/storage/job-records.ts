/**
 * The forms in which jobs are stored. Later releases must go on reading them. A record of a form that is not
 * known here is left alone.
 */

import type { Ranked } from "snugpack/unstable";
import { productOf } from "../job/decimals.ts";
import {
  BLANK_DRAFT,
  blankColumn,
  byField,
  type Cells,
  type Draft,
  ENDLESS,
  type StockRow,
  textsOf,
} from "../job/draft.ts";
import { withHiddenMaterialSpelt } from "../job/materials.ts";
import { BLANK_SHEET, isBlankSheet } from "../job/stock.ts";
import type { Trace } from "../plan/trace.ts";
import type { SavedVersion } from "./versions.ts";

/** Of a summary, and of a job that the second release can hold. */
export const STORAGE_VERSION = 2;
/** Of other jobs. A release that does not know a version lists the job, and says that a newer one saved it. */
const WORKSHOP_VERSION = 3;
const SHAPES_VERSION = 4;

export interface Identity {
  id: string;
  /** A job is the user's own once they have pasted it, answered for it or edited it. */
  origin: "example" | "opened" | "own";
}

/** Under the key `summary:KEY`. */
export interface Summary extends Identity, SavedVersion {
  version: number;
  name: string;
  rows: number;
  /** Absent unless the job has no name, no sheets and nothing in its rows. */
  isEmpty?: true;
  /** Absent unless rows name drawings. */
  hasDrawings?: true;
  layout?: Pick<SavedLayout, "tallies" | "headline">;
}

export interface SavedLayout {
  /** The file of job and plan. Its names and labels may be older than the draft's. */
  file: Uint8Array | Blob;
  /** False if the draft has since become another problem. The next two are then absent. */
  current: boolean;
  /** Those of earlier releases have no rank, and so never make another layout needless. */
  tallies?: Ranked[];
  headline?: string;
}

/** Under the key `job:KEY`. */
export interface SavedJob extends Identity {
  version: number;
  draft: Draft;
  traces: Trace[];
  layout?: SavedLayout;
}

/** Version 1 has one record for each job, which every tab of its release overwrites. */
type FirstSummary = Omit<Summary, "key" | "changes" | "revision" | "layout">;

interface FirstJob extends Omit<SavedJob, "traces"> {
  traces: (Omit<Trace, "points"> & { points: { seconds: number; height: number }[] })[];
}

export function readSummary(stored: unknown): Summary | undefined {
  const summary = stored as Partial<Summary> | null;
  if (summary?.version === STORAGE_VERSION && summary.changes) return stored as Summary;
  if (summary?.version !== 1) return undefined;
  // Nothing tells what such a record was made from, so each writing of it counts as a job's first version.
  const revision = `${summary.id}@${summary.savedAt}`;
  const first = stored as FirstSummary;
  return { ...first, key: first.id, changes: { [revision]: 1 }, revision };
}

export function readJob(stored: SavedJob | FirstJob): SavedJob {
  if (stored.version > SHAPES_VERSION) throw new Error("It was saved by a newer version of snugpack.");
  const found: Partial<Cells> = stored.draft.cells;
  const cells = byField((field) => found[field] ?? blankColumn(stored.draft.cells.w.ends.length));
  const traces = stored.traces.map((trace) => ({
    ...trace,
    points: trace.points.map((point) =>
      "height" in point ? { seconds: point.seconds, value: point.height } : point,
    ),
  }));
  const draft = withHiddenMaterialSpelt({ ...BLANK_DRAFT, ...stored.draft, cells });
  return { ...stored, draft: stored.version < WORKSHOP_VERSION ? withOffcutsOwned(draft) : draft, traces };
}

/** The second release knew an offcut by its label. The core migrates the job in its layout's file by the same rule. */
function withOffcutsOwned(draft: Draft): Draft {
  const stock = draft.stock.filter((row) => !isBlankSheet(row));
  const isOffcut = ({ label, h, quantity, cost }: StockRow) =>
    label === "Offcut" && h !== ENDLESS && quantity !== "" && Number(cost) === 0;
  // Once owned, it would no longer keep the sheets that name no material from its own.
  const keepsOthersOut = ({ material }: StockRow) =>
    material !== "" &&
    stock.some((row) => !row.material) &&
    !stock.some((row) => row.material === material && !isOffcut(row));
  const migrated = (row: StockRow) =>
    isOffcut(row) && !keepsOthersOut(row) && (row.cost || productOf(row.w, row.h))
      ? { ...row, owned: true, ...(!row.cost && { countsArea: true }) }
      : row;
  return { ...draft, stock: draft.stock.map(migrated) };
}

/** The job in the earliest form that holds it. */
export function storedForm(job: SavedJob): SavedJob {
  const { drawings, ...draft } = job.draft;
  const { roll, stock, prefer, minOffcut, banding } = draft;
  const { outline, angles, drawing, ...cells } = draft.cells;
  const hasAngledPins = [roll, ...stock].some((row) => row?.pinned?.some((pin) => pin.angle !== undefined));
  const isForPrint = draft.rollPrice?.amount || Object.values(draft.finishing ?? {}).some(Boolean);
  if (outline.text || angles.text || drawing.text || draft.angles || hasAngledPins || isForPrint) {
    const named = new Set(textsOf(drawing));
    const inUse = new Map([...(drawings ?? [])].filter(([name]) => named.has(name)));
    return { ...job, version: SHAPES_VERSION, draft: { ...draft, drawings: inUse } };
  }
  const { edges, run, ...earlierCells } = cells;
  const hasLaterStock = stock.some((row) => Object.keys(row).some((key) => !(key in BLANK_SHEET)));
  const isLater = hasLaterStock || roll || prefer || minOffcut || banding?.length || edges.text || run.text;
  return isLater
    ? { ...job, version: WORKSHOP_VERSION, draft: { ...draft, cells: cells as Cells } }
    : { ...job, version: STORAGE_VERSION, draft: { ...draft, cells: earlierCells as Cells } };
}
