/** The search's speed in Chromium, as a share of its native speed. */
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import { isDeepStrictEqual } from "node:util";
import { chromium, type Page } from "@playwright/test";
import sirv from "sirv";
import type { AnyJob, Plan } from "../../wasm/src/types.ts";
import { chromiumOptions } from "../browser/support/chromium.ts";
import { present } from "../present.ts";
import { onSheets, panelOrder, randomJob } from "./generate.ts";
import { table } from "./markdown.ts";
import { runPlan, type Task } from "./runners.ts";
import { BenchError, contender } from "./settings.ts";
import type { Workspace } from "./workspace.ts";

const TARGET = { mean: 0.8, least: 0.7 };
const ROUNDS = 3;
const SEED = 1;

/** None of these ends on a proof within seconds. */
export const SPEED_JOBS: Record<string, AnyJob> = {
  "Strip, 80 pieces": randomJob(10_000, 80),
  "Strip, 250 pieces": randomJob(10_000, 250),
  "Strip, 2,000 pieces": randomJob(10_000, 2_000),
  "Guillotine sheets, 5,000 different pieces": onSheets(randomJob(10_000, 5_000), { cuts: "guillotine" }),
  "Guillotine sheets, 5,000 pieces of 50 sizes": panelOrder(5_000, true, { cuts: "guillotine" }),
  "Free sheets, 5,000 different pieces": onSheets(randomJob(10_000, 5_000), { cuts: "free" }),
};

const median = (values: number[]) => present(values.toSorted((a, b) => a - b)[values.length >> 1]);

async function packInChromium(page: Page, job: AnyJob, work: number): Promise<Plan> {
  const input = JSON.stringify([job, { work, seed: SEED, workers: 1 }]);
  return JSON.parse(
    await page.evaluate(`import("./index.js").then(({ pack }) => pack(...${input})).then(JSON.stringify)`),
  );
}

/** The command finds how much work fits the time. Then both do that work by turns, to the same layouts. */
async function measure(workspace: Workspace, page: Page, name: string, job: AnyJob) {
  const file = workspace.saveJob(`speed-${name.replace(/\W+/g, "-")}`, job);
  const packNatively = async (limit: Task["limit"]) =>
    (await runPlan(workspace, { contender: contender("auto"), file, seed: SEED, limit })).plan;
  const { work } = (await packNatively({ seconds: workspace.settings.time })).stats;
  const rounds: { native: number; wasm: number }[] = [];
  while (rounds.length < ROUNDS) {
    const native = await packNatively({ work });
    const wasm = await packInChromium(page, job, work);
    if (!isDeepStrictEqual(native.layouts, wasm.layouts))
      throw new BenchError(
        `Chromium and the command gave different layouts for ${file} with --work ${work}.`,
      );
    rounds.push({ native: native.stats.seconds, wasm: wasm.stats.seconds });
  }
  console.error(`${name}: done`);
  const ratios = rounds.map(({ native, wasm }) => native / wasm);
  const figures = [
    median(rounds.map(({ native }) => native)),
    median(rounds.map(({ wasm }) => wasm)),
    median(ratios),
    Math.min(...ratios),
    Math.max(...ratios),
  ];
  return { ratio: median(ratios), row: [name, work, ...figures.map((figure) => figure.toFixed(2))] };
}

export async function speedSuite(workspace: Workspace): Promise<void> {
  const browser = await chromium.launch(chromiumOptions());
  const files = sirv(fileURLToPath(new URL("../../dist/api", import.meta.url)));
  const server = createServer((request, response) =>
    files(request, response, () => void response.end("<!doctype html>")),
  ).listen(0, "127.0.0.1");
  try {
    await once(server, "listening");
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    const results = [];
    for (const [name, job] of Object.entries(SPEED_JOBS))
      results.push(await measure(workspace, page, name, job));
    const ratios = results.map(({ ratio }) => ratio);
    const mean = ratios.reduce((product, ratio) => product * ratio) ** (1 / ratios.length);
    const least = Math.min(...ratios);
    workspace.publish("speed", [
      `## Speed in Chromium ${browser.version()} as a share of native speed, medians of ${ROUNDS} rounds`,
      table(
        ["job", "work", "native, s", "Chromium, s", "share", "lowest", "highest"],
        results.map(({ row }) => row),
      ),
      `The geometric mean is ${mean.toFixed(2)} and the least share ${least.toFixed(2)}, so the targets of ` +
        `${TARGET.mean} and ${TARGET.least} are ${mean >= TARGET.mean && least >= TARGET.least ? "met" : "not both met"}.`,
    ]);
  } finally {
    await browser.close();
    server.close();
  }
}
