import { present } from "../present.ts";
import { jobFile, textFile } from "./support/jobs.ts";
import type { Packer } from "./support/packer.ts";
import { DOORS_AND_SHELVES } from "./support/plans.ts";
import { pagesOf, paperOf, pixelsOn, wordsOn } from "./support/poppler.ts";
import { expect, test } from "./support/test.ts";

test("a plan's PDF has what to buy, a page for each layout, a checklist, and labels if asked", async ({
  packer,
  host,
}) => {
  await packer.visit(DOORS_AND_SHELVES);
  await expect(packer.result).toHaveAttribute("data-sheets", "3");
  const isLoaded = () => [...host.served.keys()].some((name) => name.includes("plan-pdf"));
  expect(isLoaded()).toBe(false);
  const { name, bytes } = await packer.download("PDF");
  expect([name, paperOf(bytes), isLoaded()]).toEqual(["Hall-cupboard.pdf", "A4", true]);
  const [summary, first, second, ...rest] = pagesOf(bytes);
  expect(summary).toContain("3 sheets Birch 18 600 × 1000 mm 91.50");
  expect(first).toContain("Layout 1 of 2 · cut 2 sheets");
  expect(first).toContain("Trim 10 mm off each edge.");
  expect(first).toContain("1 580 × 980 along 300 mm offcut");
  expect(first).toContain("2 300 × 980 across 500 mm #1, #2");
  expect(second).toContain("Offcut 580 × 476 mm");
  expect(summary).toContain("#1 Door 300 × 500 mm Birch 18 3 1, 2");
  expect(rest).toEqual([]);

  await packer.setDownloadChoices({ Letter: true, "Labels for the pieces": true });
  const labelled = (await packer.download("PDF")).bytes;
  expect(paperOf(labelled)).toBe("letter");
  const labels = present(pagesOf(labelled)[3]);
  expect([labels.match(/#1 Door/g)?.length, labels.match(/#2 Shelf/g)?.length]).toEqual([3, 2]);
});

test("a roll of 22 by 270 inches is tiled, with every piece labelled and nothing red", async ({ packer }) => {
  const parts = Array.from({ length: 54 }, (_, part) => ({ label: `Print${part}x`, w: 11, h: 10 }));
  await packer.visitSolved(jobFile({ unit: "in", width: 22, parts }));
  expect(await packer.height()).toBe(270);
  await packer.button("Search details").click();
  const { bytes } = await packer.download("PDF");
  const pages = pagesOf(bytes);
  const bands = [...pages.join().matchAll(/from (\d+) to (\d+) in/g)].map(([, from, to]) => [
    Number(from),
    Number(to),
  ]);
  expect(bands.length).toBeGreaterThan(4);
  expect(bands.map(([from]) => from).concat(270)).toEqual([0, ...bands.map(([, to]) => to)]);
  const drawn = pages.filter((page) => page.includes("Layout, from")).join();
  for (const { label } of parts) expect(drawn).toContain(label);
  expect(pixelsOn(bytes, 2).filter(([red, green]) => red > green + 70)).toEqual([]);
});

test("labels in any script are drawn, and can be read back as text", async ({ packer }) => {
  const labels = ["Дверь", "侧板", "باب", "🌲", "Żółć"];
  await packer.visitSolved(
    jobFile({ unit: "mm", width: 500, parts: labels.map((label) => ({ label, w: 100, h: 100 })) }),
  );
  const { bytes } = await packer.download("PDF");
  const page = 1;
  const words = wordsOn(bytes, page);
  const pictures = labels.map((label) => {
    // Poppler gives words from right to left in the order in which they are seen.
    const word = words.find(({ text }) => [label, [...label].reverse().join("")].includes(text));
    const pixels = pixelsOn(bytes, page, present(word));
    expect(pixels.filter(([red]) => red < 160).length / pixels.length, label).toBeGreaterThan(0.04);
    return pixels;
  });
  expect(
    present(pictures[3]).some(([red, green]) => green > red + 40),
    "the tree is green",
  ).toBe(true);
});

test.describe("from a file to the PDF", () => {
  test.use({ serviceWorkers: "allow" });

  async function openList(packer: Packer, name: string, rows: string[], width: string): Promise<void> {
    await packer.visit(textFile(name, rows.join("\n")));
    await packer.dialog.getByRole("textbox").first().fill(width);
    await packer.button("Continue").click();
    await packer.reaches("empty");
  }

  test("a woodworker buys the fewest sheets, and saws them by the list", async ({ packer, page }) => {
    const list = ["Label,Width (mm),Height (mm),Quantity", "Side,590,800,6", "Shelf,590,390,12"];
    await openList(packer, "Kitchen.csv", list, "1220");
    await page.getByRole("radio", { name: "Sheets" }).check();
    for (const [column, text] of Object.entries({
      Width: "1220",
      Height: "2440",
      Price: "52",
      Material: "Birch 18",
    }))
      await packer.sheet(column, 1).fill(text);
    await page.getByLabel(/^Cutting/).selectOption("guillotine");
    await page.getByLabel("Kerf", { exact: true }).fill("3");
    await page.getByLabel("Margin", { exact: true }).fill("5");
    await packer.solveUntil("2 sheets of Birch 18, the fewest possible");

    const plan = JSON.parse((await packer.download("JSON")).bytes.toString());
    const [summary, ...layouts] = pagesOf((await packer.download("PDF")).bytes);
    expect(summary).toContain("2 sheets Birch 18 1220 × 2440 mm 104");
    expect(summary).toContain("#2 Shelf 590 × 390 mm Birch 18 12");
    expect(layouts.map((text) => text.match(/ (along|across) [\d.]+ mm/g)?.length)).toEqual(
      plan.layouts.map(({ cuts }: { cuts: unknown[] }) => cuts.length),
    );
  });

  test("a quilter buys yards, and cuts strips by fractions of an inch, also offline", async ({
    packer,
    page,
    host,
  }) => {
    await openList(
      packer,
      "Quilt.csv",
      ["Label,Width (in),Height (in),Quantity", "Square,4 7/8,4 7/8,32"],
      "42",
    );
    await page.getByRole("button", { name: "More options" }).click();
    await page.getByLabel(/^Cutting/).selectOption("guillotine");
    await page.getByLabel("Stages").selectOption("2");
    await page.getByLabel("First cut").selectOption("across");
    await packer.solveUntil("Length 19 1/2 in");

    await packer.keptWhole();
    await packer.goOffline(host);
    await page.reload();
    await packer.reaches("done");
    const { bytes } = await packer.download("PDF");
    const [summary, layout] = pagesOf(bytes);
    expect(paperOf(bytes)).toBe("letter");
    expect(summary).toContain("5/8 yd 42 in wide · 19 1/2 in used");
    expect(layout).toContain("1 42 × 19 1/2 across 4 7/8 in");
  });
});

test("both kinds of PDF share one copy of their library", async ({ packer, host }) => {
  await packer.visit();
  for (const item of ["PDF", "Print-ready PDF"]) await packer.download(item);
  expect([...host.served.values()].filter((file) => file.includes("Helvetica-BoldOblique"))).toHaveLength(1);
});
