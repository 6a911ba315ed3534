import createEngine from "snugpack-engine";
import createNestingEngine from "snugpack-nesting";
import type { Answer, MaterialBound, PlanColumns, Tally } from "../columns.js";
import { type ErrorDetails, SnugpackError } from "../error.js";
import type { EngineModule } from "../protocol.js";
import type { SharedPlan } from "../types.js";
import type { EditingEngine } from "./editing.js";
import type { CoreJob } from "./job-texts.js";
import type { MeaningEngine } from "./meaning.js";
import type { ReadingEngine } from "./reading.js";
import type { StudyEngine } from "./study.js";
import type { TracingEngine } from "./tracing.js";

/** The functions of bindings.cpp and run_bindings.cpp. The nesting module has only the latter. */
export interface Engine extends EditingEngine, MeaningEngine, ReadingEngine, StudyEngine, TracingEngine {
  checkJob(job: CoreJob): void;
  exportJob(job: CoreJob): Uint8Array<ArrayBuffer>;
  /** Empty for a valid answer. */
  fault(job: CoreJob, answer: Answer): string;
  exportPlan(job: CoreJob, answer: Answer, format: string): Uint8Array<ArrayBuffer>;
  toLink(job: CoreJob, answer: Answer): string;
  fromLink(address: string): SharedPlan<CoreJob, PlanColumns>;
  startRun(
    job: CoreJob,
    options: { algorithm: string; seed: number; lane: number; forSolution: boolean },
  ): void;
  resume(answer: Answer): void;
  learn(tallies: Tally[], bounds: MaterialBound[]): void;
  /** `revision` changes whenever `best` does. */
  advance(totalWork: number, milliseconds: number): { revision: number; work: number; finished: boolean };
  bounds(): MaterialBound[];
  best(): PlanColumns;
  endRun(): void;
}

type Binding = (...args: unknown[]) => { value?: unknown; error?: ErrorDetails };

export async function loadEngine({ file, code }: EngineModule): Promise<Engine> {
  const create = file === "nesting" ? createNestingEngine : createEngine;
  const bindings = await new Promise<object>((resolve, reject) => {
    create({
      instantiateWasm(imports, receive) {
        WebAssembly.instantiate(code, imports).then(receive).catch(reject);
        return {};
      },
    }).then(resolve, reject);
  });
  const throwing =
    (binding: Binding) =>
    (...args: unknown[]) => {
      const { value, error } = binding(...args);
      if (error) throw new SnugpackError(error);
      return value;
    };
  const functions = Object.entries(bindings).filter(([, value]) => typeof value === "function");
  return Object.fromEntries(
    functions.map(([name, binding]) => [name, throwing(binding)]),
  ) as object as Engine;
}
