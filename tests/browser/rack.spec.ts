import { readFile } from "node:fs/promises";
import { expectAccessible } from "./support/access.ts";
import { jobFile, textFile } from "./support/jobs.ts";
import type { Packer } from "./support/packer.ts";
import { expect, test } from "./support/test.ts";

const job = (name: string, h: number, ...others: object[]) =>
  jobFile({
    ...{ name, unit: "cm", cuts: "guillotine", stock: [{ w: 100, h: 200, cost: 40 }] },
    parts: [{ w: 100, h, material: "Oak" }, ...others],
  });

async function expectOnRack(packer: Packer, ...heights: string[]): Promise<void> {
  await packer.pick("Add sheets", "The rack");
  const fields = packer.dialog.getByLabel(/^Height of offcut/);
  await expect
    .poll(() => fields.evaluateAll((all: HTMLInputElement[]) => all.map(({ value }) => value)))
    .toEqual(heights);
  await packer.button("Done").click();
}

async function mark(packer: Packer): Promise<void> {
  await packer.button("Mark as cut").click();
  await expect(packer.button("Undo the cut")).toBeVisible();
}

test("a cut puts its leftover on the rack once, from any tab or link, and can be undone", async ({
  packer,
  page,
}) => {
  await packer.visitSolved(job("Bench", 60));
  await expect(page).toHaveURL(/#./);
  const link = page.url();
  await mark(packer);
  await expectOnRack(packer, "140");

  await packer.sheet("Price", 1).fill("45");
  await packer.solve();
  await page.reload();
  await expect(packer.button("Undo the cut")).toBeVisible();
  const other = await packer.newTab();
  await other.page.goto(link);
  await mark(other);
  await expectOnRack(other, "140");
  await other.button("This is another sheet").click();
  await expectOnRack(other, "140", "140");

  await packer.button("Undo the cut").click();
  await expect(packer.button("Mark as cut")).toBeVisible();
  await expectOnRack(other, "140");
});

test("an offcut serves its own material, and once it is cut up no other job plans on it", async ({
  packer,
}) => {
  await packer.visitSolved(job("Bench", 60));
  await mark(packer);
  const other = await packer.newTab();
  await other.choose(job("Stool", 90, { w: 100, h: 100, material: "Ash" }));
  await other.totals("2 parts · 2 pieces");
  await other.pick("Add sheets", "100 × 140 cm");
  await other.solve();
  await expect(other.result).toHaveAttribute("data-cost", "40");

  await packer.choose(job("Shelf", 120));
  await expect(packer.name).toHaveValue("Shelf");
  await packer.pick("Add sheets", "100 × 140 cm");
  await packer.solve();
  await expect(packer.result).toHaveAttribute("data-cost", "0");
  await mark(packer);
  await expectOnRack(packer, "20");

  await other.button("Next layout").click();
  await other.button("Mark as cut").click();
  await expect(other.alert).toContainText(["1 offcut of this job has left", "has been cut up"]);
  await other.solve();
  await expect(other.result).toHaveAttribute("data-cost", "80");
});

test("the rack is edited on its own, and travels as a file", async ({ packer, page, elsewhere }) => {
  await packer.visit(job("Bench", 60));
  await packer.totals("1 part · 1 piece");
  await packer.pick("Add sheets", "The rack");
  await packer.field("Width of a new offcut").fill("1 m");
  await packer.field("Height of a new offcut").fill("tall");
  await page.keyboard.press("Enter");
  await expect(packer.dialog).toContainText("“tall” is not a size");
  await packer.field("Height of a new offcut").fill("70");
  await page.keyboard.press("Enter");
  await packer.enter(packer.field("Height of offcut 1"), "75");
  await packer.button("Throw away 100 × 75 cm").click();
  await packer.dialog.getByRole("button", { name: "Undo" }).click();
  await expect(packer.field("Height of offcut 1")).toHaveValue("75");
  await expectAccessible(page);
  const [saved] = await Promise.all([page.waitForEvent("download"), packer.button("Save to a file").click()]);
  const file = textFile("rack.json", await readFile(await saved.path()));

  const other = await elsewhere(packer.url);
  await other.choose(job("Bench", 60));
  await other.totals("1 part · 1 piece");
  await other.solve();
  await other.pick("Add sheets", "The rack");
  for (const added of ["1 offcut", "0 offcuts"]) {
    await other.dialog.locator("input[type=file]").setInputFiles(file);
    await expect(other.dialog).toContainText(`added ${added}`);
  }
  await other.button("Done").click();
  // It names no material, and so serves the job's only one.
  await other.pick("Add sheets", "100 × 75 cm");
  await other.solve();
  await expect(other.result).toHaveAttribute("data-cost", "0");
});
