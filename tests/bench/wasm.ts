/** Under Node: two workers against one, and a worker's memory over a long run. */
import type { AnyJob } from "../../wasm/src/types.ts";
import { onSheets, panelOrder, randomJob } from "./generate.ts";
import { type Cell, ratio, table } from "./markdown.ts";
import { runPlan } from "./runners.ts";
import { contender, stocksOf } from "./settings.ts";
import type { Workspace } from "./workspace.ts";

const MEMORY_SAMPLES = 4;

interface Case {
  name: string;
  job: AnyJob;
}

async function twoWorkers(workspace: Workspace, algorithm: string, { name, job }: Case): Promise<Cell[]> {
  const file = workspace.saveJob(`wasm-${name.replace(/\W+/g, "-")}`, job);
  const rateOf = async (lanes: number) => {
    const limit = { seconds: workspace.settings.time };
    const task = { contender: contender(algorithm, "wasm"), file, seed: 1, limit, lanes };
    const { stats } = (await runPlan(workspace, task)).plan;
    return stats.work / stats.seconds;
  };
  const [one, two] = [await rateOf(1), await rateOf(2)];
  console.error(`${algorithm}, ${name}: done`);
  return [algorithm, name, one.toFixed(0), ratio(two, one)];
}

/** The peak of this whole process above its size at the start, which is more than the worker's own share. */
async function memory(workspace: Workspace, { name, job }: Case, baseline: number): Promise<Cell[]> {
  const seconds = workspace.settings.long;
  const { pack } = await import("snugpack");
  const peaks: number[] = [];
  const start = performance.now();
  const sampler = setInterval(() => {
    const period = Math.min(
      MEMORY_SAMPLES - 1,
      Math.floor(((performance.now() - start) / 1000 / seconds) * MEMORY_SAMPLES),
    );
    peaks[period] = Math.max(peaks[period] ?? 0, process.memoryUsage.rss() - baseline);
  }, 20);
  const signal = AbortSignal.timeout(seconds * 1000);
  await pack(job, { seconds: Number.POSITIVE_INFINITY, workers: 1, signal }).finally(() =>
    clearInterval(sampler),
  );
  const stop = signal.aborted ? `${(performance.now() - start - seconds * 1000).toFixed(0)} ms` : "ended";
  console.error(`memory, ${name}: done`);
  const cell = (peak?: number) => (peak === undefined ? "ended" : `${(peak / 2 ** 20).toFixed(0)} MiB`);
  return [name, ...Array.from({ length: MEMORY_SAMPLES }, (_, period) => cell(peaks[period])), stop];
}

interface Cases {
  memory: Case[];
  speed: [algorithm: string, Case][];
}

function stripCases(): Cases {
  const strip = (pieces: number) => ({ name: `${pieces} pieces`, job: randomJob(10_000, pieces) });
  return {
    memory: [100, 2_000, 100_000].map(strip),
    speed: ["auto", "rsra"].flatMap((algorithm) =>
      [50, 200, 5_000].map((pieces): [string, Case] => [algorithm, strip(pieces)]),
    ),
  };
}

function sheetCases(): Cases {
  const different = (pieces: number, cuts: "free" | "guillotine") => ({
    name: `${pieces} pieces on sheets, ${cuts}`,
    job: onSheets(randomJob(10_000, pieces), { cuts }),
  });
  const order = (pieces: number) => ({
    name: `${pieces} pieces of 50 sizes on sheets, guillotine`,
    job: panelOrder(pieces, true, { cuts: "guillotine" }),
  });
  // An order of few pieces would end on a proof before there is a speed to measure.
  const timed = [different(5_000, "guillotine"), different(5_000, "free"), order(5_000), order(100_000)];
  return {
    memory: [different(100_000, "guillotine"), different(100_000, "free"), order(100_000)],
    speed: timed.map((one) => ["auto", one]),
  };
}

export async function wasmSuite(workspace: Workspace): Promise<void> {
  const baseline = process.memoryUsage.rss();
  const cases = stocksOf(workspace.settings).map((stock) =>
    stock === "strip" ? stripCases() : sheetCases(),
  );
  const peaks: Cell[][] = [];
  for (const one of cases.flatMap((of) => of.memory)) peaks.push(await memory(workspace, one, baseline));
  const speeds: Cell[][] = [];
  for (const [algorithm, one] of cases.flatMap((of) => of.speed))
    speeds.push(await twoWorkers(workspace, algorithm, one));
  workspace.publish("wasm", [
    "## Work a second",
    table(["algorithm", "job", "one worker", "two workers to one"], speeds),
    `## Memory with one worker, in each quarter of ${workspace.settings.long} s, and the wait after Stop`,
    table(["job", "first", "second", "third", "fourth", "Stop"], peaks),
    "Memory is the growth of the whole Node process, with the job, the plan and the worker's JavaScript engine.",
  ]);
}
