/** Saves the open job as it changes. */

import { effect, signal, untracked } from "@preact/signals";
import { isEmptyJob, sameProblem } from "../job/columns.ts";
import { type Draft, rowCount } from "../job/draft.ts";
import { layoutFiles, makeLayoutFile, savedTallies } from "../open-job/layout-files.ts";
import {
  arrival,
  draft,
  identity,
  type OpenJob,
  type Result,
  result,
  traces,
  unreadLayout,
} from "../open-job/open-job.ts";
import { headline } from "../plan/summary.ts";
import { isSearching } from "../search/search.ts";
import { pause } from "../shared/pause.ts";
import { type SavedLayout, STORAGE_VERSION, type Summary } from "../storage/job-records.ts";
import { forget, prune, writeSaved } from "../storage/jobs.ts";
import { branch, changed, type Version } from "../storage/versions.ts";

/** How long a better layout waits to be saved during a search, at the least and for each piece. */
const SEARCH_WAIT = { milliseconds: 1000, perPiece: 0.1 };
const PRUNE_WAIT_MILLISECONDS = 500;

/** The version of the job on screen. */
export const savedVersion = signal<Version | undefined>(undefined);

/** Saves one job from when it came to the screen, and until its last change is written. */
class Saver {
  /** The latest result that has a file. An edit is saved at once, and waits for no file. */
  private filed?: Result;
  private written: { draft: Draft; file?: SavedLayout["file"] };
  private writing?: Promise<void>;
  private filing = Promise.resolve();
  private isDirty = false;
  private isFileDue = false;
  /** When another job took its place. A layout that is written later must not make it the latest job again. */
  leftAt?: number;

  constructor(
    public version: Version,
    private state: OpenJob,
  ) {
    this.written = { draft: state.draft, file: this.layout()?.file };
  }

  take(state: OpenJob, searching: boolean): void {
    const hasChanged = state.draft !== this.state.draft || !searching;
    this.state = state;
    if (hasChanged) this.queueWrite();
    if (!searching) this.file();
    else if (!this.isFileDue) {
      this.isFileDue = true;
      const pieces = state.result?.plan.placements.part.length ?? 0;
      pause(SEARCH_WAIT.milliseconds + SEARCH_WAIT.perPiece * pieces).then(() => {
        this.isFileDue = false;
        this.file();
      });
    }
  }

  /** Starts a write without waiting for the one before, as the page may be about to close. */
  flush(): void {
    if (this.isDirty) this.write();
  }

  async finish(): Promise<void> {
    await this.file();
    await this.writing;
  }

  private file(): Promise<void> {
    this.filing = this.filing.then(async () => {
      const { result } = this.state;
      if (!result || layoutFiles.has(result.plan)) return;
      await makeLayoutFile(result);
      if (layoutFiles.has(result.plan)) this.filed = result;
      this.queueWrite();
    });
    return this.filing;
  }

  private layout(): SavedLayout | undefined {
    const { draft, result, unread } = this.state;
    if (!result || layoutFiles.has(result.plan)) this.filed = result;
    const file = this.filed && layoutFiles.get(this.filed.plan);
    if (!this.filed || !file) {
      return (
        unread &&
        (sameProblem(unread.draft, draft) ? unread.layout : { file: unread.layout.file, current: false })
      );
    }
    const { job, plan, draft: solved } = this.filed;
    if (!solved || !sameProblem(solved, draft)) return { file, current: false };
    return {
      file,
      current: true,
      // Whole, since a tab of the second release compares their figures and knows no rank.
      tallies: savedTallies.get(plan) ?? plan.tallies,
      headline: headline({ ...job, unit: draft.unit }, plan, draft),
    };
  }

  queueWrite(): void {
    this.isDirty = true;
    this.writing ??= (async () => {
      // A long table takes a while to hand over, so the edit is drawn first.
      await pause();
      while (this.isDirty) await this.write();
      this.writing = undefined;
      pruneSoon();
    })();
  }

  private async write(): Promise<void> {
    this.isDirty = false;
    const { identity, draft, traces, unread } = this.state;
    if (identity.origin !== "own" && rowCount(draft.cells) === 0) return;
    const layout = this.layout();
    // A new layout goes beside one that could not be read, in a version that does not supersede it.
    if (unread && this.written.file === unread.layout.file && layout?.file !== this.written.file)
      this.version = branch();
    if (draft !== this.written.draft) this.version = changed(this.version, "draft");
    else if (layout?.file !== this.written.file) this.version = changed(this.version, "layout");
    this.written = { draft, file: layout?.file };
    if (this === saver) savedVersion.value = this.version;

    const common = { version: STORAGE_VERSION, ...identity };
    const summary = {
      ...common,
      ...this.version,
      name: draft.name,
      rows: rowCount(draft.cells),
      ...(isEmptyJob(draft) && { isEmpty: true as const }),
      ...(draft.cells.drawing.text && { hasDrawings: true as const }),
      savedAt: this.leftAt ?? Date.now(),
    };
    await writeSaved(
      layout ? { ...summary, layout: { tallies: layout.tallies, headline: layout.headline } } : summary,
      { ...common, draft, traces, ...(layout && { layout }) },
    );
  }
}

let saver: Saver | undefined;
let earlierSavers: Promise<unknown> = Promise.resolve();
let pruning: ReturnType<typeof setTimeout> | undefined;

function pruneSoon(): void {
  clearTimeout(pruning);
  pruning = setTimeout(() => prune(savedVersion.value?.key ?? ""), PRUNE_WAIT_MILLISECONDS);
}

/** Resolves when all changes so far have been written, or have failed to be. */
export async function saveNow(): Promise<void> {
  await Promise.all([earlierSavers, saver?.finish()]);
}

/** The deleted version may have superseded the one on screen, which is therefore written again. */
export async function deleteSaved(listed: Summary): Promise<void> {
  await forget(listed);
  saver?.queueWrite();
}

function handOver(next: Saver): void {
  // The next job may be written within this very millisecond.
  if (saver) saver.leftAt = Date.now() - 1;
  saver?.flush();
  earlierSavers = saveNow();
  saver = next;
  savedVersion.value = next.version;
}

export function saveChanges(): void {
  let followed: typeof arrival.value;
  effect(() => {
    const arrived = arrival.value;
    if (arrived && arrived !== followed)
      untracked(() => handOver(new Saver(arrived.version, arrived.openJob)));
    followed = arrived;
    const state: OpenJob = {
      identity: identity.value,
      draft: draft.value,
      result: result.value,
      unread: unreadLayout.value,
      traces: untracked(() => traces.value),
    };
    const searching = isSearching.value;
    untracked(() => saver?.take(state, searching));
  });
  const beforeClosing = () => {
    saver?.flush();
    saveNow();
  };
  document.addEventListener("visibilitychange", beforeClosing);
  addEventListener("pagehide", beforeClosing);
}
