import { present } from "../present.ts";
import { expectAccessible } from "./support/access.ts";
import { jobFile } from "./support/jobs.ts";
import { FRAME_AND_WEDGES } from "./support/outlines.ts";
import type { Packer } from "./support/packer.ts";
import { pagesOf, pixelsOn } from "./support/poppler.ts";
import { expect, test } from "./support/test.ts";

/** Gives the function from a place on the sheet to one on the page, by where the frame is when it is chosen. */
async function placesOnPage({ page, canvas }: Packer) {
  await canvas.press("n");
  const frame = present(await page.locator(".hand-outline[data-kind=chosen]").boundingBox());
  await canvas.press("Escape");
  const scale = frame.width / 200;
  return (x: number, y: number) => [frame.x + scale * x, frame.y + frame.height - scale * y] as const;
}

test("outlines are drawn, pointed at, moved, turned and pinned, and their sheet is cut", async ({
  packer,
  page,
}) => {
  await packer.visit(FRAME_AND_WEDGES);
  await expect(packer.result).toHaveAttribute("data-cost", "12");
  await packer.button("Adjust by hand").click();
  const bar = page.getByRole("region", { name: "Adjust by hand" });
  await expect(bar).toBeVisible();
  await expect.poll(async () => (await packer.painted()).fills).toBe(3);
  const at = await placesOnPage(packer);
  // 25,600 of the frame, 15,000 of the wedges and 2,000 of the slat, in a box of 314 by 200.
  const { pixels, width, height } = await packer.painted();
  expect(pixels / width / height).toBeCloseTo(42_600 / 62_800, 1);

  const tip = page.getByRole("tooltip");
  for (const [x, y, words] of [
    [20, 100, "#1 Frame 200 × 200 mm at"],
    [60, 60, "#2 Wedge 100 × 100 mm at x 45, y 45"],
    [135, 135, ""],
    [300, 90, "#2 Wedge 100 × 100 mm, turned 180°"],
    [262, 152, "#3 Slat 100 × 20 mm, turned 45°"],
    [225, 190, ""],
  ] as const) {
    await page.mouse.move(...at(x, y));
    if (words) await expect(tip).toContainText(words);
    else await expect(tip).toBeHidden();
  }

  // The upper wedge is dropped a little into the lower one, and comes to rest the spacing from it.
  await page.mouse.move(...at(300, 90));
  await page.mouse.down();
  await page.mouse.move(...at(290, 92), { steps: 4 });
  await expect(bar).toContainText("#2 Wedge fits");
  await page.mouse.up();
  await expect(packer.button("Unpin")).toBeVisible();
  const pins = async () => (await packer.job()).stock.flatMap(({ pinned = [] }) => pinned);
  const [wedge] = await pins();
  expect(wedge).toMatchObject({ part: 1, angle: 180 });
  expect((wedge.x + wedge.y - 210) / Math.SQRT2).toBeCloseTo(2, 1);

  await page.mouse.click(...at(262, 152));
  await packer.canvas.press("t");
  await packer.canvas.press("ArrowRight");
  await expect(bar).toContainText(/#3 Slat fits at .*turned 60°/);
  await expectAccessible(page);
  await packer.canvas.press("Enter");
  await expect(bar).toContainText("#3 Slat is pinned");
  const slat = (await pins()).find(({ part }: { part: number }) => part === 2);
  expect(slat.angle).toBe(60);
  expect(slat.x).toBeCloseTo(400 - 67.32, 1);

  const pdf = (await packer.download("PDF")).bytes;
  expect(pagesOf(pdf)[1]).toMatch(/#3 Slat 100 × 20 mm/);
  const colours = pixelsOn(pdf, 2).map(String);
  const [frame = 0, wedges = 0] = ["199,230,222", "249,230,191"].map(
    (tint) => colours.filter((colour) => colour === tint).length,
  );
  expect(wedges / frame).toBeCloseTo(15_000 / 25_600, 1);

  await packer.button("Mark as cut").click();
  await expect(packer.button("Undo the cut")).toBeVisible();
  await expect(packer.button("Step through the cuts")).toBeHidden();
});

test("the result says what is covered and what nesting saved, and states no gap", async ({
  packer,
  page,
}) => {
  const wedge = [
    [
      [0, 0],
      [100, 0],
      [0, 100],
    ],
  ];
  const parts = [{ quantity: 8, angles: [0, 180], outline: wedge }];
  const stock = [{ w: 110, h: 220, cost: 5 }];
  await packer.visit(jobFile({ format: "snugpack-job", version: 3, unit: "mm", spacing: 1, stock, parts }));
  await packer.solveUntil("2 sheets");
  await expect(page.locator(".savings")).toContainText(
    "Nesting saves 2 sheets, 50% of the material and 10 of the price",
  );

  await packer.choose(
    jobFile({ format: "snugpack-job", version: 3, width: 110, spacing: 1, parts }, "strip.json"),
  );
  await expect(packer.field("Strip width")).toHaveValue("110");
  await packer.solveUntil("the pieces cover 9");
  await expect(page.locator(".savings")).toContainText(/Nesting saves [34]\d\d(\.\d)? of length/);
  await expect(page.locator(".chart svg").first()).toBeVisible();
  await expect(page.getByRole("region", { name: "Layout", exact: true })).not.toContainText(
    /Gap|bound|best possible/,
  );
  await expect(page.locator(".chart .bound")).toHaveCount(0);
});
