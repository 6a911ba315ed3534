import { unzipSync } from "fflate";
import { jobFile, textFile } from "./support/jobs.ts";
import type { Packer } from "./support/packer.ts";
import { askPillow, openJob, pillow, runAmong, svgFile, type TestFile } from "./support/pictures.ts";
import { expect, test } from "./support/test.ts";

async function take(packer: Packer, item: string, name: string): Promise<TestFile> {
  return textFile(name, (await packer.download(item)).bytes);
}

const poppler = (tool: string, pdf: TestFile, ...args: string[]) =>
  runAmong([pdf], tool, ...args, pdf.name, ...(tool === "pdfinfo" ? [] : ["out"]));

/** Pillow's own sheet, from the positions that the page exports. */
const EXPECTED = `
job, solution = json.load(open("job.json")), json.load(open("solution.json"))
dots = lambda inches: round(inches * 300)
expected = Image.new("RGBA", (dots(solution["width"]), dots(solution["height"])))
for piece in solution["placements"]:
    name = job["parts"][piece["part"]]["picture"]
    image = trimmed(name.replace(".svg", "-drawn.png"))
    if piece["rotated"]: image = image.transpose(Image.ROTATE_90)
    expected.paste(image, (dots(piece["x"]), expected.height - dots(piece["y"] + piece["h"])))
`;

test("a printer's PNG and PDF hold their pictures pixel for pixel", async ({ packer }) => {
  const { made } = pillow(`
noise(60, 45, border=(3, 5, 7, 9)).save("a.png", dpi=(300, 300))
noise(30, 210).save("b.png", exif=exif(8))
noise(45, 30).save("c.webp", lossless=True, exact=True)
noise(30, 60, "RGB").save("d.jpg", exif=exif(7))
drawn = Image.new("RGBA", (75, 30), "#c02040")
drawn.paste("#1060a0", (0, 0, 25, 10))
drawn.save("e-drawn.png")`);
  const shapes = '<path d="M25 10h75v30H25z" fill="#c02040"/><path d="M25 10h25v10H25z" fill="#1060a0"/>';
  const pictures = [
    ...made.filter(({ name }) => !name.includes("drawn")),
    svgFile("e.svg", 'width="128" height="64" viewBox="0 0 400 200"', shapes),
  ];
  const parts = [
    { picture: "a.png", w: 0.2, h: 0.15, quantity: 3 },
    { picture: "b.png", w: 0.7, h: 0.1 },
    { picture: "c.webp", w: 0.15, h: 0.1, quantity: 2 },
    { picture: "d.jpg", w: 0.2, h: 0.1, quantity: 2 },
    { picture: "e.svg", w: 0.25, h: 0.1, quantity: 2 },
  ];
  const job = { unit: "in", width: 0.6, spacing: 0.02, margin: 0.03, rotate: true, parts };
  await openJob(packer, job, pictures);
  const known = [...made, jobFile(job), await take(packer, "JSON", "solution.json")];

  for (const isMirrored of [false, true]) {
    await packer.setDownloadChoices({ Mirror: isMirrored });
    const [png, pdf] = [
      await take(packer, "Print-ready PNG", "sheet.png"),
      await take(packer, "Print-ready PDF", "sheet.pdf"),
    ];
    const rendered = poppler("pdftocairo", pdf, "-png", "-transp", "-r", "300", "-singlefile").made;
    const found = askPillow(
      `${EXPECTED}
if ${Number(isMirrored)}: expected = ImageOps.mirror(expected)
sheet, rendered = Image.open("sheet.png"), Image.open("out.png").crop((0, 0, *expected.size))
tell({"dpi": round(sheet.info["dpi"][0]), "png": difference(sheet, expected), "inches": [solution["width"], solution["height"]],
      "pdf": difference(rendered.convert("RGBa"), expected.convert("RGBa"))})`,
      [...known, png, ...rendered],
    );
    expect(found).toMatchObject({ dpi: 300, png: 0 });
    // Cairo multiplies by alpha and divides again.
    expect(found.pdf).toBeLessThanOrEqual(1);
    const [, width, height] = /Page size: +([\d.]+) x ([\d.]+)/.exec(poppler("pdfinfo", pdf).printed) ?? [];
    expect(Number(width)).toBeCloseTo(72 * found.inches[0], 3);
    expect(Number(height)).toBeCloseTo(72 * found.inches[1], 3);

    // Five pictures, two of them with a mask, for ten pieces.
    expect(pdf.buffer.toString("latin1").match(/\/Subtype \/Image/g)).toHaveLength(8);
    const isWhole = askPillow(
      `
import glob
held = [Image.open(name) for name in glob.glob("out-*")]
has = lambda image: any(image.tobytes() == other.convert(image.mode).tobytes() for other in held)
# The colours under clear pixels are those of their neighbours.
seen = lambda image, of: Image.composite(image.convert("RGB"), Image.new("RGB", of.size), of.getchannel("A").point(lambda alpha: 255 * (alpha > 0)))
shows = lambda image: any(other.size == image.size and difference(seen(other, image), seen(image, image)) == 0 for other in held)
alphas = [trimmed(name) for name in ("a.png", "b.png", "c.webp")]
tell([shows(image) and has(image.getchannel("A")) for image in alphas] + [has(Image.open("d.jpg"))])`,
      [...made, ...poppler("pdfimages", pdf, "-all").made],
    );
    expect(isWhole).toEqual([true, true, true, true]);
  }
});

test("large pieces run through many bands at a chosen dpi, with cut outlines", async ({ packer }) => {
  const { made } = pillow(`noise(8, 4, "RGB").resize((400, 200), Image.BICUBIC).save("a.png")`);
  const job = { unit: "in", width: 7, margin: 0.5, rotate: true, parts: [{ picture: "a.png", w: 10, h: 5 }] };
  await openJob(packer, job, made);
  await packer.setDownloadChoices({ "Cut outlines": true, dpi: "600" });
  const pdf = await take(packer, "Print-ready PDF", "sheet.pdf");
  const found = askPillow(
    `
sheet = Image.open("sheet.png")
art = Image.open("a.png").resize((6000, 3000), Image.BICUBIC).convert("RGBA").transpose(Image.ROTATE_90)
expected = Image.new("RGBA", (4200, 6600))
expected.paste(ImageOps.expand(art, 2, "#ff00ffff"), (298, 298))
page = Image.open("out.png")
tell({"dpi": round(sheet.info["dpi"][1]), "miss": difference(sheet, expected),
      "outside": page.getpixel((47, 500))[3], "line": [page.getpixel((x, 500)) for x in (49, 50)]})`,
    [
      ...made,
      await take(packer, "Print-ready PNG", "sheet.png"),
      ...poppler("pdftocairo", pdf, "-png", "-transp", "-r", "100", "-singlefile").made,
    ],
  );
  expect(found).toMatchObject({ dpi: 600, outside: 0 });
  expect(found.miss).toBeLessThanOrEqual(2);
  const isMagenta = ([red = 0, green = 0, blue = 0]: number[]) => red > 200 && green < 60 && blue > 100;
  expect(found.line.some(isMagenta), String(found.line)).toBe(true);
  expect(pdf.buffer.toString("latin1")).toContain("/Separation /CutContour");
});

test("a file that is large enough to wait on disk comes out whole", async ({ packer, page }) => {
  const { made } = pillow(`noise(3000, 300).save("a.png", compress_level=0)`);
  await openJob(
    packer,
    { unit: "in", width: 10, parts: [{ picture: "a.png", w: 10, h: 1, quantity: 10 }] },
    made,
  );
  const script = `
sheet = Image.open("sheet.png")
tell([difference(sheet.crop((0, top, 3000, top + 300)), upright("a.png")) for top in range(0, 3000, 300)])`;
  const sheet = await take(packer, "Print-ready PNG", "sheet.png");
  expect(askPillow(script, [...made, sheet])).toEqual(Array(10).fill(0));
  const { usage = 0 } = await page.evaluate(() => navigator.storage.estimate());
  expect(usage).toBeGreaterThan(32_000_000);
});

test("a roll past 200 inches gets a larger unit, and its PNG can be cancelled", async ({ packer, page }) => {
  const parts = [{ picture: "a.png", w: 20, h: 60, quantity: 4 }];
  await openJob(packer, { unit: "in", width: 22, parts }, pillow(`noise(20, 60).save("a.png")`).made);
  const pdf = await take(packer, "Print-ready PDF", "sheet.pdf");
  expect(poppler("pdfinfo", pdf).printed).toMatch(/Page size: +792 x 8640 pts/);
  expect(pdf.buffer.toString("latin1")).toContain("/UserUnit 2");
  await expect(packer.alert).toContainText("longer than 200 in");

  let downloads = 0;
  page.on("download", () => downloads++);
  await packer.openMenu("Download");
  await packer.button(/^Print-ready PNG/).click();
  await expect
    .poll(async () => Number(await page.getByRole("progressbar").getAttribute("value")))
    .toBeGreaterThan(0);
  await expect(packer.button("Cancel")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(packer.dialog).toBeHidden();
  await expect
    .poll(() => page.workers().filter((worker) => worker.url().includes("task.worker")))
    .toEqual([]);
  await expect(packer.alert).toBeHidden();
  expect(downloads).toBe(0);
});

test("a roll with a greatest length gives several sheets, the last cut short", async ({ packer, page }) => {
  const parts = [{ picture: "a.png", w: 1, h: 1, quantity: 5 }];
  await openJob(
    packer,
    { unit: "in", width: 1.2, margin: 0.1, parts },
    pillow(`noise(30, 30).save("a.png")`).made,
  );
  await page.getByText("More options").click();
  await page.getByLabel("Greatest length").fill("2.5");
  await packer.solve();
  await expect(packer.result).toHaveAttribute("data-sheets", "3");

  const pdf = await take(packer, "Print-ready PDF", "sheet.pdf");
  const sizes = poppler("pdfinfo", pdf, "-l", "9").printed.match(/[\d.]+ x [\d.]+(?= pts)/g);
  expect(sizes).toEqual(["86.4 x 180", "86.4 x 180", "86.4 x 86.4"]);
  expect(pdf.buffer.toString("latin1").match(/\/SMask/g)).toHaveLength(1);
  const script = `
import zipfile
sheets = zipfile.ZipFile("sheets.zip")
assert sheets.testzip() is None
tell({name: Image.open(sheets.open(name)).size for name in sheets.namelist()})`;
  expect(askPillow(script, [await take(packer, "Print-ready PNG", "sheets.zip")])).toEqual({
    "job-print-sheet-1-x2.png": [360, 750],
    "job-print-sheet-2.png": [360, 360],
  });
  expect(Object.keys(unzipSync((await packer.download("Job with pictures")).bytes))).toHaveLength(3);
});

test("the PDF keeps CMYK, profiles and 16 bits, and the PNG a profile that all share", async ({ packer }) => {
  const { made } = pillow(`
Image.new("CMYK", (30, 30), (255, 0, 0, 0)).save("cyan.jpg")
Image.frombytes("I;16", (30, 30), random.randbytes(1800)).save("deep.png")
noise(30, 30).save("wide.png", icc_profile=wide_gamut_profile())`);
  const jobOf = (files: TestFile[]) => ({
    unit: "in",
    width: 0.1,
    parts: files.map(({ name }) => ({ picture: name, w: 0.1, h: 0.1 })),
  });
  await openJob(packer, jobOf(made), made);
  await expect(packer.page.getByText("The CMYK of cyan.jpg is kept in the PDF").first()).toBeVisible();
  const pdf = await take(packer, "Print-ready PDF", "sheet.pdf");
  const list = runAmong([pdf], "pdfimages", "-list", pdf.name).printed;
  for (const image of [/cmyk +4 +8 +jpeg/, /rgb +3 +16 +image/, /icc +3 +8 +image/])
    expect(list).toMatch(image);
  const files = [
    await take(packer, "Print-ready PNG", "sheet.png"),
    ...poppler("pdftoppm", pdf, "-png", "-r", "300").made,
  ];
  await expect(packer.alert).toContainText("that of wide.png is lost");
  const script = `
is_cyan = lambda name: sum(r < 40 and g > 150 and b > 200 for r, g, b in Image.open(name).convert("RGB").getdata()) > 800
tell([is_cyan("sheet.png"), is_cyan("out-1.png"), "icc_profile" in Image.open("sheet.png").info])`;
  expect(askPillow(script, files)).toEqual([true, true, false]);

  const wide = made.slice(2);
  await openJob(packer, jobOf(wide), wide);
  const same = `
sheet, wide = Image.open("sheet.png"), Image.open("wide.png")
tell([sheet.info["icc_profile"] == wide.info["icc_profile"], difference(sheet, wide)])`;
  expect(askPillow(same, [...wide, await take(packer, "Print-ready PNG", "sheet.png")])).toEqual([true, 0]);
});

test("an SVG prints the same in a dark theme and at any dpi", async ({ packer, page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  const content = `<style>path { stroke: #00f } @media (prefers-color-scheme: dark) { path { stroke: #fff } }</style>
    <rect width="10" height="10" style="fill: light-dark(#f00, #0f0)"/>
    <path d="M0 5h10" stroke-width="24" vector-effect="non-scaling-stroke"/>`;
  const picture = svgFile(
    "a.svg",
    'width="1in" height="1in" viewBox="0 0 10 10" style="color-scheme: light dark"',
    content,
  );
  await openJob(packer, { unit: "in", width: 1, parts: [{ picture: "a.svg", w: 1, h: 1 }] }, [picture]);
  for (const dpi of [200, 600]) {
    await packer.setDownloadChoices({ dpi: String(dpi) });
    const script = `tell(sorted(Image.open("sheet.png").getcolors()))`;
    expect(askPillow(script, [await take(packer, "Print-ready PNG", "sheet.png")])).toEqual([
      [0.25 * dpi * dpi, [0, 0, 255, 255]],
      [0.75 * dpi * dpi, [255, 0, 0, 255]],
    ]);
  }
});

test("cut outlines cover no artwork, and clear pixels leave no fringe in the PDF", async ({ packer }) => {
  const { made } = pillow(`
from PIL import ImageDraw
disc = Image.new("RGBA", (300, 300))
ImageDraw.Draw(disc).ellipse((0, 0, 299, 299), "white")
disc.save("a.png")`);
  await openJob(
    packer,
    { unit: "in", width: 2, parts: [{ picture: "a.png", w: 1, h: 1, quantity: 2 }] },
    made,
  );
  const pdf = await take(packer, "Print-ready PDF", "sheet.pdf");
  await packer.setDownloadChoices({ "Cut outlines": true });
  const script = `
white = lambda name: list(Image.open(name).getdata()).count((255, 255, 255, 255))
tell([white("sheet.png") - 2 * white("a.png"), Image.open("out.png").convert("L").getextrema()[0]])`;
  const files = [
    await take(packer, "Print-ready PNG", "sheet.png"),
    ...poppler("pdftoppm", pdf, "-png", "-r", "72", "-singlefile").made,
  ];
  const [covered, darkest] = askPillow(script, [...made, ...files]);
  expect(covered).toBe(0);
  // Poppler rounds down as it blends.
  expect(darkest).toBeGreaterThanOrEqual(254);
  await expect(packer.alert).toContainText("A cut outline is left out where it would cover artwork");
});

test("print files name their materials, in one order", async ({ packer }) => {
  const { made } = pillow(`noise(30, 30).save("a.png")`);
  const part = (material: string, quantity: number) => ({ picture: "a.png", w: 1, h: 1, material, quantity });
  const jobOf = (...parts: object[]) => ({ unit: "in", stock: [{ w: 1, h: 1 }], parts });
  await openJob(packer, jobOf(part("Matt vinyl", 2), part("Gloss", 1)), made);
  const script = `
import re, zipfile
sheets = zipfile.ZipFile("sheets.zip")
labels = re.findall(rb"/P <FEFF(\\w+)>", open("sheet.pdf", "rb").read())
tell([[name, Image.open(sheets.open(name)).info["Title"], bytes.fromhex(label.decode()).decode("utf-16-be")]
      for name, label in zip(sheets.namelist(), labels)])`;
  const files = [
    await take(packer, "Print-ready PNG", "sheets.zip"),
    await take(packer, "Print-ready PDF", "sheet.pdf"),
  ];
  expect(askPillow(script, files)).toEqual([
    ["job-print-sheet-1-Matt-vinyl-x2.png", "Sheet 1, Matt vinyl", "Sheet 1, Matt vinyl, copy "],
    ["job-print-sheet-2-Gloss.png", "Sheet 2, Gloss", "Sheet 2, Gloss"],
  ]);

  await openJob(packer, jobOf(part("Gloss", 1)), made);
  expect((await packer.download("Print-ready PDF")).name).toBe("job-print-Gloss.pdf");
});
