/** From a drawing to the cutter's file, which is read back by ezdxf, Shapely, Chromium and Poppler. */
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { unzipSync } from "fflate";
import { present } from "../present.ts";
import { type Bounds, type Cuts, readCuts } from "../read-cuts.ts";
import { FRAME_SVG, LINK_DXF } from "./support/drawings.ts";
import { jobFile, textFile } from "./support/jobs.ts";
import type { Packer } from "./support/packer.ts";
import { pagesOf, paperOf, pixelsOn, sizeOf } from "./support/poppler.ts";
import { expect, test } from "./support/test.ts";

const OUTLINES = fileURLToPath(new URL("../../../shared/outlines/", import.meta.url));
/** In millimetres. */
const SPACING = 2;
const READERS_ERROR = 0.005;
const POINTS = 72 / 25.4;

interface Case {
  file: ReturnType<typeof textFile>;
  parts: number;
  holes: number;
  largest: number[];
  /** What the user must say of it: the label of a list, and the entry. */
  choice?: [label: string | RegExp, entry: string];
  /** The layers or colours that the cutter is told not to cut. */
  marks?: string[];
}

async function nested(packer: Packer, { file, largest, choice }: Case) {
  await packer.newJob();
  await packer.choose([file]);
  const [cutOut, add] = [packer.button("Cut its shapes out"), packer.button(/^Add \d+ pieces?$/)];
  await cutOut.or(add).waitFor();
  if (await cutOut.isVisible()) await cutOut.click();
  if (choice) {
    await packer.dialog.getByText("Layers, colours and gaps").click();
    await packer.dialog.getByLabel(choice[0]).selectOption({ label: choice[1] });
  }
  await add.click();
  await expect(packer.cell("Quantity", 1)).toHaveValue(/\d/);
  await packer.enter(packer.field("Strip width"), `${Math.ceil(1.2 * Math.max(...largest))}`);
  await packer.enter(packer.field("Spacing"), `${SPACING}`);
  await packer.solve(0.1);
  const [dxf, svg] = [await packer.download("DXF"), await packer.download("SVG")];
  return { dxf: dxf.bytes.toString(), drawn: await asDrawn(packer, svg.bytes.toString()) };
}

/** The box of each line and area of an SVG as Chromium lays it out, in millimetres from the lower left. */
const asDrawn = (packer: Packer, svg: string) =>
  packer.page.evaluate((text) => {
    const root = new DOMParser().parseFromString(text, "image/svg+xml").querySelector("svg") as SVGSVGElement;
    document.body.append(root);
    const page = root.getBoundingClientRect();
    const mm = (pixels: number) => (pixels * 25.4) / 96;
    const boxes = Array.from(root.querySelectorAll("path[stroke], circle"), (line) => {
      const { left, right, top, bottom } = line.getBoundingClientRect();
      return [left - page.left, page.bottom - bottom, right - page.left, page.bottom - top].map(mm) as Bounds;
    });
    const words = Array.from(root.querySelectorAll("text"), ({ textContent }) => textContent);
    root.remove();
    return { boxes, words };
  }, svg);

const farthest = (a: number[], b: number[]) =>
  Math.max(...a.map((value, at) => Math.abs(value - present(b[at]))));
const sidesOf = ([minX, minY, maxX, maxY]: Bounds) => [maxX - minX, maxY - minY];
const ascending = (values: number[]) => values.toSorted((a, b) => a - b);

async function check(packer: Packer, cases: Case[]): Promise<Cuts[]> {
  await packer.visit();
  const files = [];
  for (const one of cases)
    files.push({ ...one, ...(await test.step(one.file.name, () => nested(packer, one))) });
  const read = readCuts(files.map(({ dxf, marks = [] }) => ({ dxf, marks: ["MARKS", ...marks] })));
  files.forEach(({ file: { name }, parts, holes, largest, drawn, marks = [] }, index) => {
    const { faults, pieces, sheet, curves, texts, ...cuts } = present(read[index]);
    const found = { faults, parts: pieces.length, holes: cuts.holes, cutTooLate: cuts.cutTooLate };
    expect.soft(found, name).toEqual({ faults: [], parts, holes, cutTooLate: 0 });
    const miss = farthest(ascending(sidesOf(present(pieces[0]))), ascending(largest));
    expect.soft(miss, `${name}: the largest part's size`).toBeLessThan(0.02);
    if (parts > 1)
      expect.soft(cuts.leastGap, `${name}: the least gap`).toBeGreaterThan(SPACING - READERS_ERROR);
    const overhangs = pieces.flatMap(([minX, minY, maxX, maxY]) => [
      -minX,
      -minY,
      maxX - sheet[0],
      maxY - sheet[1],
    ]);
    expect.soft(Math.max(...overhangs), `${name}: off the strip`).toBeLessThan(READERS_ERROR);
    // The reader joins loose marks that the SVG has one by one.
    const closed = curves.filter((curve) => curve.closed && !["MARKS", ...marks].includes(curve.layer));
    const notDrawn = closed.filter(({ box }) => !drawn.boxes.some((other) => farthest(box, other) < 0.02));
    expect.soft(notDrawn, `${name}: in the DXF and not in the SVG`).toEqual([]);
    expect.soft(drawn.words, name).toEqual(texts.map(({ text }) => text));
  });
  return read;
}

test("drawings come out as they went in, in SVG, DXF and PDF", async ({ packer }) => {
  const [link, frame] = (await check(packer, [
    { file: LINK_DXF, parts: 2, holes: 2, largest: [101.6, 25.4], marks: ["Engrave"] },
    { file: FRAME_SVG, parts: 4, holes: 2, largest: [120, 90] },
  ])) as [Cuts, Cuts];
  const pens = ({ curves }: Cuts) => curves.map(({ layer, colour }) => `${layer} ${colour}`);
  expect(link.entities).toEqual({ CIRCLE: 3, LWPOLYLINE: 2 });
  expect(pens(link)).toEqual([
    "Engrave #0000ff",
    "Holes #ff0000",
    "Holes #ff0000",
    "Cut #000000",
    "Cut #000000",
  ]);
  expect(Math.max(...link.curves.map(({ length }) => length))).toBeCloseTo((6 + Math.PI) * 25.4, 1);
  expect(frame.entities).toMatchObject({ CIRCLE: 1, SPLINE: 4, TEXT: 1 });
  expect([...new Set(pens(frame))]).toEqual(["MARKS #0000ff", "OUTLINES #ff0000"]);
  expect(frame.texts.map(({ text }) => text)).toEqual(["Tom & Zoë"]);

  const pdf = (await packer.download("True-size PDF")).bytes;
  const [width, height] = sizeOf(pdf);
  expect(width / POINTS).toBeCloseTo(150, 1);
  expect(pagesOf(pdf).join()).toContain("Tom & Zoë");
  // The red on the page reaches as far as the cuts in the DXF do.
  const row = Math.ceil(2 * width);
  const reds = pixelsOn(pdf, 1).flatMap(([red, green], pixel) => (red > green + 70 ? [pixel] : []));
  const [xs, ys] = [reds.map((pixel) => (pixel % row) / 2), reds.map((pixel) => height - pixel / row / 2)];
  const reach = (axis: number) => Math.max(...frame.pieces.map((box) => present(box[axis]))) * POINTS;
  expect(farthest([Math.max(...xs), Math.max(...ys)], [reach(2), reach(3)])).toBeLessThan(1.5);
});

test("sheets come one to a file, and a pattern in tiles that join", async ({ packer }) => {
  const sail = {
    label: "Sail",
    quantity: 2,
    angles: [0],
    outline: [
      [
        [0, 0],
        [360, 0],
        [0, 480],
      ],
    ],
  };
  const parts = [sail, { label: "Bag", w: 360, h: 400 }];
  await packer.visitSolved(jobFile({ name: "Boat", unit: "mm", stock: [{ w: 360, h: 480 }], parts }));
  await packer.setDownloadChoices({ "A file for each sheet": true });
  const zip = await packer.download("DXF");
  const names = Object.keys(unzipSync(zip.bytes)).map((name) => name.replace(/\d/, "N"));
  expect([zip.name, ...names.sort()]).toEqual([
    "Boat-dxf.zip",
    "layout-N-cut-2-times.dxf",
    "layout-N-cut-once.dxf",
  ]);

  const { name, bytes } = await packer.download("Tiled PDF");
  const pages = pagesOf(bytes);
  expect([name, paperOf(bytes), pages.length]).toEqual(["Boat-tiles-A4.pdf", "A4", 10]);
  const cover = pages.findIndex((page) => page.includes("cut 2 times"));
  expect(pages[cover]).toContain("50 × 50 mm");
  expect(pages[cover + 3]).toMatch(/Sail.*Tile 3 of 4.*185 × 255 mm/s);

  // The sail's tip lies 5 mm within the first frame. Its slope must go on from tile to tile, at true size.
  for (const [tile, x] of [
    [1, 100],
    [2, 6],
    [4, 100],
  ] as const) {
    const left = (12.5 + x) * POINTS;
    const column = pixelsOn(bytes, cover + 1 + tile, {
      left,
      right: left + 0.5,
      top: 12 * POINTS,
      bottom: 267 * POINTS,
    });
    const down = column.findIndex((pixel) => Math.max(...pixel) < 60) / 2 / POINTS + (tile > 2 ? 255 : 0);
    const across = x + (tile % 2 ? 0 : 185);
    expect(Math.abs(down - 5 - ((across - 5) * 480) / 360), `tile ${tile}`).toBeLessThan(0.6);
  }
});

const CHOICES: Record<string, Partial<Case>> = {
  "sewing-circle-skirt.svg": { choice: ["Lines inside a part are", "Marks, such as seam lines"] },
  "sewing-pouch-panels.svg": { choice: ["Lines inside a part are", "Marks, such as seam lines"] },
  "pc-case-honeycomb.svg": { choice: [/#ff0000, lines/, "Mark"] },
  "model-windows-engraved.dxf": { marks: ["Gravur"] },
};

test("each real drawing reaches the cutter with its parts, holes and size", async ({ packer }) => {
  test.skip(!existsSync(OUTLINES), "../shared/outlines is absent");
  test.slow();
  const rows = readFileSync(`${OUTLINES}expected.csv`, "utf8").matchAll(
    /^([^,]+),.*?,(\d+),(\d+),([\d.]+),([\d.]+),/gm,
  );
  const cases = Array.from(rows, ([, name = "", ...numbers]): Case => {
    const [parts = 0, holes = 0, ...largest] = numbers.map(Number);
    return { file: textFile(name, readFileSync(OUTLINES + name)), parts, holes, largest, ...CHOICES[name] };
  });
  expect(cases.length).toBeGreaterThanOrEqual(28);
  await check(packer, cases);
});
