import type { Answer, JobColumns, PlanColumns } from "../columns.js";
import { SnugpackError } from "../error.js";
import { summed } from "../meaning.js";
import { isAnyBetter, isSummed, type JoinedPlan, joinPlans, withBounds } from "../plans.js";
import type { EngineModule, LaneReport } from "../protocol.js";
import type { PackOptions, PackProgress } from "../types.js";
import { engineModule } from "./module.js";
import { returnThread, takeThread } from "./pool.js";
import { type Settings, settingsOf } from "./settings.js";
import type { Thread } from "./thread.js";

const PROGRESS_MS = 100;
/** How long a stopped worker has for its last report. One that is still inside a step by then is ended. */
const GRACE_MS = { usual: 80, aborted: 40 };
/** Up to this size a plan is cheap enough to hand to the other workers, which then improve on it. */
const MAX_SHARED_PIECES = 2000;
const MAX_TIMER_MS = 2 ** 31 - 1;

type Options = PackOptions<PlanColumns, Answer>;

function progressOf({ summary, stats }: PlanColumns): PackProgress<never> {
  const { cost, lowerBound, sheets, unplaced, length, lengthBound } = summary;
  return {
    cost,
    lowerBound,
    sheets,
    unplaced,
    length,
    lengthBound,
    seconds: stats.seconds,
    work: stats.work,
  };
}

/** Runs a lane in each worker, passes findings between them, and holds the best of each material itself. */
class Search {
  private readonly busy = new Set<Thread>();
  private readonly work = new Map<Thread, number>();
  private readonly lastPlans = new Map<Thread, PlanColumns["layouts"]>();
  private readonly timers: ReturnType<typeof setTimeout>[] = [];
  /** With the highest bounds of all lanes. */
  private best?: JoinedPlan;
  /** The latest `best` that has its totals. */
  private ready?: PlanColumns;
  private isSumming = false;
  /** The lane that has all of `best` already, if any has. */
  private bestFrom?: Thread;
  private shown?: PlanColumns;
  private state: "searching" | "stop-at-first-plan" | "stopping" | "over" = "searching";

  constructor(
    private readonly options: Options,
    private readonly settings: Settings,
    private readonly started: number,
    private readonly outcome: { resolve(plan: PlanColumns): void; reject(error: unknown): void },
  ) {}

  start(job: JobColumns, module: EngineModule, forSolution: boolean): void {
    const { seconds, workers, algorithm, seed, work } = this.settings;
    const { from, signal } = this.options;
    for (let lane = 0; lane < workers; lane++) {
      const thread = takeThread(module);
      this.busy.add(thread);
      thread.listen({
        onMessage: (message) =>
          this.guard(() => {
            if (message.type === "error") throw new SnugpackError(message.error);
            if (message.type === "report") this.receive(thread, message);
          }),
        onDeath: (error) => this.guard(() => this.lose(thread, error)),
      });
      thread.send({ type: "start", job, algorithm, seed, lane, work, from, forSolution });
    }
    this.timers.push(setInterval(() => this.guard(() => this.tick()), PROGRESS_MS));
    const left = (seconds - this.seconds()) * 1000;
    if (left <= MAX_TIMER_MS) this.timers.push(setTimeout(this.stop, Math.max(left, 0)));
    signal?.addEventListener("abort", this.stop);
    if (signal?.aborted) this.stop();
  }

  /** Whatever throws, the caller's callbacks too, rejects the search and leaves no worker running. */
  guard(action: () => void): void {
    try {
      action();
    } catch (error) {
      this.close();
      this.outcome.reject(error);
    }
  }

  private readonly stop = (): void => {
    if (this.state === "stopping" || this.state === "over") return;
    this.state = this.best ? "stopping" : "stop-at-first-plan";
    if (!this.best) return;
    for (const thread of this.busy) thread.send({ type: "stop" });
    const grace = this.options.signal?.aborted ? GRACE_MS.aborted : GRACE_MS.usual;
    this.timers.push(setTimeout(() => this.guard(() => this.finish()), grace));
  };

  private receive(thread: Thread, { work, bounds, plan, totals, end }: LaneReport): void {
    this.work.set(thread, work);
    const before = this.best;
    if (plan) this.take(plan, thread);
    this.best &&= withBounds(this.best, bounds);
    // The lane's own totals serve while the best is its last plan, and no other has a higher bound.
    if (
      totals &&
      this.best &&
      this.best.layouts === this.lastPlans.get(thread) &&
      !isAnyBetter(this.best.bounds, bounds)
    )
      this.best = { ...this.best, ...totals };
    this.sumUp();
    if (end) {
      this.busy.delete(thread);
      returnThread(thread);
    }
    if (this.best !== before) this.tellOthers(thread);
    if (end === "finished" || this.state === "stop-at-first-plan") this.stop();
    if (this.busy.size === 0) this.finish();
    else if (!before) this.tick();
  }

  private take(plan: PlanColumns, thread: Thread): void {
    this.lastPlans.set(thread, plan.layouts);
    // A lone worker's last plan is the one that the command gives for the same seed and work.
    const held = this.best;
    const best =
      held && this.settings.workers > 1 ? joinPlans(held, plan) : withBounds(plan, held?.bounds ?? []);
    this.best = best;
    if (best.layouts !== held?.layouts) this.bestFrom = best.layouts === plan.layouts ? thread : undefined;
  }

  /** Only the core adds up a plan that has materials or bounds from several reports. */
  private sumUp(): void {
    const { best } = this;
    if (best && isSummed(best)) this.ready = best;
    if (!best || best === this.ready || this.isSumming || this.state === "over") return;
    this.isSumming = true;
    const { ready } = this;
    summed(best).then(
      (plan) => {
        this.isSumming = false;
        if (this.ready === ready) this.ready = plan;
        if (this.best === best) this.best = plan;
        this.sumUp();
      },
      // The worker that adds up has died. The next report starts another.
      () => {
        this.isSumming = false;
      },
    );
  }

  private lose(thread: Thread, error: SnugpackError): void {
    this.busy.delete(thread);
    if (this.busy.size === 0 && !this.best) throw error;
    this.options.onWorkerLost?.(error, this.busy.size);
    if (this.busy.size === 0) this.finish();
  }

  private tellOthers(source: Thread | undefined, plan?: PlanColumns): void {
    if (!this.best) return;
    const findings = {
      type: "findings",
      tallies: this.best.tallies,
      bounds: this.best.bounds,
      plan,
    } as const;
    for (const thread of this.busy) if (thread !== source) thread.send(findings);
  }

  private tick(): void {
    if (!this.ready) return;
    const now = this.completed(this.ready);
    // A search that goes on after the cost is proved has that to show.
    const isNewlyProved = now.optimal && !this.shown?.optimal && this.state === "searching";
    const plan = now.layouts !== this.shown?.layouts || isNewlyProved ? now : undefined;
    this.shown = now;
    if (plan && this.state === "searching" && plan.placements.part.length <= MAX_SHARED_PIECES) {
      this.tellOthers(this.bestFrom, plan);
    }
    this.options.onProgress?.({ ...progressOf(now), ...(plan && { plan }) });
  }

  private finish(): void {
    this.close();
    if (!this.best) return;
    const end = (plan: PlanColumns) => {
      this.ready = plan;
      this.tick();
      this.outcome.resolve(this.completed(plan));
    };
    const { best } = this;
    // If the worker that adds up dies, a new one is asked. After that, the last plan shown is all there is.
    summed(best)
      .catch(() => summed(best))
      .catch((error) => this.ready ?? Promise.reject(error))
      .then(end)
      .catch(this.outcome.reject);
  }

  private close(): void {
    this.state = "over";
    for (const timer of this.timers) clearTimeout(timer);
    for (const thread of this.busy) thread.end();
    this.busy.clear();
    this.options.signal?.removeEventListener("abort", this.stop);
  }

  /** A plan, with the work of all lanes. */
  private completed(plan: PlanColumns): PlanColumns {
    const work = [...this.work.values()].reduce((sum, lane) => sum + lane, 0);
    const stats = { ...plan.stats, work, seconds: this.seconds() };
    return { ...plan, stats };
  }

  private seconds(): number {
    return Math.round(performance.now() - this.started) / 1000;
  }
}

/** Searches in workers until a limit, an abort, or a proof that the plan is optimal. */
export async function search(job: JobColumns, options: Options, forSolution = false): Promise<PlanColumns> {
  const started = performance.now();
  const settings = settingsOf(options);
  // Which materials are nested is for the core to say. The nesting module packs rectangles too.
  const mayNest = !forSolution && (job.parts.outline || job.parts.angles || job.angles);
  const [main, nesting] = await Promise.all([engineModule(), mayNest && engineModule("nesting")]);
  const module = nesting || main;
  return new Promise((resolve, reject) => {
    const running = new Search(options, settings, started, { resolve, reject });
    running.guard(() => running.start(job, module, forSolution));
  });
}
