/** The benchmark of the paper: every contender on every instance with every seed. */
import { writeFileSync } from "node:fs";
import { instanceName, loadRows, quickSubset, type Row, shareOfTime } from "./instances.ts";
import { plot } from "./plot.ts";
import { type Entrant, headlineAt, report, speedUps } from "./report.ts";
import { Results, type RunKey } from "./results.ts";
import { inParallel, run } from "./runners.ts";
import { BASELINE, type Contender, type Settings } from "./settings.ts";
import type { Workspace } from "./workspace.ts";

/** The runs of one contender on one file. maxrects-packer takes no seed, so it has one. */
function keysOf({ seeds, time }: Settings, contender: Contender, { set }: Row, file: string): RunKey[] {
  const limit = Number((time * shareOfTime(set)).toPrecision(6));
  const key = { contender: contender.name, set, instance: instanceName(file), limit };
  return (contender.algorithm === "maxrects" ? [0] : seeds).map((seed) => ({ ...key, seed }));
}

async function runMissing(workspace: Workspace, rows: Row[], results: Results): Promise<void> {
  const { settings } = workspace;
  const tasks = rows.flatMap((row) =>
    row.files.flatMap((file) =>
      settings.contenders.flatMap((contender) =>
        keysOf(settings, contender, row, file).map((key) => ({ key, contender, file })),
      ),
    ),
  );
  const missing = tasks.filter(({ key }) => !results.get(key));
  const minutes = missing.reduce((total, { key }) => total + key.limit, 0) / 60 / settings.jobs;
  console.error(
    `${missing.length} of ${tasks.length} runs to do; their limits add up to ${minutes.toFixed(1)} minutes.`,
  );
  await inParallel(missing, settings.jobs, async ({ key, contender, file }) => {
    const outcome = await run(workspace, { contender, file, seed: key.seed, limit: { seconds: key.limit } });
    results.add(key, outcome);
    const found = `${outcome.solution?.height ?? "no layout"}${outcome.solution?.optimal ? ", optimal" : ""}`;
    return `${key.set}/${key.instance}, ${key.contender}, seed ${key.seed}: ${found} (${outcome.seconds.toFixed(2)} s)`;
  });
}

export async function paperSuite(workspace: Workspace, directory: string): Promise<void> {
  const { settings } = workspace;
  const chosen = loadRows(directory, settings.sets);
  const rows = settings.quick ? quickSubset(chosen) : chosen;
  const results = new Results(workspace.path("runs.csv"));
  await runMissing(workspace, rows, results);

  const entrants: Entrant[] = settings.contenders.map((contender) => ({
    name: contender.name,
    runsOf: (row) =>
      row.files.map((file) =>
        keysOf(settings, contender, row, file).flatMap((key) => results.get(key) ?? []),
      ),
  }));
  const curves = entrants
    .filter(({ name }) => name !== "maxrects")
    .map((entrant) => ({
      name: entrant.name,
      gapAt: (seconds: number) => headlineAt(rows, entrant, seconds),
    }));
  writeFileSync(workspace.path("gap-against-time.svg"), plot(curves, settings.time));
  const baseline = entrants.find(({ name }) => name === BASELINE);
  workspace.publish("paper", [
    ...report(rows, entrants, settings.at < settings.time ? settings.at : undefined),
    ...(baseline ? speedUps(rows, entrants, baseline, settings.time) : []),
    `One thread, ${settings.time} s an instance (BWMV a fifth of each time), seeds ${settings.seeds.join(", ")}. ` +
      "Every layout was verified. Published figures are over the same rows, from other machines and time limits.",
  ]);
}
