import type { Answer, JobColumns } from "../columns.js";
import type { PlanFormat, TextFormat, Verdict } from "../types.js";
import { editingCallsOf } from "./editing.js";
import type { Engine } from "./engine.js";
import { fromCore, toCore } from "./job-texts.js";
import { meaningCallsOf } from "./meaning.js";
import { readingCallsOf } from "./reading.js";
import { studyCallsOf } from "./study.js";
import { tracingCallsOf } from "./tracing.js";

/** All that a worker does but search. */
export const callsOf = (engine: Engine) => ({
  prepare: () => {},
  ...readingCallsOf(engine),
  ...editingCallsOf(engine),
  ...meaningCallsOf(engine),
  ...studyCallsOf(engine),
  ...tracingCallsOf(engine),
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
});

export type Calls = ReturnType<typeof callsOf>;
