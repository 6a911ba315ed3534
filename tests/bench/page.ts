/**
 * Measures how the built page keeps up with large jobs, in one run of the installed Chromium.
 * Usage: npx tsx tests/bench/page.ts [SMALL_FILE LARGE_FILE]
 */

import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Browser, chromium, type Page } from "@playwright/test";
import { chromiumOptions } from "../browser/support/chromium.ts";
import { startHost } from "../browser/support/host.ts";
import { hardFile, oddSizes } from "../browser/support/jobs.ts";
import { lobedShapes } from "../browser/support/outlines.ts";
import { Packer } from "../browser/support/packer.ts";
import { differentSheets } from "../browser/support/plans.ts";
import { present } from "../present.ts";
import { reportClaim } from "./page-claims.ts";

const TARGET = { frameRatio: 2, outlineFrameRatio: 1.1, taskMilliseconds: 100, stopMilliseconds: 200 };
const PAN_STEPS = 240;
const STOPS = 5;
const SHEETS = [2, 2000];
const OUTLINES = 2000;
const TABLE_ROWS = 100_000;

// Strings, because tsx adds helpers to functions that the page does not have.
const WATCH_TASKS = `window.longTasks = [];
  new PerformanceObserver((list) => longTasks.push(...list.getEntries().map((task) => task.duration)))
    .observe({ type: "longtask" });`;
const WATCH_FRAMES = `window.frameTimes = [];
  requestAnimationFrame(function frame(time) { frameTimes.push(time); requestAnimationFrame(frame); });`;
/** zdf16 ends on a proof within seconds, so this presses Solve again until it is time to press Stop. */
const KEEP_SOLVING = `{
  const result = document.querySelector("[data-testid=result]");
  const press = (name) => [...document.querySelectorAll("button")].find((b) => b.textContent === name).click();
  let stopped, began;
  const act = () => {
    const { state, height } = result.dataset;
    if (state === "done" && began) {
      observer.disconnect();
      stopped(performance.now() - began);
    } else if (state === "done") press("Solve");
    else if (stopped && !began && height) {
      began = performance.now();
      press("Stop");
    }
  };
  const observer = new MutationObserver(act);
  observer.observe(result, { attributes: true });
  window.timeStop = () => new Promise((resolve) => { stopped = resolve; act(); });
}`;

const folder = mkdtempSync(join(tmpdir(), "snugpack-page-"));

/** Playwright would decode a buffer on the page's main thread, in a task that is not the page's own. */
function onDisk({ name, buffer }: ReturnType<typeof hardFile>): string {
  writeFileSync(join(folder, name), buffer);
  return join(folder, name);
}

const quantile = (values: number[], share: number) =>
  present(values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))]);

/** Since the last call. Chromium reports only tasks of more than 50 ms. */
async function longestTask(page: Page): Promise<number> {
  await page.waitForTimeout(200);
  return Math.max(0, ...(await page.evaluate<number[]>("longTasks.splice(0)")));
}

async function openPage(browser: Browser, url: string): Promise<Packer> {
  const page = await browser.newPage({
    viewport: { width: 1440, height: 900 },
    permissions: ["clipboard-write"],
  });
  await page.addInitScript(WATCH_TASKS);
  const packer = new Packer(page, url);
  await packer.visit();
  await page.locator("[data-state=done]").waitFor();
  await longestTask(page);
  return packer;
}

/** By CSS, since Playwright finds roles and labels on the main thread, in a task that is not the page's own. */
async function startSearch({ page }: Packer): Promise<void> {
  await page.locator(".search-buttons input").fill("600");
  await page.locator(".search-buttons .primary").click();
  await page.evaluate(KEEP_SOLVING);
  await page.locator("[data-state=solving][data-height]").waitFor();
}

/** Drags in circles, fitted and then zoomed in, and gives the lengths of the frames. */
async function pan({ page, canvas }: Packer): Promise<number[]> {
  const { x, y, width, height } = present(await canvas.boundingBox());
  await page.evaluate(WATCH_FRAMES);
  for (const zoomKeys of [[], ["+", "+", "+"]]) {
    for (const key of zoomKeys) await canvas.press(key);
    await page.mouse.move(x + width / 2 + 200, y + height / 2);
    await page.mouse.down();
    for (let step = 0; step < PAN_STEPS; step++) {
      await page.mouse.move(
        x + width / 2 + 200 * Math.cos(step / 15),
        y + height / 2 + 150 * Math.sin(step / 15),
      );
    }
    await page.mouse.up();
  }
  const times = await page.evaluate<number[]>("frameTimes");
  return times.slice(1).map((time, frame) => time - present(times[frame]));
}

/** Gives the function that tells the milliseconds of processor time that the main thread has had since. */
async function watchProcessor({ page }: Packer) {
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  async function used(): Promise<number> {
    const { metrics } = await session.send("Performance.getMetrics");
    return 1000 * present(metrics.find(({ name }) => name === "ThreadTime")).value;
  }
  const before = await used();
  return async () => (await used()) - before;
}

async function measureJob(packer: Packer, file: string) {
  await packer.choose(file);
  await startSearch(packer);
  const opening = await longestTask(packer.page);
  const processorTime = await watchProcessor(packer);
  const frames = await pan(packer);
  const processor = (await processorTime()) / frames.length;
  const panning = await longestTask(packer.page);
  const stops: number[] = [];
  for (let stop = 0; stop < STOPS; stop++) {
    if (stop > 0) await startSearch(packer);
    await packer.page.waitForTimeout(1000);
    stops.push(await packer.page.evaluate("timeStop()"));
  }
  const stopping = await longestTask(packer.page);
  await packer.page.close();
  const task = Math.max(opening, panning, stopping);
  return {
    median: quantile(frames, 0.5),
    slow: quantile(frames, 0.95),
    processor,
    opening,
    panning,
    stopping,
    task,
    stop: Math.max(...stops),
  };
}

/** A finished plan of sheets that all differ, so that each is drawn. */
async function measurePlan(packer: Packer, sheets: number) {
  await packer.choose(onDisk(differentSheets(sheets)));
  await packer.page.locator(`[data-state=done][data-sheets="${sheets}"]`).waitFor();
  const opening = await longestTask(packer.page);
  const frames = await pan(packer);
  const panning = await longestTask(packer.page);
  await packer.page.close();
  return { median: quantile(frames, 0.5), slow: quantile(frames, 0.95), opening, panning };
}

async function measureTable(packer: Packer): Promise<Record<string, number>> {
  const { page } = packer;
  const shows = (pieces: number) =>
    page.locator(".totals", { hasText: `${pieces.toLocaleString("en")} pieces` }).waitFor();
  const steps = {
    open: () => packer.choose(onDisk(hardFile(TABLE_ROWS))).then(() => shows(TABLE_ROWS)),
    type: () =>
      packer
        .cell("Quantity", 2)
        .pressSequentially("000", { delay: 100 })
        .then(() => page.waitForTimeout(500)),
    scroll: async () => {
      await packer.cell("Width", 1).hover();
      for (let turn = 0; turn < 60; turn++) await page.mouse.wheel(0, 20_000);
    },
    paste: async () => {
      await page.keyboard.press("Control+ArrowUp");
      await packer.cell("Width", 1).click();
      await packer.paste(
        oddSizes(TABLE_ROWS)
          .map(([w, h]) => `${h}\t${w}\t2`)
          .join("\n"),
      );
      await shows(2 * TABLE_ROWS);
    },
    undo: () => page.keyboard.press("Control+Z").then(() => page.waitForTimeout(500)),
  };
  const tasks: Record<string, number> = {};
  for (const [name, step] of Object.entries(steps)) {
    await step();
    tasks[name] = await longestTask(page);
  }
  return tasks;
}

const ms = (value: number) => `${value.toFixed(1)} ms`;
const taskText = (value: number) => (value > 0 ? ms(value) : "≤ 50 ms");
const row = (...cells: string[]) => console.log(`| ${cells.join(" | ")} |`);

const zdf16 = fileURLToPath(new URL("../../../shared/bench/ZDF/zdf16.txt", import.meta.url));
const [small = onDisk(hardFile(100)), large = existsSync(zdf16) ? zdf16 : onDisk(hardFile(75_000, 60_013))] =
  process.argv.slice(2);
const host = await startHost();
const browser = await chromium.launch(chromiumOptions());
try {
  console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0]?.model}\n`);
  row(
    "job",
    "median frame",
    "95th percentile",
    "longest task: opening",
    "panning",
    "stopping",
    "slowest Stop",
    "main thread for a frame",
  );
  row(...Array(8).fill("---"));
  const jobs = [];
  for (const file of [small, large, onDisk(lobedShapes(OUTLINES))]) {
    const job = await measureJob(await openPage(browser, host.url), file);
    const tasks = [job.opening, job.panning, job.stopping].map(taskText);
    row(basename(file), ms(job.median), ms(job.slow), ...tasks, ms(job.stop), ms(job.processor));
    jobs.push(job);
  }
  const plans = [];
  for (const sheets of SHEETS) {
    const plan = await measurePlan(await openPage(browser, host.url), sheets);
    const tasks = [plan.opening, plan.panning].map(taskText);
    row(`a plan of ${sheets} sheets`, ms(plan.median), ms(plan.slow), ...tasks, "", "", "");
    plans.push(plan);
  }
  const table = await measureTable(await openPage(browser, host.url));
  const tableTasks = Object.entries(table).map(([step, task]) => `${step} ${taskText(task)}`);
  console.log(`\nLongest task with ${TABLE_ROWS} rows: ${tableTasks.join(", ")}\n`);

  const ratio = present(jobs[1]).median / present(jobs[0]).median;
  const longest = Math.max(
    ...jobs.map(({ task }) => task),
    ...plans.flatMap(({ opening, panning }) => [opening, panning]),
    ...Object.values(table),
  );
  reportClaim(
    `the median frame is ${ratio.toFixed(2)} times the small job's, at most ${TARGET.frameRatio}`,
    ratio <= TARGET.frameRatio,
  );
  const outlineRatio = present(jobs[2]).median / present(jobs[0]).median;
  reportClaim(
    `the median frame with ${OUTLINES} outlines is ${outlineRatio.toFixed(2)} times the small job's, at most ${TARGET.outlineFrameRatio}`,
    outlineRatio <= TARGET.outlineFrameRatio,
  );
  const planRatio = present(plans[1]).median / present(plans[0]).median;
  reportClaim(
    `the median frame with ${SHEETS[1]} sheets is ${planRatio.toFixed(2)} times that with ${SHEETS[0]}, at most ${TARGET.frameRatio}`,
    planRatio <= TARGET.frameRatio,
  );
  reportClaim(`no task over ${TARGET.taskMilliseconds} ms`, longest <= TARGET.taskMilliseconds);
  reportClaim(
    `Stop within ${TARGET.stopMilliseconds} ms`,
    jobs.every(({ stop }) => stop <= TARGET.stopMilliseconds),
  );
} finally {
  rmSync(folder, { recursive: true });
  await browser.close();
  host.close();
}
