import { expectAccessible } from "./support/access.ts";
import { jobFile, SMALL_JOB, textFile } from "./support/jobs.ts";
import type { Packer } from "./support/packer.ts";
import { expect, test } from "./support/test.ts";

const chooseSheets = (packer: Packer) => packer.page.getByRole("radio", { name: "Sheets" }).check();

/** Uses every key of version 2. */
const WHOLE_JOB = {
  ...{ format: "snugpack-job", version: 2, name: "Bench", unit: "mm", spacing: 3, rotate: true },
  margin: { left: 10, right: 5, bottom: 2, top: 1 },
  ...{ cuts: "guillotine", stages: 3, firstCut: "along" },
  stock: [
    { w: 600, h: 1200, quantity: 4, cost: 52.5, label: "Half sheet", material: "Oak" },
    { w: 900, cost: 0.01, material: "Felt" },
  ],
  parts: [
    { w: 400, h: 1100, quantity: 2, label: "Seat", rotate: false, material: "Oak" },
    { w: 380, h: 500, quantity: 2, label: "Pad", material: "Felt" },
  ],
};

test("the first screen has a strip, parts and Solve, and nothing of the workshop", async ({
  packer,
  page,
}) => {
  await packer.visit();
  await packer.newJob();
  const fields = page.locator(".job-form").locator("input[type=text], select");
  await expect(fields).toHaveCount(["Job name", "Strip width", "Unit", "Spacing", "Margin"].length);
  await expect(page.getByRole("columnheader")).toHaveText(["Label", "Width", "Height", "Qty", "Turn"]);
});

test("a woodworker types sheets, a kerf and parts in two materials", async ({ packer, page }) => {
  await packer.visit();
  await packer.newJob();
  await chooseSheets(packer);
  await packer.pick("Add sheets", "48 × 96 in");
  await expect(packer.field("Unit")).toHaveValue("in");
  await expect(packer.sheet("Quantity", 1)).toBeFocused();
  await packer.enter(packer.sheet("Price", 1), "$60");
  await packer.enter(packer.sheet("Material", 1), "Birch");
  await packer.field("Cutting").selectOption({ label: "Straight through (saw, guillotine)" });
  await packer.enter(packer.field("Kerf"), "1/8");
  await expect(page.getByLabel("Stages")).toHaveCount(0);
  await packer.cell("Label", 1).click();
  await packer.paste("Side\t24\t60\t2\nBack\t30\t30\t1\n");
  await packer.totals("2 parts · 3 pieces");
  await expect(packer.cell("Material", 1)).toHaveCount(0);

  await packer.pick("Add sheets", "60 × 60 in");
  await packer.enter(packer.sheet("Material", 2), "Ply");
  await packer.enter(packer.cell("Material", 2), "Pine");
  await packer.button("Solve").click();
  await expect(packer.sheet("Price", 2)).toBeFocused();
  await expect(packer.sheet("Price", 2)).toHaveAccessibleDescription(/every sheet a price/);
  await packer.enter(packer.sheet("Price", 2), "20,50");
  await packer.button("Solve").click();
  await expect(packer.cell("Material", 2)).toHaveAccessibleDescription(/no sheet of “Pine”/);
  await packer.enter(packer.cell("Material", 2), "Ply");
  await packer.solve();
  // With the kerf, two sides of 24 do not fit across 48.
  await expect(packer.result).toHaveAttribute("data-sheets", "3");
  await expect(packer.result).toHaveAttribute("data-cost", "140.5");
  expect(await packer.job()).toMatchObject({
    ...{ version: 2, cuts: "guillotine", spacing: 0.125 },
    parts: [{ material: "Birch" }, { material: "Ply" }],
  });
});

test("cells pasted into the table of sheets are sheets, not parts", async ({ packer }) => {
  await packer.visit();
  await packer.newJob();
  await chooseSheets(packer);
  await packer.sheet("Width", 1).click();
  await packer.paste("122 x 244 cm");
  await expect(packer.sheet("Height", 1)).toHaveValue("244");
  await expect(packer.field("Unit")).toHaveValue("cm");
  await packer.paste("1 m\t200\t3\t12,50 €\tOak\n600 mm\t90\t\t7\tAsh\n");
  await expect(packer.sheet("Width", 2)).toHaveValue("60");
  await expect(packer.sheet("Price", 1)).toHaveValue("12.50");
  await expect(packer.sheet("Material", 2)).toHaveValue("Ash");
  await packer.totals("0 parts · 0 pieces");
});

test("a job of version 2 comes out as it went in: from its file, its plan, its link and a reload", async ({
  packer,
  page,
  elsewhere,
}) => {
  await packer.visitSolved(jobFile(WHOLE_JOB));
  const cost = String(await packer.result.getAttribute("data-cost"));
  const expectWhole = async (shown: Packer) => {
    await expect(shown.result).toHaveAttribute("data-cost", cost);
    await expect(shown.sheet("Height", 2)).toHaveValue("roll");
    // An edit and its undoing send the job through the form.
    await shown.cell("Quantity", 1).fill("02");
    await shown.solve(0.01);
    expect(await shown.job()).toEqual(WHOLE_JOB);
  };
  const other = await elsewhere(await page.evaluate(() => location.href));
  await expectWhole(other);
  const { name, bytes } = await packer.download("Job and");
  await other.choose(textFile(name, bytes));
  await expectWhole(other);
  await packer.visit();
  await expectWhole(packer);
});

test("stages, the first cut and margins by side are folded away, and reach the job", async ({ packer }) => {
  await packer.visit(jobFile({ ...SMALL_JOB, width: 12 }));
  await packer.totals("2 parts · 3 pieces");
  await packer.button("More options").click();
  await packer.field("Cutting").selectOption("guillotine");
  await packer.field("Stages").selectOption("2");
  await packer.field("First cut").selectOption("along");
  await packer.field("Margins by side").check();
  await packer.enter(packer.field("Left margin"), "12");
  await expect(packer.field("Left margin")).toHaveAccessibleDescription(/no room/);
  await packer.enter(packer.field("Left margin"), "2");
  await packer.enter(packer.field("Top margin"), "5 mm");
  await packer.button("More options").click();
  await expect(packer.field("Cutting, at most 2 stages, first along")).toHaveValue("guillotine");
  await packer.solve(2);
  expect(await packer.height()).toBe(8.5);
  expect(await packer.job()).toMatchObject({ stages: 2, firstCut: "along", margin: { left: 2, top: 0.5 } });
});

test("a roll with a greatest length becomes sheets, and is a roll again from its link", async ({
  packer,
  page,
  elsewhere,
}) => {
  await packer.visit(jobFile({ unit: "in", width: 22, parts: [{ w: 11, h: 10, quantity: 10 }] }));
  await packer.totals("1 part · 10 pieces");
  await packer.button("More options").click();
  await packer.enter(packer.field("Greatest length"), "9");
  await expect(packer.cell("Width", 1)).toHaveAccessibleDescription(/usable 22 × 9 in/);
  await packer.enter(packer.field("Greatest length"), "20");
  await packer.solve(2);
  await expect(packer.result).toHaveAttribute("data-sheets", "3");
  await expect(packer.result).toContainText(/Last length\s*10 in/);
  const other = await elsewhere(await page.evaluate(() => location.href));
  await expect(other.field("Greatest length")).toHaveValue("20");
  await expect(other.field("Strip width")).toHaveValue("22");
});

test.describe("dark, on a phone", () => {
  test.use({ colorScheme: "dark", viewport: { width: 360, height: 740 }, hasTouch: true });
  test("axe finds nothing in the workshop's form, menu and dialog, and Solve shows the result", async ({
    packer,
    page,
  }) => {
    await packer.visit(jobFile(WHOLE_JOB));
    await packer.totals("2 parts · 4 pieces");
    await packer.button("More options").click();
    await packer.field("Unit").selectOption("cm");
    await packer.button("Add sheets").click();
    await expectAccessible(page);
    await page.keyboard.press("Escape");
    await packer.cell("Label", 2).click();
    await packer.solve();
    await expect(packer.result).toBeInViewport();
    await packer.pick("Add sheets", "The rack");
    await expectAccessible(page);
  });
});
