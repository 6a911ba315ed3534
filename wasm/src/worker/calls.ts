import type { Answer, JobColumns, PlanColumns } from "../columns.js";
import type { PlanFormat, SharedPlan, TextFormat, Verdict } from "../types.js";
import type { Engine } from "./engine.js";
import { fromCore, toCore } from "./job-texts.js";
import { meaningCallsOf } from "./meaning.js";
import { readingCallsOf } from "./reading.js";

/** All that a worker does but search. */
export const callsOf = (engine: Engine) => ({
  prepare: () => {},
  ...readingCallsOf(engine),
  ...meaningCallsOf(engine),
  checkJob: (job: JobColumns) => engine.checkJob(toCore(job)),
  exportJob: (job: JobColumns) => engine.exportJob(toCore(job)),
  verify(job: JobColumns, answer: Answer): Verdict {
    const reason = engine.fault(toCore(job), answer);
    return reason ? { valid: false, reason } : { valid: true };
  },
  exportPlan: (job: JobColumns, answer: Answer, format: PlanFormat | TextFormat) =>
    engine.exportPlan(toCore(job), answer, format),
  encodeLink: (job: JobColumns, answer: Answer) => engine.toLink(toCore(job), answer),
  openLink(address: string) {
    const { job, plan } = engine.fromLink(address);
    return { job: fromCore(job), plan };
  },
  carryOver: (from: SharedPlan<JobColumns, PlanColumns>, job: JobColumns) =>
    engine.carryOver(toCore(from.job), from.plan, toCore(job)),
});

export type Calls = ReturnType<typeof callsOf>;
