/**
 * The forms in which jobs are stored. Later releases must go on reading them. A record of a form that is not
 * known here is left alone.
 */

import type { Ranked } from "snugpack/unstable";
import { BLANK_DRAFT, blankColumn, byField, type Cells, type Draft } from "../job/draft.ts";
import { withHiddenMaterialSpelt } from "../job/materials.ts";
import type { Trace } from "../plan/trace.ts";
import type { SavedVersion } from "./versions.ts";

export const STORAGE_VERSION = 2;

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
  if (stored.version > STORAGE_VERSION) throw new Error("It was saved by a newer version of snugpack.");
  const found: Partial<Cells> = stored.draft.cells;
  const cells = byField((field) => found[field] ?? blankColumn(stored.draft.cells.w.ends.length));
  const traces = stored.traces.map((trace) => ({
    ...trace,
    points: trace.points.map((point) =>
      "height" in point ? { seconds: point.seconds, value: point.height } : point,
    ),
  }));
  return { ...stored, draft: withHiddenMaterialSpelt({ ...BLANK_DRAFT, ...stored.draft, cells }), traces };
}
