/** The drawings and the table, as independent programs read them. */

import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import type { Placement, Plan, Solution } from "snugpack";
import { chromiumOptions } from "../browser/support/chromium.ts";
import { present } from "../present.ts";
import { command, golden, outputOf, read, root, scratch, scratchFile } from "./command.ts";

type Box = Pick<Placement, "x" | "y" | "w" | "h">;
type Four = [number, number, number, number];

const labels = ["<script>alert(1)</script> & ]]>", "Tür 門 😀", '=1+1;"x",\n0\nEOF', "WWWWWWWW", "50% ^J"];
const job = scratchFile("job.json", {
  name: "</title><image href='x'/>",
  unit: "in",
  width: 22.5,
  spacing: 0.25,
  margin: 0.5,
  parts: [...labels.map((label, i) => ({ w: 2 + 2 * i, h: 9.1 - i, label })), { w: 1, h: 1, quantity: 2 }],
});
const solve = (...args: string[]) => outputOf(command, ["solve", job, "--work", "20", ...args]);
const { height, placements }: Solution = JSON.parse(solve());
const labelled = placements.filter(({ part }) => part < labels.length);
const shown = labelled.map(({ part }) => present(labels[part]).replaceAll("\n", " "));

function exported(name: string): string {
  solve("-o", join(scratch, name));
  return join(scratch, name);
}

// Debian's own Python is the one that sees its python3-ezdxf.
const readDxf = (file: string) =>
  JSON.parse(outputOf("/usr/bin/python3", [join(root, "tests/cli/read_dxf.py"), file]));
const corners = ({ x, y, w, h }: Box) => [x, y, x + w, y, x + w, y + h, x, y + h];

function assertNear(actual: number[], expected: number[], tolerance: number) {
  assert.equal(actual.length, expected.length);
  for (const [i, value] of expected.entries())
    assert.ok(Math.abs(present(actual[i]) - value) < tolerance, `${actual} is not ${expected}`);
}

test("a browser draws the SVG at its true size, with each label as text inside its piece", async (t) => {
  const browser = await chromium.launch(chromiumOptions());
  t.after(() => browser.close());
  const page = await browser.newPage();
  await page.goto(pathToFileURL(exported("layout.svg")).href);
  const inches = (selector: string) =>
    page.$$eval(selector, (all) =>
      all
        .map((element) => element.getBoundingClientRect())
        .map((box) => [box.x, box.y, box.width, box.height].map((px) => px / 96) as Four),
    );
  const fromTop = ({ x, y, w, h }: Box): Four => [x, height - y - h, w, h];

  const kinds = await page.$$eval("*", (all) => [...new Set(all.map((element) => element.tagName))]);
  assert.deepEqual(kinds, ["svg", "title", "g", "rect", "text"]);
  assertNear((await inches("svg")).flat(), [0, 0, 22.5, height], 0.001);
  assertNear((await inches("#strip > rect")).flat(), [0, 0, 22.5, height], 0.001);
  assertNear((await inches("#outlines > rect")).flat(), placements.flatMap(fromTop), 0.001);
  assert.deepEqual(await page.locator("#labels > text").allTextContents(), shown);
  for (const [i, [left, top, across, along]] of (await inches("#labels > text")).entries()) {
    const [x, y, w, h] = fromTop(present(labelled[i]));
    assert.ok(along > 0 && left > x && top > y && left + across < x + w && top + along < y + h, shown[i]);
  }
});

test("ezdxf finds the units, the layers, closed outlines and the labels, and nothing to repair", () => {
  const drawing = readDxf(exported("layout.dxf"));
  assert.deepEqual(drawing.repairs, []);
  assert.equal(drawing.units, "in");
  assert.deepEqual(
    ["STRIP", "OUTLINES", "LABELS"].filter((layer) => !drawing.layers.includes(layer)),
    [],
  );
  assertNear(drawing.strip.flat(2), corners({ x: 0, y: 0, w: 22.5, h: height }), 1e-9);
  assertNear(drawing.outlines.flat(2), placements.flatMap(corners), 1e-9);
  assert.deepEqual(drawing.labels, shown);
  assertNear(
    drawing.centres.flat(),
    labelled.flatMap(({ x, y, w, h }) => [x + w / 2, y + h / 2]),
    1e-9,
  );
  assert.deepEqual(drawing.plotStyles, ["ACDBPLACEHOLDER"]);
  assertNear(drawing.view.slice(0, 2), [22.5 / 2, height / 2], 1e-9);
  assert.ok(drawing.view[2] >= 22.5 && drawing.view[3] >= height);

  // A reader that ignores alignment starts a label in its piece, well before the centre.
  for (const [i, { x, y, w, h }] of labelled.entries()) {
    const [across, along] = [(drawing.starts[i][0] - x) / w, (drawing.starts[i][1] - y) / h];
    assert.ok(Math.min(across, along) > 0 && Math.min(across, along) < 0.3 && Math.max(across, along) < 1);
  }
});

const plan: Plan = JSON.parse(read(golden("plan.json")));
/** Of the golden job, which is in centimetres. */
const [lefts, kerf] = [[0, 67, 134], 0.4];
const framed = plan.layouts.map((layout, i) => ({ ...layout, left: present(lefts[i]) }));
const sheets = framed.map(({ left, w, h }) => ({ x: left, y: 0, w, h }));
const pieces = framed.flatMap(({ left, placements }) =>
  placements.map((piece) => ({ ...piece, x: left + piece.x })),
);
const cuts = framed.flatMap(({ left, cuts = [] }) =>
  cuts.map(({ direction, at, from, to }): Four => {
    const middle = at + kerf / 2;
    return direction === "across"
      ? [left + from, middle, left + to, middle]
      : [left + middle, from, left + middle, to];
  }),
);
const captions = [
  "Layout 1: 1 sheet of 60 x 40 cm, Érable (Rack)",
  "Layout 2: 2 sheets of 60 x 90 cm, Érable (Full)",
  "Layout 3: 1 strip of 30 x 21.4 cm, Felt",
  "Not placed: 1 piece",
];

test("a browser draws a plan's layouts side by side at their true size, with the cuts apart", async (t) => {
  const browser = await chromium.launch(chromiumOptions());
  t.after(() => browser.close());
  const page = await browser.newPage();
  await page.goto(pathToFileURL(golden("plan.svg")).href);
  const centimetres = (selector: string) =>
    page.$$eval(selector, (all) => {
      const floor = document.documentElement.getBoundingClientRect().bottom;
      return all
        .map((element) => element.getBoundingClientRect())
        .flatMap((box) =>
          [box.left, floor - box.bottom, box.right, floor - box.top].map((px) => (px / 96) * 2.54),
        );
    });
  const extent = ({ x, y, w, h }: Box) => [x, y, x + w, y + h];
  assertNear(await centimetres("#sheets > rect"), sheets.slice(0, 2).flatMap(extent), 0.01);
  assertNear(await centimetres("#strip > rect"), sheets.slice(2).flatMap(extent), 0.01);
  assertNear(await centimetres("#outlines > rect"), pieces.flatMap(extent), 0.01);
  assertNear(await centimetres("#cuts > line"), cuts.flat(), 0.01);
  assert.deepEqual(await page.locator("#captions > text").allTextContents(), captions);
});

test("ezdxf finds the same in millimetres", () => {
  const drawing = readDxf(golden("plan.dxf"));
  const millimetres = (values: number[]) => values.map((value) => value * 10);
  assert.deepEqual([drawing.repairs, drawing.units, drawing.captions], [[], "mm", captions]);
  assertNear([...drawing.sheets, ...drawing.strip].flat(2), millimetres(sheets.flatMap(corners)), 1e-9);
  assertNear(drawing.outlines.flat(2), millimetres(pieces.flatMap(corners)), 1e-9);
  assertNear(drawing.cuts.flat(), millimetres(cuts.flat()), 1e-9);
});

test("Python's csv module reads a row for each piece", () => {
  const script =
    "import csv, json, sys; print(json.dumps(list(csv.DictReader(open(sys.argv[1], encoding='utf-8-sig')))))";
  const expected = placements.map((piece) => ({
    ...Object.fromEntries(Object.entries(piece).map(([key, value]) => [key, `${value}`])),
    label: (labels[piece.part] ?? "").replace(/^=/, "'="),
    number: `${piece.part + 1}`,
  }));
  assert.deepEqual(
    JSON.parse(outputOf("/usr/bin/python3", ["-c", script, exported("layout.csv")])),
    expected,
  );
});
