import { readFileSync } from "node:fs";
import { golden, jobFile, textFile } from "./support/jobs.ts";
import type { Packer } from "./support/packer.ts";
import { expect, test } from "./support/test.ts";

/** Half a yoke, with its fold on the left. */
const HALF = {
  ...{ format: "snugpack-job", version: 3, name: "Apron", unit: "mm", width: 700 },
  parts: [
    {
      label: "Yoke",
      angles: [0, 45],
      outline: [
        [
          [0, 0],
          [100, 0],
          [60, 80],
          [0, 80],
        ],
      ],
    },
  ],
};

const NO_DRAWINGS = "outlines, but not drawings";
const svgOf = async (packer: Packer) => (await packer.download("SVG")).bytes.toString();

test("a shape is opened out, given an allowance and mirrored, and all of it is kept but by a link", async ({
  packer,
  page,
  elsewhere,
}) => {
  await packer.visit();
  await expect(packer.name).toHaveValue("Transfer gang sheet");
  await expect(page.getByLabel("Shapes may turn")).toHaveCount(0);
  await packer.choose(jobFile(HALF));
  await expect(page.getByLabel("How row 1 may turn").locator(":checked")).toHaveText("By 0°, 45°");

  await packer.button("Change the shape of row 1").click();
  await packer.dialog.getByLabel("Fold").selectOption("Left edge, 80 mm");
  await packer.button("Open out").click();
  await packer.dialog.getByLabel("Allowance").fill("1 cm");
  await page.keyboard.press("Enter");
  await expect(packer.cell("Height", 1)).toHaveValue("100");
  await packer.button("Add a mirrored copy").click();
  await expect(packer.cell("Label", 2)).toHaveValue("Yoke, mirrored");
  for (const step of ["Undo", "Undo"]) await packer.button(step).click();
  await expect(packer.cell("Width", 1)).toHaveValue("200");
  for (const step of ["Redo", "Redo"]) await packer.button(step).click();
  await page.getByLabel("Shapes may turn").selectOption("End over end");
  await packer.cell("Width", 3).fill("50");
  await packer.enter(packer.cell("Height", 3), "40");
  await packer.solve();
  const { parts } = await packer.job();
  expect(parts.map(({ angles }: { angles?: number[] }) => angles)).toEqual([[0, 180], [0, 180], undefined]);
  const svg = await svgOf(packer);
  expect(svg).toContain("Seam line");

  await packer.saved(({ version, layout }) => version === 4 && layout?.current === true);
  await page.reload();
  await packer.reaches("done");
  expect(await svgOf(packer)).toBe(svg);
  await packer.button("Copy link").click();
  await expect(packer.alert).toContainText("Copied, without the drawings");
  const [link, zip] = [page.url(), await packer.download("Job with pictures")];

  const other = await elsewhere(link);
  await expect(other.page.getByText(NO_DRAWINGS)).toBeVisible();
  expect(await svgOf(other)).not.toContain("Seam line");
  await other.choose(textFile(zip.name, zip.bytes));
  await expect(other.page.getByText("10 mm allowance")).toHaveCount(2);
  expect(await svgOf(other)).toBe(svg);

  // The browser that made the link has the drawings in its saved job.
  const tab = await page.context().newPage();
  await tab.goto(link);
  await expect(tab.getByText("10 mm allowance")).toHaveCount(2);
  await expect(tab.getByText(NO_DRAWINGS)).toHaveCount(0);
});

test("a stored job of version 4, and a .zip with drawings, open with their layouts and their arcs", async ({
  packer,
  page,
  elsewhere,
}) => {
  await packer.fillStorage(golden("storage-v4"));
  await packer.visit();
  await packer.reaches("done");
  const svg = await svgOf(packer);
  expect(svg).toContain("Seam line");
  expect(svg).toMatch(/ d="[^"]*A/);
  await packer.button("Change the shape of row 1").click();
  await packer.button("Take it off").click();
  await page.keyboard.press("Escape");
  await expect(packer.cell("Width", 1)).toHaveValue("130");

  const other = await elsewhere(packer.url);
  await other.choose(
    textFile("pocket.zip", readFileSync(new URL("golden/drawings-v1.zip", import.meta.url))),
  );
  await expect(other.page.getByText("10 mm allowance")).toHaveCount(2);
  expect(await svgOf(other)).toBe(svg);
});
