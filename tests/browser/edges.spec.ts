import { expectAccessible } from "./support/access.ts";
import { jobFile } from "./support/jobs.ts";
import type { Packer } from "./support/packer.ts";
import { expect, test } from "./support/test.ts";

const FRONTS = {
  ...{ unit: "mm", cuts: "guillotine", spacing: 3, stock: [{ w: 1220, h: 2440 }] },
  parts: [140, 284, 300].map((h) => ({ w: 596, h })),
};

test("banding is set for many rows and by key, and the cut size shows", async ({ packer, page }) => {
  await packer.visit(jobFile(FRONTS));
  await packer.button("Edges, grain").click();
  await packer.button("Add banding").click();
  await packer.field("Banding 1").fill("Oak");
  await packer.enter(packer.field("Thickness 1"), "2");
  await packer.field("Choose row 1").click();
  await packer.field("Choose row 3").click({ modifiers: ["Shift"] });
  await packer.field("Left edge").selectOption("Oak");
  await packer.button("Choose none").click();
  await packer.field("Choose row 1").focus();
  await page.keyboard.press("ArrowDown");
  await expect(packer.field("Choose row 2")).toBeFocused();
  await page.keyboard.press("t");
  await expect(packer.field("Choose row 2")).toHaveAccessibleDescription("Cut 594 × 282 · Oak left, top");
  await expectAccessible(page);
  await packer.solve();
  const job = await packer.job();
  expect(job.banding).toEqual([{ name: "Oak", thickness: 2 }]);
  const left = { left: "Oak" };
  expect(job.parts.map(({ edges }: { edges: object }) => edges)).toEqual([
    left,
    { ...left, top: "Oak" },
    left,
  ]);

  await packer.button("Remove banding 1").click();
  await expect(packer.field("Choose row 2")).toHaveAccessibleDescription("");
});

test("chosen rows become a grain run, which asks for equal quantities and can be undone", async ({
  packer,
}) => {
  await packer.visit(jobFile(FRONTS));
  await packer.button("Edges, grain").click();
  await packer.button("Choose all").click();
  await packer.field("Choose row 1").click();
  await packer.button("Along").click();
  await packer.enter(packer.cell("Quantity", 3), "2");
  await expect(packer.cell("Quantity", 3)).toHaveAccessibleDescription(/equal quantities/);
  await packer.enter(packer.cell("Quantity", 2), "2");
  await packer.field("Largest offcut").check();
  await packer.button("More options").click();
  await packer.enter(packer.field("Shorter side"), "15 cm");
  await packer.solve();
  expect(await packer.job()).toMatchObject({
    runs: [{ parts: [1, 2] }],
    prefer: "offcut",
    minOffcut: [150, 150],
  });
  await packer.button("No run").click();
  await packer.solve();
  expect((await packer.job()).runs).toBeUndefined();
});

test("letting the job turn leaves a part's grain alone", async ({ packer }) => {
  await packer.visit(
    jobFile({
      width: 10,
      parts: [
        { w: 2, h: 10, rotate: false },
        { w: 3, h: 4 },
      ],
    }),
  );
  await packer.totals("2 parts · 2 pieces");
  await packer.field("Pieces may turn by 90°").click();
  await expect(packer.field("Row 2 may turn")).toBeChecked();
  await expect(packer.field("Row 1 may turn")).not.toBeChecked();
});

async function newSawnJob(packer: Packer): Promise<void> {
  await packer.newJob();
  await packer.page.getByRole("radio", { name: "Sheets" }).check();
  await packer.field("Cutting").selectOption("guillotine");
}

test("the kerf is asked once, and the next job has it and is offered the sheets", async ({
  packer,
  page,
}) => {
  await packer.visit();
  await newSawnJob(packer);
  await packer.button(/^3 mm/).click();
  const sheet = { Width: "1220", Height: "2440", Price: "52" };
  for (const [column, text] of Object.entries(sheet)) await packer.enter(packer.sheet(column, 1), text);
  await expect.poll(() => page.evaluate(() => localStorage.getItem("snugpack:sheets"))).toContain("52");
  await packer.pick("Examples", "Kitchen");
  await packer.name.fill("Not my prices");

  await packer.visit();
  await newSawnJob(packer);
  await expect(packer.field("Kerf")).toHaveValue("3");
  await expect(page.getByText("How wide is your saw")).toHaveCount(0);
  await packer.button("Use these sheets").click();
  await expect(packer.sheet("Price", 1)).toHaveValue("52");
});

test("bars are typed as lengths alone", async ({ packer, page }) => {
  await packer.visit();
  await packer.newJob();
  await packer.button("More options").click();
  await packer.button("Add bars").click();
  await expect(packer.sheet("Height", 1)).toBeFocused();
  await page.keyboard.type("2400");
  await packer.button(/^3 mm/).click();
  await packer.cell("Height", 1).click();
  await packer.paste("1200\t2\n598\t2\n");
  await packer.totals("2 parts · 4 pieces");
  // The kerf keeps the two long ones apart.
  await packer.solveUntil("the fewest");
  await expect(packer.result).toHaveAttribute("data-sheets", "2");
});

test("a fault that only the core sees sends the cursor to its row", async ({ packer }) => {
  await packer.visit(jobFile({ ...FRONTS, runs: [{ parts: [1, 2] }] }));
  await packer.enter(packer.cell("Height", 3), "2400");
  await packer.button("Solve").click();
  await expect(packer.alert).toContainText("grain run");
  await expect(packer.cell("Width", 2)).toBeFocused();
});
