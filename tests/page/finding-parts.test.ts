import assert from "node:assert/strict";
import { test } from "node:test";
import { boxOfCurves } from "../../web/src/geometry/curves.ts";
import { rowsOfShapes } from "../../web/src/shape-reading/tasks.ts";
import { present } from "../present.ts";
import { read, rounded, rows, rowsOf, svg } from "./support/drawings.ts";

const box = (x: number, y: number, w: number, h: number, more = "") =>
  `<rect x="${x}" y="${y}" width="${w}" height="${h}" ${more}/>`;
const path = (data: string, more = "") => `<path d="${data}" ${more}/>`;
const DASHED = 'stroke-dasharray="2"';

test("loose lines join in any order and direction, and what is doubled counts once", async () => {
  const cases = {
    "M0 0H30M0 20H30M30 0V20M0 20V0.015": ["1 of 30x20"],
    "M0 0H30M0 20H30M30 0V20M0 20V0M30 0H0M0 20.01H30": ["1 of 30x20"],
    "M0 0H20M10 0H30V20H0V0": ["1 of 30x20"],
    "M0 0H30V20H0ZM30 20V0H0V20ZM0 0H30": ["1 of 30x20"],
    "M0 0H30M30 0V20M30 20H0M0 20V0M30 0H45M45 0V20M45 20H30": ["1 of 30x20", "1 of 15x20"],
    "M0 0H30M30 0V20M30 20H0M0 20V0M30 5H45M45 5V15M45 15H30M30 15V5": ["1 of 30x20", "1 of 15x10"],
    "M0 0H30M30 0V20M30 20H0M0 20V0M0 0L5 5M5 5H9M9 5V9M9 9L5 5": ["1 of 30x20 holes:1 marks:1"],
  };
  for (const [data, expected] of Object.entries(cases))
    assert.deepEqual(await rows(svg(path(data))), expected, data);
  assert.deepEqual(await rows(svg(path("M0 0H30V20") + path("M0 0V20H30", 'stroke="red"'))), ["1 of 30x20"]);
});

test("a line that ends in the middle of another closes against it, but divides no part", async () => {
  const cases = {
    "M0 0H40M30 0V20H0V0": ["1 of 30x20"],
    "M-5 0H30M30 -5V20M35 20H0M0 25V0": ["1 of 30x20"],
    "M0 0H30V20H0ZM30 5H45V15H30": ["1 of 30x20", "1 of 15x10"],
    "M0 0V20H30V0ZM30.01 5H45V15H30M45 7H50V12H45": ["1 of 30x20", "1 of 15x10", "1 of 5x5"],
    "M-25 0A25 25 0 0 1 25 0A25 25 0 0 1 -25 0M20 -15H40V15H20": ["1 of 50x50", "1 of 20x30"],
    "M0 0H30M30 0V20M30 20H0M0 20V0M10 0V20": ["1 of 30x20 marks:1"],
    "M0 0H30V20H0ZM10 0V20M20 0V20M10 5H20M10 15H20": ["1 of 30x20 marks:4"],
  };
  for (const [data, expected] of Object.entries(cases))
    assert.deepEqual(await rows(svg(path(data))), expected, data);
  assert.deepEqual(await rows(svg(box(0, 0, 30, 20) + path("M30 5H45V15H30", 'stroke="red"'))), [
    "1 of 30x20",
  ]);
});

test("a gap is shown at its place while the rest loads, and a wider tolerance closes it", async () => {
  const file = svg(box(0, 0, 10, 10) + path("M20 0H50V20H20V0.3"));
  const reading = await read(file);
  assert.deepEqual(
    [rowsOf(reading), reading.warnings, reading.widerTolerance],
    [["1 of 10x10"], ["1 line does not close, and is left out."], 0.5],
  );
  assert.deepEqual(reading.preview.spots.map(String).sort(), ["20,19.7", "20,20"]);
  const closed = await read(file, { tolerance: 0.5 });
  assert.deepEqual([rowsOf(closed), closed.warnings], [["1 of 30x20", "1 of 10x10"], []]);
});

test("outlines that cross are shown at the place, and load", async () => {
  const eight = await read(svg(path("M0 0L40 20V0L0 20Z")));
  assert.deepEqual([rowsOf(eight), eight.preview.spots], [["1 of 40x20"], [[20, 10]]]);
  const overlapping = await read(svg(box(0, 20, 60, 10) + box(25, 0, 8, 50)));
  assert.deepEqual(rowsOf(overlapping), ["1 of 60x10", "1 of 8x50"]);
  assert.match(overlapping.warnings.join(), /cross in 1 place/);
  const { drawing } = present(
    (await read(svg(`${box(0, 0, 60, 40)}<circle cx="0" cy="20" r="10"/>`))).shapes[0],
  );
  const bite = drawing.paths.filter(({ slit }) => slit);
  assert.deepEqual(Object.values(boxOfCurves(bite)).map(rounded), [0, 10, 10, 30]);
});

test("a part may lie in a hole, unless lines inside are marks", async () => {
  const file = svg([40, 30, 20, 10].map((r) => `<circle r="${r}"/>`).join(""));
  assert.deepEqual(await rows(file), ["1 of 80x80 holes:1", "1 of 40x40 holes:1"]);
  assert.deepEqual(await rows(file, { inner: "marks" }), ["1 of 80x80 marks:3"]);
});

test("a frame round parts is taken as the sheet, and a plate with holes as a part; either can be changed", async () => {
  const sheet = svg(
    `${box(0, 0, 300, 200)}${box(10, 10, 50, 40)}${box(20, 20, 5, 5)}${box(100, 10, 30, 30)}`,
  );
  const reading = await read(sheet);
  assert.deepEqual(
    [rowsOf(reading), reading.frame?.map(rounded), reading.choices.frame],
    [["1 of 50x40 holes:1", "1 of 30x30"], [300, 200], "sheet"],
  );
  assert.deepEqual(await rows(sheet, { frame: "part" }), ["1 of 300x200 holes:2", "1 of 5x5"]);
  const plate = svg(`${box(0, 0, 300, 200)}${box(10, 10, 50, 40)}<circle cx="99" cy="99" r="9"/>`);
  assert.deepEqual(await rows(plate), ["1 of 300x200 holes:2"]);
  assert.deepEqual(await rows(plate, { frame: "sheet" }), ["1 of 50x40", "1 of 18x18"]);
});

test("filled areas on parts are engraving, and filled areas on none are parts", async () => {
  const filled = (colour: string) => `fill="${colour}" stroke="none"`;
  assert.deepEqual(await rows(svg(box(0, 0, 50, 40) + box(5, 5, 9, 9, filled("black")))), [
    "1 of 50x40 marks:1",
  ]);
  assert.deepEqual(await rows(svg(box(0, 0, 50, 40, filled("black")) + box(5, 5, 9, 9))), [
    "1 of 50x40 holes:1",
  ]);
  assert.deepEqual(await rows(svg(box(0, 0, 50, 40, filled("black")) + box(5, 5, 9, 9, filled("white")))), [
    "1 of 50x40 holes:1",
  ]);
  const page = box(0, 0, 500, 500, filled("white"));
  const onPage = await read(svg(page + box(5, 5, 50, 40, filled("black"))));
  assert.deepEqual([rowsOf(onPage), onPage.choices.frame], [["1 of 50x40"], "omit"]);
  assert.deepEqual(await rows(svg(page + box(5, 5, 50, 40))), ["1 of 50x40"]);
});

test("the user says which colours are cut", async () => {
  const file = svg(box(0, 0, 50, 40) + box(5, 5, 9, 9, 'stroke="blue"'));
  assert.deepEqual(await rows(file), ["1 of 50x40 holes:1"]);
  assert.deepEqual(await rows(file, { uses: { "line #0000ff ": "mark" } }), ["1 of 50x40 marks:1"]);
  assert.deepEqual(await rows(file, { uses: { "line #0000ff ": "omit" } }), ["1 of 50x40"]);
});

test("a line over two parts is shared out and trimmed, a notch may stick out, and a stray is told of", async () => {
  const marks =
    path("M-5 10C20 10 60 10 105 10", DASHED) + path("M20 38v5", DASHED) + path("M0 90h50", DASHED);
  const reading = await read(svg(box(0, 0, 50, 40) + box(55, 0, 45, 30) + marks));
  const spans = reading.shapes.map(({ drawing }) =>
    drawing.paths
      .slice(1)
      .map((mark) => Object.values(boxOfCurves([mark])).map((value) => Math.round(value) + 0)),
  );
  assert.deepEqual(spans, [
    [
      [0, 30, 50, 30],
      [20, -3, 20, 2],
    ],
    [[0, 20, 45, 20]],
  ]);
  assert.match(reading.notes.join(" "), /1 mark or text lies on no part.*1 line is trimmed/);
});

test("equal parts make one row when turned, but not when mirrored or marked otherwise", async () => {
  const ell = path("M0 0H40V10H10V25H0Z");
  const placed = (...copies: [string, string][]) =>
    svg(copies.map(([how, body], i) => `<g transform="translate(${100 * i}) ${how}">${body}</g>`).join(""));
  const counts = async (file: string) => (await read(file)).shapes.map(({ quantity }) => quantity).sort();
  assert.deepEqual(
    await counts(placed(["", ell], ["rotate(37)", ell], ["", path("M10 10H40V0H0V25H10Z")])),
    [3],
  );
  assert.deepEqual(await counts(placed(["", ell], ["scale(-1 1)", ell], ["scale(1.002)", ell])), [1, 1, 1]);
  const disc = (x: number) => `<circle r="20"/><circle cx="${x}" r="2"/>`;
  assert.deepEqual(await counts(placed(["", disc(9)], ["rotate(100)", disc(9)], ["", disc(10)])), [1, 2]);
  const grain = (data: string) => box(0, 0, 30, 20) + path(data, DASHED);
  assert.deepEqual(
    await counts(placed(["", grain("M9 10h12")], ["rotate(90)", grain("M9 10h12")], ["", grain("M15 4v12")])),
    [1, 2],
  );
  const named = (text: string) => `${ell}<text x="2" y="8" font-size="5">${text}</text>`;
  assert.deepEqual(
    await counts(placed(["", named("A")], ["rotate(180)", named("A")], ["", named("B")])),
    [1, 2],
  );
});

test("equal parts of several files make one row", async () => {
  const files = await Promise.all(
    [box(0, 0, 30, 20), box(7, 7, 20, 30) + box(50, 0, 5, 5)].map((body) => read(svg(body))),
  );
  const merged = rowsOfShapes(
    files.map(({ shapes }) => shapes),
    { progress() {} },
  );
  assert.deepEqual(rowsOf({ ...present(files[0]), shapes: merged }), ["2 of 30x20", "1 of 5x5"]);
});
