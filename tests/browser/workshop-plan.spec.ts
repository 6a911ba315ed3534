/** How a plan with banding, owned stock, bars and too little stock is shown, on the page and in the PDF. */
import { jobFile } from "./support/jobs.ts";
import { DOORS_AND_SHELVES } from "./support/plans.ts";
import { pagesOf } from "./support/poppler.ts";
import { expect, test } from "./support/test.ts";

const SAWN = { format: "snugpack-job", version: 3, unit: "mm", spacing: 3, cuts: "guillotine" };

const CUPBOARD = {
  ...SAWN,
  name: "Cupboard",
  banding: [{ name: "Oak 1 mm", thickness: 1 }],
  stock: [
    { w: 1220, h: 2440, cost: 52 },
    { w: 500, h: 400, quantity: 1, owned: true, material: "Oak" },
    { w: 45, h: 6500, cost: 9, material: "Pine" },
  ],
  parts: [
    {
      label: "Door",
      w: 600,
      h: 1200,
      quantity: 4,
      material: "Oak",
      edges: { left: "Oak 1 mm", top: "Oak 1 mm" },
    },
    { label: "Shelf", w: 480, h: 380, material: "Oak" },
    { label: "Rail", w: 45, h: 2000, quantity: 5, material: "Pine" },
  ],
};

test("banding is to buy and owned stock is not, and bars are listed as bars", async ({ packer, page }) => {
  await packer.visit(jobFile(CUPBOARD));
  await packer.solveUntil("2 sheets and 2 bars in 2 materials, the cheapest possible");
  await expect(page.getByRole("region", { name: "What to buy" }).getByRole("row")).toHaveText([
    "To buy",
    /1 sheet\s*Oak 1220 × 2440 mm\s*52/,
    /2 bars\s*Pine 6500 mm\s*18/,
    /7.2 m\s*Oak 1 mm edge banding/,
    "From the rack",
    /1 sheet\s*Oak 500 × 400 mm$/,
  ]);

  await packer.setDownloadChoices({ "Labels for the pieces": true });
  const pdf = pagesOf((await packer.download("PDF")).bytes).join();
  expect(pdf).toMatch(/#1 Door 599 × 1199 mm 600 × 1200 mm Oak 1 mm/);
  expect(pdf).toMatch(/#3 Rail 2000 mm/);
  expect(pdf.match(/Cut 599 × 1199 mm/g)).toHaveLength(4);
  expect(pdf.match(/Finished 600 × 1200 mm/g)).toHaveLength(4);
});

test("pieces with no place get a sheet of their size and material", async ({ packer, page }) => {
  const stock = [{ w: 500, h: 500, quantity: 1, material: "Oak" }];
  const parts = [{ w: 400, h: 300, quantity: 3, material: "Oak" }];
  await packer.visitSolved(jobFile({ ...SAWN, margin: 10, stock, parts }));
  await expect(page.getByRole("region", { name: "Pieces with no place" })).toContainText(
    "Each piece of Oak fits a sheet of 420 × 320 mm.",
  );
  await packer.button("Add this size").click();
  await expect(packer.sheet("Width", 2)).toHaveValue("420");
  await packer.solveUntil("3 sheets of Oak");
});

test("a sheet of 48 × 96 is whole on one page, though some of its pieces are small", async ({ packer }) => {
  const parts = [
    { w: 23, h: 30, quantity: 4 },
    { w: 0.75, h: 20, quantity: 2 },
  ];
  await packer.visitSolved(
    jobFile({ ...SAWN, unit: "in", spacing: 0.125, stock: [{ w: 48, h: 96 }], parts }),
  );
  const pages = pagesOf((await packer.download("PDF")).bytes);
  expect(pages.join()).not.toMatch(/Layout, from/);
  expect(pages[1]?.match(/23 × 30(?! in)/g)).toHaveLength(4);
});

test("a step names its material and sheet, and another tab goes on where the cuts were closed", async ({
  packer,
  page,
}) => {
  await packer.visit(DOORS_AND_SHELVES);
  await expect(packer.name).toHaveValue("Hall cupboard");
  await packer.button("Step through the cuts").click();
  await expect(page.getByRole("region", { name: "Cuts" })).toContainText("Birch 18 · sheets 1 to 2 of 3");
  for (const name of ["Next cut", "Next cut", "Next sheet", "Next cut"]) await packer.button(name).click();
  const place = /Birch 18 · sheet 3 of 3\s*Cut 1 of 2/;
  await expect(page.getByRole("region", { name: "Cuts" })).toHaveText(place);
  await page.keyboard.press("Escape");
  await packer.saved(({ layout }) => Boolean(layout));

  const tab = await packer.newTab();
  await tab.button("Step through the cuts").click();
  await expect(tab.page.getByRole("region", { name: "Cuts" })).toHaveText(place);
});

test("a sheet's last step offers to mark it as cut, and the steps then pass it by", async ({
  packer,
  page,
}) => {
  await packer.visit(DOORS_AND_SHELVES);
  await expect(packer.name).toHaveValue("Hall cupboard");
  await packer.button("Step through the cuts").click();
  const cuts = page.getByRole("region", { name: "Cuts" });
  const mark = cuts.getByRole("button", { name: "Mark as cut" });
  for (const marked of [2, 3]) {
    await expect(cuts).toContainText("Before the first cut");
    await expect(cuts.getByRole("button", { name: "Back" })).toHaveAttribute("aria-disabled", "true");
    await expect(mark).toHaveCount(0);
    await packer.button("Next cut").click();
    await packer.button("Next cut").click();
    await mark.click();
    await expect(page.getByLabel("Layout shown").getByRole("option", { name: /Cut · / })).toHaveCount(marked);
  }
  await expect(cuts).toHaveCount(0);
});
