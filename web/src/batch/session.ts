/** A batch that this tab has open: how its instances read, and what has been found for them. */
import { batch, computed, effect, type Signal, signal } from "@preact/signals";
import {
  type Algorithm,
  type BatchMeans,
  type BatchResults,
  type BatchRow,
  type RunFigures,
  type StudyRuns,
  tabulate,
  usualWorkers,
} from "snugpack/unstable";
import type { Answers, Reading } from "../job/answers.ts";
import { readContent } from "../reading/content.ts";
import { type Kind, kindOf, reasonOf } from "../reading/reading.ts";
import { settings } from "../search/settings.ts";
import {
  type Comparison,
  type Instance,
  isBetterRun,
  optionsFor,
  type Run,
  runKey,
  type Setup,
} from "../storage/batch-records.ts";
import { type Contents, loadAnswers, loadComparison, loadRuns } from "../storage/batches.ts";
import { recall, remember } from "../storage/preferences.ts";

/** How an instance reads under the set-up. */
export interface Status {
  pieces?: number;
  notes?: string[];
  fault?: string;
  /** Set if an answer would mend the fault. */
  question?: Kind;
}

export const statusOf = (reading: Promise<Reading>): Promise<Status> =>
  reading.then(
    ({ job, notes }) => ({ pieces: job.parts.quantity.reduce((sum, pieces) => sum + pieces, 0), notes }),
    (error) => ({ fault: reasonOf(error), question: kindOf(error) }),
  );

export interface Row {
  instance: number;
  algorithm: Algorithm;
  seed: number;
  key: string;
}

export type Choice = Algorithm | "both";

export const MOST_RUNS = 100;

/** Statuses are shown in lots, since each showing lays out the whole table again. */
const SHOW_EVERY_MILLISECONDS = 300;

export class Session {
  readonly id: string;
  readonly instances: Instance[];
  readonly setup: Signal<Setup>;
  readonly choice: Signal<Choice>;
  /** Of each algorithm on each instance. Their seeds count up from the set-up's. */
  readonly runsEach: Signal<number>;
  readonly comparison = signal<Comparison | undefined>(undefined);
  /** In place of the table over the seeds, where there is one. */
  readonly showsEachRun = signal(false);
  readonly runs = signal(new Map<string, Run>());
  readonly answers = signal(new Map<number, Answers>());
  /** Of each instance. Absent while it is being read. */
  readonly statuses: Signal<Status | undefined>[];
  /** Why a search gave nothing, by its run's key. The next Solve all tries it again. */
  readonly failures = signal(new Map<string, string>());
  readonly current = signal<{ key: string; figures?: RunFigures } | undefined>(undefined);
  readonly stopper = signal<AbortController | undefined>(undefined);
  /** The row that was last opened, to which the focus returns. */
  lastOpened?: string;
  /** Resolves when all instances have their status. */
  surveyed = Promise.resolve();

  private readonly blobs: Blob[];
  private surveys = 0;

  /** The rows' figures by their keys, with one bound for each instance, and the means. */
  readonly table = signal({ figures: new Map<string, RunFigures>(), means: [] as BatchMeans[] });
  /** Resolves when `table` is that of the present rows and runs. */
  tabulated = Promise.resolve();

  readonly lacksRsra = computed(() => this.choice.value === "both" && this.setup.value.guillotine);

  readonly algorithms = computed((): Algorithm[] =>
    this.choice.value !== "both" ? [this.choice.value] : this.lacksRsra.value ? ["auto"] : ["auto", "rsra"],
  );

  readonly seeds = computed(() =>
    Array.from({ length: this.runsEach.value }, (_, run) => this.setup.value.seed + run),
  );

  readonly hasStudy = computed(() => this.runsEach.value > 1 || this.comparison.value !== undefined);

  readonly rows = computed((): Row[] =>
    this.instances.flatMap(({ file }, instance) =>
      this.algorithms.value.flatMap((algorithm) =>
        this.seeds.value.map((seed) => ({
          instance,
          algorithm,
          seed,
          key: runKey(instance, algorithm, { ...this.setup.value, seed }, this.answers.value.get(file)),
        })),
      ),
    ),
  );

  /** A new batch comes with the `known` statuses that its files had when they were first read. */
  constructor(
    readonly contents: Contents,
    known: (Status | undefined)[] = [],
  ) {
    this.id = contents.summary.id;
    this.instances = contents.instances;
    this.blobs = contents.files.map(({ bytes }) => new Blob([bytes]));
    this.statuses = this.instances.map((_, index) => signal(known[index]));
    const last = recall(`snugpack:batch:${this.id}`) as
      | { setup?: Setup; choice?: Choice; runsEach?: number }
      | undefined;
    const { seconds, seed } = settings.value;
    this.setup = signal({
      ownSheets: false,
      rotate: false,
      guillotine: false,
      seconds,
      seed,
      ...last?.setup,
    });
    this.choice = signal(last?.choice ?? "auto");
    this.runsEach = signal(last?.runsEach ?? 1);
    this.rememberSetup();
    effect(() => {
      const rows = this.rows.value;
      // The engine answers in order. Where it cannot run, each row's status says so.
      this.tabulated = this.resultsOf(rows).then(
        (results) => {
          const figures = results.rows.flatMap(({ figures }, row) =>
            figures ? [[(rows[row] as Row).key, figures] as const] : [],
          );
          this.table.value = { figures: new Map(figures), means: results.means };
        },
        () => {},
      );
    });
  }

  /** The core's table of these rows. */
  resultsOf(rows: (Row & { figures?: RunFigures })[]): Promise<BatchResults> {
    const { rows: shown, others } = this.batchRows(rows);
    return tabulate(shown, others);
  }

  /** All that the core needs for the table over the seeds. */
  studied(): StudyRuns {
    const [setup, rows] = [this.setup.value, this.rows.value];
    const runs = rows.flatMap(({ key }) => this.runs.value.get(key) ?? []);
    const counts = runs.length > 0 ? new Set(runs.map((run) => run.workers)) : [usualWorkers()];
    const [count, ...others] = counts;
    const workers = setup.workers ?? (others.length === 0 ? count : undefined);
    return {
      ...this.batchRows(rows),
      setup: { ...setup, workers },
      references: this.comparison.value?.references,
    };
  }

  /** The `others`, runs of the same problems with other seeds or times, lend their bounds. */
  batchRows(rows: (Row & { figures?: RunFigures })[]): { rows: BatchRow[]; others: BatchRow[] } {
    const [setup, runs] = [this.setup.value, this.runs.value];
    const shown = rows.map(({ instance, algorithm, seed, key, figures = runs.get(key)?.figures }) => ({
      instance: (this.instances[instance] as Instance).name,
      problem: instance,
      algorithm,
      seed,
      pieces: this.statuses[instance]?.peek()?.pieces,
      figures,
    }));
    const problems = new Set(rows.map(({ instance }) => instance));
    const others = [...runs.values()].flatMap(
      ({ key, algorithm, setup: { seconds, seed, workers }, figures }) => {
        const problem = Number.parseInt(key, 10);
        const answers = this.answers.value.get(this.instances[problem]?.file ?? -1);
        const isSame = key === runKey(problem, algorithm, { ...setup, seconds, seed, workers }, answers);
        return isSame && problems.has(problem) ? { instance: "", problem, algorithm, seed, figures } : [];
      },
    );
    return { rows: shown, others };
  }

  /** Takes in what is stored, which other tabs add to. */
  async refresh(): Promise<void> {
    const [runs, answered, comparison] = await Promise.all([
      loadRuns(this.id),
      loadAnswers(this.id),
      loadComparison(this.id),
    ]);
    this.comparison.value = comparison;
    this.take(runs);
    const before = this.answers.value;
    const changed = new Map(
      answered.filter(([file, answers]) => JSON.stringify(answers) !== JSON.stringify(before.get(file))),
    );
    if (changed.size > 0) this.answers.value = new Map([...before, ...changed]);
    this.survey(({ file }) => changed.has(file));
  }

  take(runs: Run[]): void {
    const all = new Map(this.runs.value);
    for (const run of runs) {
      const held = all.get(run.key);
      if (!held || isBetterRun(run, held)) all.set(run.key, run);
    }
    this.runs.value = all;
  }

  change(change: Partial<Setup>, choice = this.choice.value, runsEach = this.runsEach.value): void {
    const before = this.setup.value;
    batch(() => {
      this.setup.value = { ...before, ...change };
      this.choice.value = choice;
      this.runsEach.value = runsEach;
    });
    this.rememberSetup();
    const problem = ["ownSheets", "rotate", "guillotine"] as const;
    if (problem.some((name) => before[name] !== this.setup.value[name])) this.survey(() => true);
  }

  contentOf = ({ file }: Instance) => this.blobs[file] as Blob;

  async read(index: number): Promise<Reading> {
    const instance = this.instances[index] as Instance;
    const refusal = this.contents.files[instance.file]?.refusal;
    if (refusal) throw new Error(refusal);
    const options = optionsFor(instance, this.setup.value, this.answers.value.get(instance.file));
    return readContent(this.contentOf(instance), options);
  }

  private survey(isStale: (instance: Instance) => boolean): void {
    batch(() => {
      for (const [index, status] of this.statuses.entries()) {
        if (isStale(this.instances[index] as Instance)) status.value = undefined;
      }
    });
    this.surveyed = this.readUnread(++this.surveys);
  }

  /** One by one, so that other calls to the engine get their turn. */
  private async readUnread(survey: number): Promise<void> {
    const unread = [...this.statuses.entries()].filter(([, status]) => !status.peek());
    const lot = new Map<Signal<Status | undefined>, Status>();
    let shownAt = performance.now();
    for (const [index, status] of unread) {
      lot.set(status, await statusOf(this.read(index)));
      if (survey !== this.surveys) return this.surveyed;
      if (status !== unread.at(-1)?.[1] && performance.now() - shownAt < SHOW_EVERY_MILLISECONDS) continue;
      batch(() => {
        for (const [shown, found] of lot) shown.value = found;
      });
      lot.clear();
      shownAt = performance.now();
    }
  }

  private rememberSetup(): void {
    remember(`snugpack:batch:${this.id}`, {
      setup: this.setup.value,
      choice: this.choice.value,
      runsEach: this.runsEach.value,
    });
  }
}
