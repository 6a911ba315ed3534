/** What a release wrote of a job with pictures. It must open in every later one: add files, and never change one. */
import { readFileSync } from "node:fs";
import { unzipSync } from "fflate";
import { golden, textFile } from "./support/jobs.ts";
import type { Packer } from "./support/packer.ts";
import { askPillow } from "./support/pictures.ts";
import { expect, test } from "./support/test.ts";

const goldenFile = (name: string) => textFile(name, readFileSync(new URL(`golden/${name}`, import.meta.url)));

async function isWhole(packer: Packer): Promise<void> {
  await packer.totals("5 parts · 6 pieces");
  await expect(packer.page.locator(".thumbnail img")).toHaveCount(5);
  await expect(packer.name).toHaveValue("Gang sheet");
  await expect(packer.page.getByLabel("Trim transparent borders")).not.toBeChecked();
  await packer.reaches("done");
  const print = textFile("print.png", (await packer.download("Print-ready PNG")).bytes);
  const script = `tell(difference(upright("print.png"), upright("pictures-v1.png")))`;
  expect(askPillow(script, [print, goldenFile("pictures-v1.png")])).toBe(0);
}

test("a .zip of version 1 opens whole, and prints as it did", async ({ packer }) => {
  await packer.visit(goldenFile("pictures-v1.zip"));
  await isWhole(packer);
});

test("a link with bare names of pictures takes them, and prints as it did", async ({
  packer,
  page,
  host,
}) => {
  await page.goto(host.url + golden("pictures-link").fragment);
  await packer.totals("5 parts · 6 pieces");
  const entries = Object.entries(unzipSync(goldenFile("pictures-v1.zip").buffer));
  await packer.choose(
    entries.flatMap(([path, bytes]) => (path.startsWith("pictures/") ? textFile(path.slice(9), bytes) : [])),
  );
  await isWhole(packer);
});
