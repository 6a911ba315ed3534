import { expectAccessible } from "./support/access.ts";
import { jobFile } from "./support/jobs.ts";
import type { Packer } from "./support/packer.ts";
import { expect, test } from "./support/test.ts";

const RULES = { unit: "mm", spacing: 4, cuts: "guillotine", stock: [{ w: 1000, h: 1000, cost: 10 }] };

interface Layout {
  stock: number;
  placements: { part: number; x: number; y: number; w: number; h: number }[];
}

async function saved(
  packer: Packer,
): Promise<{ parts: object[]; stock: object[]; plan: { layouts: Layout[] } }> {
  return JSON.parse((await packer.download("Job and plan")).bytes.toString());
}

const placesOf = async (packer: Packer, part: number) =>
  (await saved(packer)).plan.layouts.flatMap(({ placements }) => placements.filter((of) => of.part === part));

test("an edit keeps the layouts that it does not touch, and a cut sheet outlasts any edit", async ({
  packer,
}) => {
  const parts = [
    { w: 700, h: 1000, label: "Side" },
    { w: 200, h: 900, label: "Rail" },
    { w: 900, h: 900, label: "Top" },
  ];
  await packer.visitSolved(jobFile({ ...RULES, parts }));
  await packer.button("Adjust by hand").click();
  const before = await saved(packer);
  await packer.cell("Width", 3).fill("880");
  await packer.solve();
  const kept = before.plan.layouts.find(({ placements }) => placements.length === 2);
  expect((await saved(packer)).plan.layouts).toContainEqual(kept);

  const layout = (await saved(packer)).plan.layouts.findIndex(({ placements }) => placements.length === 2);
  await packer.field("Layout shown").selectOption(String(layout));
  await packer.button("Mark as cut").click();
  await expect(packer.button("Undo the cut")).toBeVisible();
  await packer.cell("Width", 1).fill("690");
  await packer.field("Kerf").fill("120");
  await packer.solve();
  const after = await saved(packer);
  expect(after.parts).toMatchObject([{ w: 690 }, {}, {}, { w: 700, label: "Side (cut)" }]);
  const cut = after.plan.layouts.find(({ placements }) => placements.some(({ part }) => part === 3));
  expect(cut?.placements.map(({ x, y, w, h }) => [x, y, w, h])).toEqual(
    kept?.placements.map(({ x, y, w, h }) => [x, y, w, h]),
  );
});

test("a spoilt piece is cut again from an offcut, and else from a new sheet", async ({ packer }) => {
  await packer.visitSolved(jobFile({ ...RULES, parts: [{ w: 1000, h: 450, label: "Door" }] }));
  await packer.button("Mark as cut").click();
  await expect(packer.button("Undo the cut")).toBeVisible();
  await packer.button("Adjust by hand").click();
  await expect(packer.page.getByRole("region", { name: "Adjust by hand" })).toBeVisible();
  for (const [pieces, cost] of [
    ["2", "10"],
    ["3", "20"],
  ] as const) {
    await packer.canvas.press("n");
    await packer.button("Cut this piece again").click();
    await expect(packer.cell("Quantity", 1)).toHaveValue(pieces);
    await expect(packer.result).toHaveAttribute("data-cost", cost);
  }
});

test("a piece is moved by pointer and by keys, a bad place is refused, and the search works round pins and defects", async ({
  packer,
  page,
}) => {
  await packer.visitSolved(
    jobFile({
      ...RULES,
      rotate: true,
      parts: [
        { w: 300, h: 300 },
        { w: 400, h: 200 },
      ],
    }),
  );
  await packer.button("Adjust by hand").click();
  const outline = (kind: string) => page.locator(`.hand-outline[data-kind=${kind}]`);
  const middleOf = async (title: string) => {
    const bar = page.getByRole("region", { name: "Adjust by hand" });
    await expect(async () => {
      await packer.canvas.press("n");
      await expect(bar).toContainText(title, { timeout: 1000 });
    }).toPass();
    const { x = 0, y = 0, width = 0, height = 0 } = (await outline("chosen").boundingBox()) ?? {};
    return [x + width / 2, y + height / 2] as const;
  };
  const [oblong, square] = [await middleOf("#2"), await middleOf("#1")];
  const [start] = await placesOf(packer, 0);
  await page.mouse.move(...square);
  await page.mouse.down();
  await page.mouse.move(...oblong, { steps: 3 });
  await expect(outline("refused")).toBeVisible();
  await page.mouse.up();
  await expect(packer.alert).toContainText("stays where it was");
  expect(await placesOf(packer, 0)).toEqual([start]);

  await middleOf("#1");
  for (const key of ["ArrowRight", "ArrowUp"])
    for (let stop = 0; stop < 6; stop++) await packer.canvas.press(key);
  await packer.canvas.press("Shift+ArrowLeft");
  await expect(outline("target")).toBeVisible();
  await expectAccessible(page);
  await packer.canvas.press("Enter");
  await expect(packer.button("Unpin")).toBeVisible();
  expect(await placesOf(packer, 0)).toMatchObject([{ x: 699, y: 700 }]);

  const [left, top] = await middleOf("#2");
  const [covered] = await placesOf(packer, 1);
  await packer.button("Draw a defect").click();
  await page.mouse.move(left, top);
  await page.mouse.down();
  await page.mouse.move(left + 20, top + 20, { steps: 2 });
  await packer.setTime(0.2);
  await page.mouse.up();
  await expect(packer.button(/^Remove: Defect/)).toBeVisible();
  await packer.solve();
  expect(await placesOf(packer, 0)).toMatchObject([{ x: 699, y: 700 }]);
  expect(await placesOf(packer, 1)).toHaveLength(1);
  expect(await placesOf(packer, 1)).not.toEqual([covered]);
  await expect(packer.result).toHaveAttribute("data-sheets", "1");
});

test("a defect is typed, and the page says that its sheet has left the price", async ({ packer, page }) => {
  await packer.visitSolved(jobFile({ ...RULES, parts: [{ w: 300, h: 300 }] }));
  await packer.button("Adjust by hand").click();
  await packer.button("Type a defect").press("Enter");
  await expect(page.getByLabel("From the left (x)")).toBeFocused();
  for (const typed of ["0", "90 cm", "50"]) {
    await page.keyboard.type(typed);
    await page.keyboard.press("Tab");
  }
  await page.keyboard.type("40\n");
  await expect(packer.button(/^Remove: Defect of 50.*40.* at 0, 900/)).toBeVisible();
  await expect(page.getByText("now counts as one that you own")).toBeVisible();
  await expect(packer.button("Type a defect")).toBeFocused();
});
