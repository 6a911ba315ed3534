/** Work at the saw on a folder of kitchens, and the jobs of a workshop against their expected figures. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { AnyJob } from "../../wasm/src/types.ts";
import { sum } from "./gaps.ts";
import { type Cell, table } from "./markdown.ts";
import { inParallel, runPlan } from "./runners.ts";
import { BenchError, contender } from "./settings.ts";
import type { Workspace } from "./workspace.ts";

const KITCHEN_SECONDS = 5;
const WORKSHOP_SECONDS = 2;

const jobIn = (file: string): AnyJob => JSON.parse(readFileSync(file, "utf8"));

/** Of a verified plan from one thread. `--ticks` stands for the time of a kitchen. */
async function summarise(workspace: Workspace, name: string, job: AnyJob, seconds: number) {
  const { summaryOf } = await import("snugpack");
  const { seeds, ticks } = workspace.settings;
  const pieces = sum(job.parts.map(({ quantity = 1 }) => quantity));
  const limit = ticks ? { work: Math.ceil((ticks * 1e6 * seconds) / KITCHEN_SECONDS / pieces) } : { seconds };
  const file = workspace.saveJob(name, job);
  const { plan } = await runPlan(workspace, {
    contender: contender("auto"),
    file,
    seed: seeds[0] ?? 1,
    limit,
  });
  const shares = plan.layouts.flatMap(({ w, h, offcuts = [] }) =>
    offcuts.map((offcut) => (offcut.w * offcut.h) / (w * h)),
  );
  return { ...(await summaryOf(job, plan)), offcutShare: Math.max(0, ...shares) };
}

async function kitchenRow(workspace: Workspace, folder: string, prefer: "work" | "offcut"): Promise<Cell[]> {
  const files = readdirSync(folder).filter((file) => file.endsWith(".json"));
  const found: Awaited<ReturnType<typeof summarise>>[] = [];
  await inParallel(files, workspace.settings.jobs, async (file) => {
    const name = `${basename(file, ".json")}-${prefer}`;
    const job: AnyJob = { ...jobIn(join(folder, file)), version: 3, prefer };
    const summary = await summarise(workspace, name, job, KITCHEN_SECONDS);
    found.push(summary);
    return `${name}: ${summary.sheets} sheets, work ${summary.cuts + summary.settings}`;
  });
  const total = (key: "sheets" | "cuts" | "settings" | "offcutShare") => sum(found.map((one) => one[key]));
  const [cuts, settings] = [total("cuts"), total("settings")];
  return [
    prefer,
    files.length,
    total("sheets"),
    cuts,
    settings,
    cuts + settings,
    total("offcutShare").toFixed(2),
  ];
}

/** The first four columns of expected.csv are the job, and the most cost, area of stock and cuts. */
async function workshopRows(workspace: Workspace, folder: string): Promise<Cell[][]> {
  const lines = readFileSync(join(folder, "expected.csv"), "utf8").trim().split(/\r?\n/).slice(1);
  const rows: Cell[][] = [];
  await inParallel([...lines.entries()], workspace.settings.jobs, async ([index, line]) => {
    const [name = "", ...most] = line.split(",", 4);
    const job = jobIn(join(folder, `${name}.json`));
    const { cost, stockArea, cuts, unplaced } = await summarise(workspace, name, job, WORKSHOP_SECONDS);
    const figures = [cost, stockArea, cuts];
    const met = unplaced === 0 && figures.every((figure, at) => !most[at] || figure <= Number(most[at]));
    const cells = figures.map((figure, at) => (most[at] ? `${figure} of ${most[at]}` : figure));
    rows[index] = [name, ...cells, met ? "yes" : "no"];
    return `${name}: ${met ? "met" : "missed"}`;
  });
  return rows;
}

export async function workshopSuite(workspace: Workspace): Promise<void> {
  const { directory = "", ticks } = workspace.settings;
  const [kitchens, jobs] = [join(directory, "kitchens"), join(directory, "jobs-workshop")];
  if (!existsSync(kitchens) || !existsSync(jobs))
    throw new BenchError('The suite workshop needs a DIR with the folders "kitchens" and "jobs-workshop".');
  const byPreference = [
    await kitchenRow(workspace, kitchens, "work"),
    await kitchenRow(workspace, kitchens, "offcut"),
  ];
  const limit = ticks ? `${ticks} million ticks` : `${KITCHEN_SECONDS} s`;
  workspace.publish("workshop", [
    "## Work at the saw",
    table(
      ["prefer", "jobs", "sheets", "cuts", "settings", "work", "largest offcuts, in sheets"],
      byPreference,
    ),
    "## Jobs of a workshop",
    table(["job", "cost", "area of stock", "cuts", "met"], await workshopRows(workspace, jobs)),
    `One thread, ${limit} for a kitchen and ${WORKSHOP_SECONDS}/${KITCHEN_SECONDS} of that for the other jobs. Every plan was verified.`,
  ]);
}
