import type { Answer, Finder, PlanColumns, Tally } from "../columns.js";
import { isAnyBetter, isBetter } from "../plans.js";
import type { Findings, LaneReport, LaneTask } from "../protocol.js";
import type { Engine } from "./engine.js";
import { toCore } from "./job-texts.js";

/** Messages are read between slices. */
const SLICE_MS = 12;
const REPORT_MS = 100;
/** Verifying and copying a huge plan takes a while: search this many times as long before the next. */
const SEARCH_PER_PLAN = 4;

/** Lets waiting messages in, without the 4 ms that browsers add to nested timers. */
const readMessages = (() => {
  if (typeof setImmediate === "function") return () => new Promise((resolve) => setImmediate(resolve));
  const { port1, port2 } = new MessageChannel();
  return () =>
    new Promise((resolve) => {
      port1.onmessage = resolve;
      port2.postMessage(0);
    });
})();

/** One worker's share of a search. */
export class Lane {
  /** The best of each material that the caller holds. */
  private known?: Tally[];
  /** The best of each material that the lane was handed, and who found that. */
  private readonly handed: { tally: Tally; foundBy?: Finder }[] = [];
  private ending = false;
  private over = false;

  constructor(private readonly engine: Engine) {}

  async search(task: LaneTask, report: (report: LaneReport) => void): Promise<void> {
    const { engine } = this;
    engine.startRun(toCore(task.job), task);
    if (task.from) this.resume(task.from);

    let reportDue = 0;
    let planDue = 0;
    let revisionSeen: number | undefined;
    let reported: Pick<PlanColumns, "shares" | "bounds"> | undefined;
    let heldBack: PlanColumns | undefined;
    for (let slice = 0; ; slice = this.ending ? 0 : SLICE_MS) {
      const { revision, work, finished } = engine.advance(task.work, slice);
      const complete = finished || work >= task.work;
      const end = finished ? "finished" : complete || this.ending ? "stopped" : undefined;
      const now = performance.now();
      let plan: PlanColumns | undefined;
      if (revision !== revisionSeen && (end || now >= planDue)) {
        plan = engine.best();
        this.credit(plan, task, work);
        revisionSeen = revision;
        planDue = now + Math.max(REPORT_MS / 2, (performance.now() - now) * (1 + SEARCH_PER_PLAN));
        heldBack = this.known && !isAnyBetter(plan.tallies, this.known) ? plan : undefined;
        if (heldBack) plan = undefined;
        else this.know(plan.tallies);
      }
      // The last plan of a complete run must not depend on when the others were looked at.
      if (complete) plan ??= heldBack;
      if (plan || end || now >= reportDue) {
        const bounds = engine.bounds();
        const { shares, bounds: before } = plan ?? reported ?? {};
        const hasRisen = shares && before && isAnyBetter(bounds, before);
        if (shares) reported = { shares, bounds };
        report({
          work,
          bounds,
          plan,
          totals: hasRisen ? engine.totalsOfShares(shares, bounds) : undefined,
          end,
        });
        reportDue = now + REPORT_MS;
      }
      if (end) break;
      await readMessages();
    }
    this.over = true;
    engine.endRun();
  }

  learn({ tallies, bounds, plan }: Findings): void {
    if (this.over) return;
    if (plan) this.resume(plan);
    this.engine.learn(tallies, bounds);
    this.know(tallies);
  }

  private resume(answer: Answer): void {
    this.engine.resume(answer);
    const { tallies, shares } = answer as Partial<PlanColumns>;
    if (!shares) return;
    tallies?.forEach((tally, material) => {
      const held = this.handed[material];
      if (!held || isBetter(tally, held.tally))
        this.handed[material] = { tally, foundBy: shares[material]?.foundBy };
    });
  }

  /** A layout is the lane's own only if it beats what the lane was handed. */
  private credit(plan: PlanColumns, { algorithm, seed, lane }: LaneTask, work: number): void {
    const own = algorithm === "rsra" ? { seed, lane, work } : undefined;
    plan.shares.forEach((share, material) => {
      const held = this.handed[material];
      const foundBy = held && !isBetter(plan.tallies[material] as Tally, held.tally) ? held.foundBy : own;
      if (foundBy) share.foundBy = foundBy;
    });
  }

  private know(tallies: Tally[]): void {
    this.known = tallies.map((tally, material) => {
      const known = this.known?.[material];
      return known && isBetter(known, tally) ? known : tally;
    });
  }

  stop(): void {
    this.ending = true;
  }
}
