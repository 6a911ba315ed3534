import { jobFile } from "./support/jobs.ts";
import type { Packer } from "./support/packer.ts";
import { DOORS_AND_SHELVES, differentSheets, planFile } from "./support/plans.ts";
import { pagesOf } from "./support/poppler.ts";
import { expect, test } from "./support/test.ts";

const cuts = ({ page }: Packer) => page.getByRole("region", { name: "Cuts" }).getByRole("status");
const says = (packer: Packer, text: RegExp) => expect(packer.result).toHaveText(text, { useInnerText: true });

async function open(packer: Packer, file: ReturnType<typeof jobFile>): Promise<void> {
  await packer.visit(file);
  await expect(packer.name).toHaveValue(JSON.parse(file.buffer.toString()).name);
  await packer.reaches("done");
}

test("a plan leads with what to buy, and counts equal sheets as often as they are cut", async ({
  packer,
  page,
}) => {
  await open(packer, DOORS_AND_SHELVES);
  await expect(packer.result).toContainText("3 sheets of Birch 18, at most 1 sheet above the best possible");
  await expect(packer.result.locator("dd")).toHaveText([
    "91.50",
    "40.8%",
    "6",
    "6",
    "3.6 m",
    "4",
    "580 × 476 mm",
  ]);
  await expect(packer.result).toHaveAttribute("data-cost", "91.5");
  await expect(packer.result).toHaveAttribute("data-sheets", "3");
  await expect(packer.result).not.toHaveAttribute("data-height");
  await expect(page.getByLabel("Layout shown").getByRole("option")).toHaveText([
    "All 2 layouts",
    "Layout 1 · 2 sheets · Birch 18 · 600 × 1000 mm",
    "Layout 2 · 1 sheet · Birch 18 · 600 × 1000 mm",
  ]);

  await packer.button("Keep searching").click();
  await expect(packer.result).toContainText("2 sheets of Birch 18, the fewest possible");
});

test("the fewest sheets are claimed only where they are proved", async ({ packer, page }) => {
  const parts = [{ w: 5, h: 5, quantity: 2 }];
  const stock = [
    { w: 10, h: 5, cost: 9 },
    { w: 5, h: 5, cost: 2 },
  ];
  await packer.visit(jobFile({ stock, parts }));
  await packer.solveUntil("2 sheets, the cheapest possible");

  const two = [
    { w: 5, h: 5, quantity: 2, material: "Oak" },
    { w: 40, h: 30, material: "Felt" },
  ];
  await packer.choose(
    jobFile({
      unit: "cm",
      stock: [
        { w: 5, h: 5, material: "Oak" },
        { w: 40, material: "Felt" },
      ],
      parts: two,
    }),
  );
  await packer.solveUntil("2 sheets and 1 roll, the least material possible");
  await expect(page.getByRole("region", { name: "What to buy" }).getByRole("row")).toHaveText([
    /2 sheets\s*Oak 5 × 5 cm/,
    /0.3 m\s*Felt 40 cm wide · 30 cm used/,
  ]);
});

test("pieces with no place are named on the page and in the PDF, and nothing is claimed", async ({
  packer,
  page,
}) => {
  const parts = [{ label: "Top", w: 9, h: 9, quantity: 5 }];
  await packer.visitSolved(jobFile({ unit: "cm", stock: [{ w: 10, h: 10, quantity: 2 }], parts }));
  await expect(packer.result).toContainText("2 sheets, 3 pieces left out");
  await expect(page.getByRole("region", { name: "Pieces with no place" })).toContainText(
    "3 × #1 Top · 9 × 9 cm",
  );
  const pages = pagesOf((await packer.download("PDF")).bytes);
  expect(pages[0]).toContain("3 pieces have no place");
  expect(pages[0]).toMatch(/No place for[^#]*#1 Top 9 × 9 cm 5 3/);
});

test("a roll in a real unit gives the length to buy, and folds the bound away", async ({ packer, page }) => {
  await packer.visitSolved(jobFile({ unit: "in", width: 42, parts: [{ w: 42, h: 18.25, quantity: 3 }] }));
  await says(packer, /^Length 54.75 in[\s,]+optimal\s+To buy\s+1 5\/8 yd/);
  await expect(page.getByText("Lower bound")).toHaveCount(0);
  await expect(packer.button("Compare with rsra")).toHaveCount(0);
  await packer.button("Search details").click();
  await expect(page.getByRole("img", { name: /Length against time/ })).toBeVisible();
  await expect(page.getByRole("term").filter({ hasText: "Lower bound" })).toBeVisible();

  await packer.choose(jobFile({ width: 42, parts: [{ w: 42, h: 2 }] }));
  await packer.solve();
  await says(packer, /^Height 2[\s,]+optimal\s+Lower bound\s+2\s+Gap\s+0%/);
});

test("film is bought by the inch or the foot, and so is any roll that is printed", async ({ packer }) => {
  const part = { w: 22, h: 18.25, quantity: 3 };
  await packer.visitSolved(jobFile({ unit: "in", width: 22, parts: [part] }));
  await says(packer, /To buy\s+55 in or 5 ft/);
  await packer.choose(jobFile({ version: 2, unit: "in", width: 44, parts: [{ ...part, picture: "a.png" }] }));
  await packer.solve();
  await says(packer, /To buy\s+37 in or 4 ft/);
});

test("a layout opens by a click or by keys, and its pieces keep their own positions", async ({
  packer,
  page,
}) => {
  await open(packer, DOORS_AND_SHELVES);
  const shown = page.getByLabel("Layout shown");
  // The workshop's code comes later, with buttons that take room from the drawing.
  await expect(packer.button("Step through the cuts")).toBeEnabled();
  await expect.poll(async () => (await packer.painted()).fills).toBe(2);
  const { right, bottom } = await packer.painted();
  const lastDoor = { position: { x: right - 20, y: bottom - 20 } };
  await packer.canvas.hover(lastDoor);
  await expect(page.getByRole("tooltip")).toHaveText("#1 Door 300 × 500 mm at x 10, y 10 in layout 2");
  await packer.canvas.click(lastDoor);
  await expect(shown).toHaveValue("1");
  await expect.poll(async () => (await packer.painted()).fills).toBe(1);

  await packer.canvas.press("PageUp");
  await expect(page.getByTestId("announcer")).toContainText("Layout 1, 2 sheets");
  await packer.canvas.press("p");
  await expect(page.getByTestId("announcer")).toContainText("#2 Shelf, 300 × 476 mm, turned, at x 10, y 514");
  await packer.button("Previous layout").click();
  await expect(shown).toHaveValue("all");
});

test("a blade that only shaves the near edge is set by what remains", async ({ packer }) => {
  const job = {
    name: "Shaving",
    unit: "mm",
    spacing: 3.2,
    cuts: "guillotine",
    stock: [{ w: 100.3, h: 50, cost: 1 }],
    parts: [{ w: 99.2, h: 50 }],
  };
  const placements = [{ part: 0, x: 1.1, y: 0, w: 99.2, h: 50, rotated: false }];
  const cut = { stage: 1, direction: "along", at: -2.1, from: 0, to: 50 };
  await open(packer, planFile(job, 1, [{ stock: 0, repeat: 1, w: 100.3, h: 50, placements, cuts: [cut] }]));
  await packer.button("Step through the cuts").click();
  await expect(cuts(packer)).toHaveText(/Cut 1 of 1.*100.3 × 50 mm\s*Set\s*99.2 mm\s*Gives #1$/);
});

test("cuts find their panels where sums of doubles round another way", async ({ packer }) => {
  // As doubles, 0.1 + (0.4000000000005 - 0.1) and 0.4000000000005 differ in the twelfth place.
  const job = {
    name: "Digits",
    cuts: "guillotine",
    margin: { left: 0.1 },
    stock: [{ w: 0.4000000000005, h: 2, cost: 1 }],
    parts: [{ w: 0.3000000000005, h: 1 }],
  };
  const placements = [{ part: 0, x: 0.1, y: 0, w: 0.3000000000005, h: 1, rotated: false }];
  const cut = { stage: 1, direction: "across", at: 1, from: 0.1, to: 0.4000000000005 };
  await open(
    packer,
    planFile(job, 1, [{ stock: 0, repeat: 1, w: 0.4000000000005, h: 2, placements, cuts: [cut] }]),
  );
  await packer.button("Step through the cuts").click();
  await packer.button("Next cut").click();
  await expect(cuts(packer)).toHaveText(/Cut 1 of 1.*Set\s*1/);
});

test("2,000 sheets are all drawn, and the last can be chosen", async ({ packer, page }) => {
  await open(packer, differentSheets(2000));
  await expect(packer.result).toHaveAttribute("data-sheets", "2000");
  await expect.poll(async () => (await packer.painted()).fills).toBeGreaterThan(8);
  await packer.button("Previous layout").click();
  await packer.canvas.hover();
  await expect(page.getByRole("tooltip")).toContainText("#2000 Panel 2000");
  await page.getByLabel("Layout shown").focus();
  await page.keyboard.press("ArrowUp");
  await expect(page.getByLabel("Layout shown")).toHaveValue("1998");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 750 }, hasTouch: true });

  test("the cuts are stepped through from a link, on one screen, and a reload keeps the place", async ({
    packer,
    page,
  }) => {
    await open(packer, DOORS_AND_SHELVES);
    await expect(page).toHaveURL(/#/);
    const link = page.url();
    await page.goto("about:blank");
    await page.goto(link);
    await packer.button("Step through the cuts").tap();
    await expect(cuts(packer)).toHaveText(
      /on each of 2 sheets\s*Trim 10 mm off each edge.\s*Leaves 580 × 980 mm/,
    );
    const place = await packer.button("Next cut").boundingBox();
    await packer.button("Next cut").tap();
    await expect(cuts(packer)).toHaveText(
      /Cut 1 of 2 · along.*580 × 980 mm\s*Set\s*300 mm\s*Gives an offcut/,
    );
    expect(await packer.button("Next cut").boundingBox(), "the button stays under the thumb").toEqual(place);
    await page.keyboard.press("ArrowRight");
    const second = /Cut 2 of 2 · across.*300 × 980 mm\s*Set\s*500 mm\s*Gives #1 Door and #2 Shelf/;
    await expect(cuts(packer)).toHaveText(second);
    for (const part of [packer.canvas, cuts(packer), packer.button("Back")])
      await expect(part).toBeInViewport({ ratio: 1 });

    await page.reload();
    await expect(cuts(packer)).toHaveText(second);
    await packer.button("Next sheet").tap();
    await expect(page.getByLabel("Layout shown")).toHaveValue("1");
    await packer.button("Back").tap();
    await expect(cuts(packer)).toHaveText(second);
    await page.keyboard.press("Escape");
    await expect(packer.button("Solve")).toBeVisible();
  });

  test("Solve brings the result into view, and a strip fills the width", async ({ packer }) => {
    await packer.visit(jobFile({ width: 22, parts: [{ w: 11, h: 6, quantity: 20 }] }));
    await packer.totals("1 part · 20 pieces");
    await packer.cell("Width", 1).scrollIntoViewIfNeeded();
    await packer.page.evaluate(() => scrollTo(0, document.body.scrollHeight));
    await expect(packer.result).not.toBeInViewport({ ratio: 1 });
    await packer.solve();
    await expect(packer.result).toBeInViewport({ ratio: 1 });
    await expect.poll(async () => (await packer.painted()).width).toBeGreaterThan(0.8 * 390);
  });
});
