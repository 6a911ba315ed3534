/**
 * Measures what "Nest by outline" saves on the built page, in one run of the installed Chromium: four of each
 * picture in ../shared/artwork, with a longer side of 3 in, on a 22 in roll with 0.125 in between and leave to turn.
 * Usage: npx tsx tests/bench/artwork.ts [SECONDS] [FILE]     (10 by default; FILE gets the traced job)
 */
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "@playwright/test";
import { chromiumOptions } from "../browser/support/chromium.ts";
import { startHost } from "../browser/support/host.ts";
import { textFile } from "../browser/support/jobs.ts";
import { Packer } from "../browser/support/packer.ts";
import { reportClaim } from "./page-claims.ts";

/** The length as boxes is the shortest known, so that a poor run with boxes does not make the claim easier. */
const TARGET = { boxes: 39.6, saving: 0.2 };
const FOLDER = fileURLToPath(new URL("../../../shared/artwork", import.meta.url));

const [seconds, jobPath] = [Number(process.argv[2] ?? 10), process.argv[3]];
const pictures = readdirSync(FOLDER)
  .filter((name) => name.endsWith(".svg"))
  .map((name) => textFile(name, readFileSync(join(FOLDER, name))));

async function setUp(packer: Packer): Promise<void> {
  await packer.visit();
  await packer.choose(pictures);
  await packer.cell("Width", pictures.length).waitFor();
  await packer.enter(packer.field("Spacing"), "0.125");
  await packer.enter(packer.field("Margin"), "0");
  for (let row = 1; row <= pictures.length; row++) {
    const [width, height] = [packer.cell("Width", row), packer.cell("Height", row)];
    const isWide = Number(await width.inputValue()) >= Number(await height.inputValue());
    await packer.enter(isWide ? width : height, "3");
    await packer.enter(packer.cell("Quantity", row), "4");
  }
}

async function lengthOf(packer: Packer, title: string): Promise<number> {
  await packer.setTime(seconds);
  await packer.button("Solve").click();
  for (const state of ["solving", "done"])
    await packer.page.locator(`[data-testid=result][data-state=${state}]`).waitFor();
  const used = /Material used\s*([\d.]+%)/.exec(await packer.result.innerText())?.[1];
  const length = await packer.height();
  console.log(`| ${title} | ${length.toFixed(2)} in | ${used} |`);
  return length;
}

const [host, browser] = [await startHost(), await chromium.launch(chromiumOptions())];
try {
  const packer = new Packer(await browser.newPage({ viewport: { width: 1400, height: 1800 } }), host.url);
  packer.page.setDefaultTimeout(1000 * (seconds + 60));
  await setUp(packer);
  console.log(`${cpus().length} × ${cpus()[0]?.model}, ${seconds} s each\n`);
  console.log("| laid out | length | artwork |\n| --- | --- | --- |");
  const boxes = Math.min(TARGET.boxes, await lengthOf(packer, "as boxes"));
  await packer.field("Nest by outline").check();
  const nested = await lengthOf(packer, "by outline");
  if (jobPath) writeFileSync(jobPath, (await packer.download("Job alone")).bytes);
  console.log();
  const saving = 1 - nested / boxes;
  reportClaim(
    `nesting is ${(100 * saving).toFixed(1)}% shorter than ${boxes} in, at least ${100 * TARGET.saving}%`,
    saving >= TARGET.saving,
  );
} finally {
  await browser.close();
  host.close();
}
