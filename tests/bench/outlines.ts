/** Outlines: density beside published figures, large jobs, wasm against native, and the validity of mixed jobs. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { AnyJob, Plan } from "../../wasm/src/types.ts";
import { sum } from "./gaps.ts";
import { type Cell, ratio, table } from "./markdown.ts";
import { largeOutlineJob, mixedOutlineJob } from "./outline-jobs.ts";
import { inParallel, runPlan } from "./runners.ts";
import { BenchError, contender } from "./settings.ts";
import type { Workspace } from "./workspace.ts";

const SECONDS: Record<string, number> = { esicup: 20, real: 30 };
const PUBLISHED = ["record", "sparrow", "sparrow_wasm"];
/** Pieces, shapes, and the points of each. */
const LARGE_JOBS = [
  [200, 50, 60],
  [2_000, 50, 60],
  [20_000, 50, 60],
  [30, 30, 500],
  [300, 300, 500],
] as const;
const MIXED_JOBS = 1_000;

const mean = (values: number[]) => sum(values) / values.length;
const piecesOf = (job: AnyJob) => sum(job.parts.map(({ quantity = 1 }) => quantity));
const workFor = (job: AnyJob, millionTicks: number) => ({
  work: Math.ceil((millionTicks * 1e6) / piecesOf(job)),
});

async function coveredBy(job: AnyJob, plan: Plan): Promise<number> {
  const { summaryOf } = await import("snugpack");
  return 100 * (await summaryOf(job, plan)).shareUsed;
}

/** The rows of published.csv that the settings choose, each with its job. */
function instancesOf(workspace: Workspace) {
  const { directory = "", sets, instances, angles } = workspace.settings;
  const file = join(directory, "published.csv");
  if (!existsSync(file))
    throw new BenchError("The suite outlines needs a DIR with published.csv beside its sets.");
  const [header = [], ...rows] = readFileSync(file, "utf8")
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
  return rows
    .filter(
      ([set = "", name = ""]) =>
        (sets.length === 0 || sets.includes(set)) && new RegExp(instances).test(name),
    )
    .map((row) => {
      const [set = "", name = ""] = row;
      const job = JSON.parse(readFileSync(join(directory, set, `${name}.json`), "utf8"));
      if (angles)
        for (const part of job.parts) part.angles = angles === "any" ? angles : angles.split(",").map(Number);
      const published = PUBLISHED.map((column) => Number(row[header.indexOf(column)] || Number.NaN));
      return { set, name, published, job: job as AnyJob, file: workspace.saveJob(name, job) };
    });
}

export async function outlinesSuite(workspace: Workspace): Promise<void> {
  const { seeds, threads, ticks, givenTime, jobs, contenders } = workspace.settings;
  const instances = instancesOf(workspace).map((instance) => ({
    ...instance,
    shares: contenders.map((): number[] => []),
  }));
  const runs = instances.flatMap((instance) =>
    contenders.flatMap((one, column) => seeds.map((seed) => ({ instance, one, column, seed }))),
  );
  await inParallel(runs, jobs, async ({ instance: { set, name, job, file, shares }, one, column, seed }) => {
    const limit = ticks ? workFor(job, ticks) : { seconds: givenTime ?? SECONDS[set] ?? 20 };
    const { plan } = await runPlan(workspace, { contender: one, file, seed, limit, lanes: threads });
    const share = await coveredBy(job, plan);
    shares[column]?.push(share);
    return `${name}, ${one.name}, seed ${seed}: ${share.toFixed(2)}`;
  });
  const cells = (figures: number[]) =>
    figures.map((figure) => (Number.isNaN(figure) ? "" : figure.toFixed(2)));
  const sections = [...new Set(instances.map(({ set }) => set))].flatMap((set) => {
    const ofSet = instances.filter((instance) => instance.set === set);
    const figures = ofSet.map(({ shares, published }) => [...shares.map(mean), ...published]);
    const means = (figures[0] ?? []).map((_, column) =>
      mean(figures.map((row) => row[column] ?? Number.NaN)),
    );
    const rows = ofSet.map(({ name }, row) => [name, ...cells(figures[row] ?? [])]);
    return [
      `## ${set}`,
      table(
        ["instance", ...contenders.map(({ name }) => name), ...PUBLISHED],
        [...rows, ["mean", ...cells(means)]],
      ),
    ];
  });
  workspace.publish("outlines", [
    ...sections,
    "The share of the strip that is covered, in percent. Every plan was verified.",
  ]);
}

/** The same work gives the same plan, so the times compare the runtimes alone. */
export async function outlinesInWasmSuite(workspace: Workspace): Promise<void> {
  const rows: Cell[][] = [];
  await inParallel(instancesOf(workspace), 1, async ({ name, job, file }) => {
    const task = { file, seed: 1, limit: workFor(job, workspace.settings.ticks ?? 50) };
    const native = (await runPlan(workspace, { ...task, contender: contender("auto") })).plan;
    const wasm = (await runPlan(workspace, { ...task, contender: contender("auto", "wasm") })).plan;
    const speed = ratio(native.stats.seconds, wasm.stats.seconds);
    rows.push([
      name,
      native.stats.seconds.toFixed(2),
      wasm.stats.seconds.toFixed(2),
      speed,
      native.cost === wasm.cost ? "yes" : "no",
    ]);
    return `${name}: ${speed}`;
  });
  workspace.publish("outlines-wasm", [
    table(["instance", "native, s", "wasm, s", "speed of wasm", "same cost"], rows),
  ]);
}

export async function largeOutlinesSuite(workspace: Workspace): Promise<void> {
  const rows: Cell[][] = [];
  const cases = [false, true].flatMap((onSheets) => LARGE_JOBS.map((size) => ({ size, onSheets })));
  await inParallel(cases, 1, async ({ size: [pieces, shapes, points], onSheets }) => {
    const job = largeOutlineJob(pieces, shapes, points, onSheets);
    const stock = onSheets ? "sheets" : "strip";
    const task = {
      contender: contender("auto"),
      file: workspace.saveJob(`${stock}-${pieces}-${shapes}`, job),
      seed: 1,
    };
    const first = await runPlan(workspace, { ...task, limit: { work: 1 } });
    const last = await runPlan(workspace, { ...task, limit: { seconds: workspace.settings.time } });
    const shares = [await coveredBy(job, first.plan), await coveredBy(job, last.plan)];
    const memory = ((last.peakKilobytes ?? 0) / 1024).toFixed(0);
    rows.push([
      stock,
      pieces,
      shapes,
      points,
      first.seconds.toFixed(2),
      ...shares.map((share) => share.toFixed(1)),
      memory,
    ]);
    return `${pieces} pieces of ${shapes} shapes on ${stock}`;
  });
  const header = [
    "stock",
    "pieces",
    "shapes",
    "points",
    "first plan, s",
    "covered then",
    "at the end",
    "MiB",
  ];
  workspace.publish("outlines-large", [
    table(header, rows),
    "The first plan's time includes reading, verifying and writing.",
  ]);
}

/** With `--check`, each plan also passes through that checker. */
export async function mixedOutlinesSuite(workspace: Workspace): Promise<void> {
  const seeds = Array.from({ length: workspace.settings.quick ? 50 : MIXED_JOBS }, (_, index) => index + 1);
  await inParallel(seeds, workspace.settings.jobs, async (seed) => {
    const job = mixedOutlineJob(seed);
    const limit = workFor(job, workspace.settings.ticks ?? 0.3);
    await runPlan(workspace, {
      contender: contender("auto"),
      file: workspace.saveJob(`mixed-${seed}`, job),
      seed,
      limit,
    });
    return `job ${seed} is valid`;
  });
  workspace.publish("outlines-mixed", [`The plans of ${seeds.length} jobs that mix all options are valid.`]);
}
