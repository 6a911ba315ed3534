/**
 * Measures the memory and the time that the built page takes to write a print-ready PNG, for a 22 in roll at
 * 300 dpi and at a tenth of its length, in one run of the installed Chromium. It needs Linux, Pillow and two
 * idle cores: reading the browser's memory keeps a third of one busy.
 * Usage: npx tsx tests/bench/pictures.ts [INCHES]     (240 by default; a multiple of 120)
 */

import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { chromiumOptions } from "../browser/support/chromium.ts";
import { startHost } from "../browser/support/host.ts";
import { Packer } from "../browser/support/packer.ts";
import { pillow } from "../browser/support/pictures.ts";
import { reportClaim } from "./page-claims.ts";

const TARGET = { megabytes: 1000, timeRatio: 12 };
const SAMPLE_MILLISECONDS = 100;
const TICKS_PER_SECOND = 100;
/** Two pictures side by side, with their spacing, take this many inches of the roll. */
const ROW_INCHES = 12;
const PICTURES = 8;

// Grain makes them as hard to compress as photographs, so that the file is as large as a real one.
const ARTWORK = `
size = (3150, 3525)
oval = Image.radial_gradient("L").resize(size, Image.BILINEAR).point(lambda grey: max(0, min(255, 8 * (184 - grey))))
for number in range(${PICTURES}):
    image = ImageChops.add(noise(9, 9, "RGB").resize(size, Image.BICUBIC), noise(*size, "RGB").point(lambda grey: grey >> 6))
    image.putalpha(oval)
    image.save(f"{number}.png", dpi=(300, 300), compress_level=1)`;

/** Half of the pieces are at their own resolution, and the others are scaled. */
function jobOf(inches: number) {
  const rows = inches / ROW_INCHES;
  const parts = Array.from({ length: 2 * rows }, (_, piece) => ({
    picture: `${piece % PICTURES}.png`,
    w: piece % 2 === 0 ? 10.5 : 10.48,
    h: 11.75,
  }));
  const margin = { left: 0.25, right: 0.25, bottom: 0.125, top: 0.125 };
  return { version: 2, name: `${inches} in`, unit: "in", width: 22, spacing: 0.25, margin, parts };
}

/** Sums a figure from one of the files that Linux keeps on each of the browser's processes. */
function sumOverBrowser(profile: string, file: string, figureIn: (text: string) => number): number {
  let sum = 0;
  for (const process of readdirSync("/proc").filter((name) => /^\d+$/.test(name))) {
    try {
      if (!readFileSync(`/proc/${process}/cmdline`, "utf8").includes(profile)) continue;
      sum += figureIn(readFileSync(`/proc/${process}/${file}`, "utf8"));
    } catch {
      // It has ended meanwhile.
    }
  }
  return sum;
}

/** Pages that the processes share are split between them, and so count once. */
const megabytesOf = (profile: string) =>
  sumOverBrowser(
    profile,
    "smaps_rollup",
    (text) => (Number(/^Pss: +(\d+)/m.exec(text)?.[1] ?? 0) * 1024) / 1e6,
  );

/** Where this grows less than the time does, the machine was busy. The fields are utime and stime of proc(5). */
const cpuSecondsOf = (profile: string) =>
  sumOverBrowser(profile, "stat", (text) => {
    const [user, system] = text.slice(text.lastIndexOf(")")).split(" ").slice(12);
    return (Number(user) + Number(system)) / TICKS_PER_SECOND;
  });

async function measure(inches: number, folder: string, url: string) {
  // A profile on disk, as users have: a private window keeps in memory what this one spools.
  const profile = join(folder, `profile-${inches}`);
  const context = await chromium.launchPersistentContext(profile, chromiumOptions());
  try {
    context.setDefaultTimeout(0);
    const packer = new Packer(await context.newPage(), url);
    const job = jobOf(inches);
    writeFileSync(join(folder, "job.json"), JSON.stringify(job));
    const files = ["job.json", ...new Set(job.parts.map(({ picture }) => picture))];
    await packer.visit();
    await packer.page.locator("input[type=file]").setInputFiles(files.map((name) => join(folder, name)));
    await packer.page.getByText("300 dpi").first().waitFor();
    await packer.setTime(1);
    await packer.button("Solve").click();
    await packer.page.locator("[data-testid=result][data-state=done]").waitFor();

    await packer.openMenu("Download");
    const before = megabytesOf(profile);
    let peak = before;
    const sampling = setInterval(() => (peak = Math.max(peak, megabytesOf(profile))), SAMPLE_MILLISECONDS);
    const [start, cpuAtStart] = [performance.now(), cpuSecondsOf(profile)];
    const [download] = await Promise.all([
      packer.page.waitForEvent("download"),
      packer.button(/^Print-ready PNG/).click(),
    ]);
    const path = await download.path().finally(() => clearInterval(sampling));
    const seconds = (performance.now() - start) / 1000;
    const cpu = cpuSecondsOf(profile) - cpuAtStart;
    const script = `
Image.MAX_IMAGE_PIXELS = None
sheet = Image.open(${JSON.stringify(path)})
print(*sheet.size, sep=" x ", end="")
sheet.verify()`;
    return { pixels: pillow(script).printed, file: statSync(path).size / 1e6, seconds, cpu, before, peak };
  } finally {
    await context.close();
  }
}

const longest = Number(process.argv[2] ?? 240);
if (!(longest > 0 && longest % (10 * ROW_INCHES) === 0)) throw new Error("The length is a multiple of 120.");
const folder = mkdtempSync(join(tmpdir(), "snugpack-pictures-"));
const host = await startHost();
try {
  for (const { name, buffer } of pillow(ARTWORK).made) writeFileSync(join(folder, name), buffer);
  console.log(`${cpus().length} × ${cpus()[0]?.model}\n`);
  console.log("| length | pixels | file | time | CPU time | browser before | browser at its peak |");
  console.log("| --- | --- | --- | --- | --- | --- | --- |");
  const report = async (inches: number) => {
    const run = await measure(inches, folder, host.url);
    const [file, before, peak] = [run.file, run.before, run.peak].map((size) => `${size.toFixed(0)} MB`);
    console.log(
      `| ${inches} in | ${run.pixels} | ${file} | ${run.seconds.toFixed(1)} s | ${run.cpu.toFixed(1)} s | ${before} | ${peak} |`,
    );
    return run;
  };
  const [short, long] = [await report(longest / 10), await report(longest)];
  const ratio = long.seconds / short.seconds;
  console.log();
  reportClaim(`the whole browser stays under ${TARGET.megabytes} MB`, long.peak < TARGET.megabytes);
  reportClaim(
    `ten times the length takes ${ratio.toFixed(1)} times as long, at most ${TARGET.timeRatio}`,
    ratio <= TARGET.timeRatio,
  );
} finally {
  rmSync(folder, { recursive: true });
  host.close();
}
