import assert from "node:assert/strict";
import { textColumn } from "snugpack/unstable";
import { converted } from "../../web/src/job/conversion.ts";
import { BLANK_DRAFT, textsOf, withBlock } from "../../web/src/job/draft.ts";
import { present } from "../present.ts";
import { jobFile, SMALL_JOB, seeded, textFile } from "./support/jobs.ts";
import { expect, test } from "./support/test.ts";

test("a new job takes the first unit that is typed, shows fractions as typed, and sets the next job's unit", async ({
  packer,
  page,
  elsewhere,
}) => {
  await packer.visit();
  await packer.newJob();
  await expect(packer.field("Unit")).toHaveValue("mm");
  await page.keyboard.type('48"');
  await packer.cell("Width", 1).click();
  await packer.paste("23 1/4\t11 7/8\t3\n");
  await packer.totals("1 part · 3 pieces");
  await expect(packer.field("Unit")).toHaveValue("in");
  await expect(packer.field("Strip width")).toHaveValue("48");
  await expect(packer.cell("Height", 1)).toHaveValue("11 7/8");
  await packer.solve();
  expect(await packer.height()).toBe(23.75);
  await expect(packer.result).toContainText("23 3/4 in");

  const phone = await elsewhere(await page.evaluate(() => location.href));
  await expect(phone.result).toContainText("23 3/4 in");

  await packer.enter(packer.cell("Width", 1), "50");
  await expect(packer.cell("Width", 1)).toHaveAccessibleDescription(/usable width of 48 in/);
  await page.reload();
  await packer.newJob();
  await expect(packer.field("Unit")).toHaveValue("in");
});

test("pasted cells give a job with no sizes their unit, and later ones are converted to it", async ({
  packer,
}) => {
  await packer.visit();
  await packer.newJob();
  await packer.cell("Label", 1).click();
  await packer.paste("Lid\t30 cm\t20 cm\nBase\t150 mm\t10\n");
  await packer.totals("2 parts · 2 pieces");
  await expect(packer.field("Unit")).toHaveValue("cm");
  await expect(packer.cell("Width", 2)).toHaveValue("15");
  await packer.enter(packer.field("Strip width"), "1 m");
  await expect(packer.field("Strip width")).toHaveValue("100");
});

test("a single pasted line is a part, unless it is the label of one", async ({ packer }) => {
  await packer.visit();
  await packer.newJob();
  await packer.enter(packer.field("Strip width"), "44 in");
  await packer.cell("Label", 1).click();
  await packer.paste("23 1/4 x 11 7/8");
  await packer.totals("1 part · 1 piece");
  await expect(packer.cell("Width", 1)).toHaveValue("23 1/4");
  await packer.cell("Width", 2).click();
  await packer.paste('(8) 5" squares');
  await packer.totals("2 parts · 9 pieces");
  await expect(packer.cell("Height", 2)).toHaveValue("5");
  await packer.cell("Label", 1).click();
  await packer.paste("2x4 jig");
  await expect(packer.cell("Label", 1)).toHaveValue("2x4 jig");
});

test("changing the unit keeps the numbers and offers to convert them, to few decimals", async ({
  packer,
}) => {
  await packer.visitSolved(jobFile({ ...SMALL_JOB, spacing: 0.254, width: 12.7 }));
  await packer.field("Unit").selectOption("m");
  await packer.field("Unit").selectOption("in");
  await expect(packer.field("Strip width")).toHaveValue("12.7");
  await packer.reaches("done");
  await packer.button("Convert cm → in").click();
  await expect(packer.field("Strip width")).toHaveValue("5");
  await expect(packer.field("Spacing")).toHaveValue("0.1");
  await expect(packer.cell("Width", 1)).toHaveValue("2.3622");
  await packer.solve();
  await expect(packer.result).toContainText("3.2496 in");
  expect((await packer.job()).parts[0].w).toBe(2.36220408);

  await packer.field("Unit").selectOption("mm");
  await packer.button("Convert in → mm").click();
  await expect(packer.cell("Width", 1)).toHaveValue("60");
});

test("inches show as the file writes them, until the user says otherwise", async ({ packer, page }) => {
  const list = (side: string) => textFile("list.csv", `Label,Width (in),Height (in)\nLid,${side},2\n`);
  for (const side of ["3.25", "3 1/4"]) {
    await packer.visit(list(side));
    await packer.dialog.getByLabel("Width of the roll or strip").fill("10");
    await page.keyboard.press("Enter");
    await expect(packer.cell("Width", 1)).toHaveValue(side);
  }
  await packer.button("More options").click();
  await packer.field("Inches as fractions").uncheck();
  await expect(packer.cell("Width", 1)).toHaveValue("3.25");
});

test("a job that fills its roll exactly does so in every unit, also after an edit and on the way back", async ({
  packer,
}) => {
  const parts = [
    { w: 400, h: 500, quantity: 3 },
    { w: 100, h: 100, quantity: 12 },
  ];
  await packer.visit(jobFile({ unit: "mm", width: 1200, parts }));
  await packer.totals("2 parts · 15 pieces");
  await packer.field("Unit").selectOption("in");
  await packer.button("Convert mm → in").click();
  await expect(packer.cell("Width", 1)).toHaveValue("15.748");
  await packer.solveUntil("23.622 in");
  await expect(packer.result).toContainText("optimal");

  await packer.enter(packer.cell("Width", 3), "1200 mm");
  await packer.enter(packer.cell("Height", 3), "1");
  await packer.solveUntil("24.622 in");

  await packer.field("Unit").selectOption("mm");
  await packer.button("Convert in → mm").click();
  await packer.solveUntil("625.4 mm");
  expect(await packer.job()).toMatchObject({ width: 1200, parts: [...parts, { w: 1200, h: 25.4 }] });
});

test("through any three units, a full row still fits, and its sizes come back as they were", () => {
  const units = ["mm", "cm", "m", "pt", "in", "ft", "yd"];
  const below = seeded(3);
  const exact = (text: string) =>
    BigInt(text.replace(/\.(\d*)$|$/, (_, places = "") => places.padEnd(20, "0")));
  for (let trial = 0; trial < 2000; trial++) {
    const [spacing, margin] = [below(50), below(200)];
    const sides = Array.from({ length: 1 + below(6) }, () => 1 + below(30_000));
    const width = sides.reduce((sum, side) => sum + side + spacing, 2 * margin - spacing);
    const scale = present([1, 10, 16, 1000][below(4)]);
    const text = (whole: number) => String(whole / scale);
    const form = { ...BLANK_DRAFT, unit: present(units[below(7)]), width: text(width) };
    const column = textColumn(sides.map(text));
    const first = withBlock({ ...form, spacing: text(spacing), margin: text(margin) }, 0, {
      w: column,
      h: column,
    });
    let draft = first;
    for (const unit of [present(units[below(7)]), present(units[below(7)]), first.unit]) {
      draft = converted({ ...draft, unit }, draft.unit);
      const rest = 2n * exact(draft.margin) + BigInt(sides.length - 1) * exact(draft.spacing);
      const row = textsOf(draft.cells.w).reduce((sum, side) => sum + exact(side), rest);
      const share = Number(exact(draft.width) - row) / Number(row);
      assert.ok(share >= 0 && share < 1e-6, `trial ${trial}: ${share}`);
    }
    assert.deepEqual(draft, { ...first, margins: undefined });
  }
});

test("a size in another unit than the plain numbers says so, and can give them its unit", async ({
  packer,
  page,
}) => {
  await packer.visit();
  await packer.newJob();
  await packer.enter(packer.field("Strip width"), "42");
  await packer.enter(packer.cell("Width", 1), '4 1/2"');
  await expect(page.getByText("Plain numbers count as mm")).toBeVisible();
  await packer.cell("Height", 1).fill("9");
  await packer.cell("Label", 2).click();
  await packer.paste('(8) 5" squares');
  await packer.totals("2 parts · 9 pieces");
  await packer.button("They are inches too").click();
  await packer.solve();
  const parts = [
    { w: 4.5, h: 9 },
    { w: 5, h: 5 },
  ];
  expect(await packer.job()).toMatchObject({ unit: "in", width: 42, parts });
});
