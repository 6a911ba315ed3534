import assert from "node:assert/strict";
import { test } from "node:test";
import { checkJob } from "snugpack/unstable";
import { flattened } from "../../web/src/geometry/curves.ts";
import { outlineOf } from "../../web/src/geometry/outline.ts";
import { boxOfCuts, transformed } from "../../web/src/geometry/part-drawing.ts";
import {
  boxAround,
  distance,
  inTurn,
  mapped,
  scale,
  shift,
  signedArea,
  turn,
} from "../../web/src/geometry/plane.ts";
import { toJob } from "../../web/src/job/columns.ts";
import { BLANK_DRAFT } from "../../web/src/job/draft.ts";
import { withShapes } from "../../web/src/shapes/rows.ts";
import { present } from "../present.ts";
import { assertCovers, read, rounded, svg } from "./support/drawings.ts";

const drawingOf = async (body: string) => present((await read(svg(body))).shapes[0]).drawing;
const EVERY_CURVE = '<path d="M0 0H60A20 20 0 0 1 60 40C40 70 30 10 20 40A25 10 30 0 1 0 0Z"/>';

test("a polygon is its own outline", async () => {
  const [ring, ...others] = outlineOf(await drawingOf('<path d="M7 7h100.1v50.25h-100.1z"/>'));
  assert.deepEqual([ring?.map(String).sort(), others], [["0,0", "0,50.25", "100.1,0", "100.1,50.25"], []]);
});

test("the outline of a washer covers it closely with few points, and keeps its size", async () => {
  const drawing = await drawingOf('<circle r="50"/><circle r="20"/>');
  const outline = outlineOf(drawing);
  assertCovers(outline, drawing, 0.06);
  assert.deepEqual(boxAround(outline.flat()), { minX: 0, minY: 0, maxX: 100, maxY: 100 });
  // The fewest that stay within 0.05 mm are 71 and 45.
  assert.ok(outline.flat().length < 1.5 * (71 + 45));
  assert.ok(outline.flat(2).every((value) => Number(value.toFixed(3)) === value));
});

test("every kind of curve is covered, as a part and as a hole, and so are a figure of eight and an overshoot", async () => {
  const overshoot = '<path d="M0 0H30V30H20V20H10V25V20H0Z"/><path d="M3 3H9V12V9H3Z"/>';
  const eight = '<path d="M0 0C40 -40 40 40 0 0C-30 -30 -30 30 0 0Z"/>';
  for (const body of [EVERY_CURVE, `<circle r="150"/>${EVERY_CURVE}`, eight, overshoot]) {
    const drawing = await drawingOf(body);
    assertCovers(outlineOf(drawing), drawing, 0.1);
  }
});

test("a drawing that is turned, mirrored and scaled keeps its kinds of curve, and each point goes along", async () => {
  const drawing = await drawingOf(`${EVERY_CURVE}<text x="30" y="20" font-size="5">A</text>`);
  const matrix = inTurn(scale(-2, 2), turn(33), shift(5, 7));
  const moved = transformed(drawing, matrix);
  const [before, after] = [present(drawing.paths[0]), present(moved.paths[0])];
  assert.deepEqual(
    after.segments.map(({ kind }) => kind),
    ["line", "arc", "cubic", "ellipse"],
  );
  const points = flattened(after, 0.02);
  for (const [i, point] of flattened(before, 0.01).entries())
    assert.ok(distance(mapped(matrix, point), present(points[i])) < 1e-9);
  assert.ok(signedArea(points) * signedArea(flattened(before, 0.01)) < 0);
  const { height, angle, mirrored } = present(moved.texts[0]);
  assert.deepEqual([rounded(height), rounded(angle), mirrored], [7, -147, true]);
  assert.deepEqual(
    Object.values(boxOfCuts(moved)).map(rounded),
    Object.values(boxAround(flattened(after, 1e-4))).map(rounded),
  );
});

test("the outline of any scribble covers it, and the core takes it", async () => {
  let seed = 7;
  const random = () => {
    seed = (seed * 48271) % 2147483647;
    return (3 * seed) / 2147483647;
  };
  const point = () => `${random()} ${random()}`;
  const scribble = () =>
    `M${point()}${Array.from({ length: 4 }, () => `L${point()}C${point()} ${point()} ${point()}`).join("")}Z`;
  for (let i = 0; i < 30; i++) {
    const { shapes } = await read(svg(`<path d="${scribble()}"/>`));
    await checkJob(toJob(withShapes({ ...BLANK_DRAFT, unit: "mm", width: "50" }, shapes)));
    for (const { drawing } of shapes) assertCovers(outlineOf(drawing), drawing, 0.1, 0.004);
  }
});

test("no piece can lie on a cut that runs through a hole", async () => {
  const holes = [
    '<circle cx="-15" r="25"/><circle cx="15" r="24"/>',
    '<path d="M0 -40L24 32L-38 -12H38L-24 32Z"/>',
  ];
  for (const body of holes) {
    const drawing = await drawingOf(`<circle r="50"/>${body}`);
    const outline = outlineOf(drawing);
    assertCovers(outline, drawing, 0.1, 0.004);
    assert.ok(outline.length > 3);
    await checkJob(
      toJob(withShapes({ ...BLANK_DRAFT, width: "200" }, [{ label: "", quantity: 1, drawing }])),
    );
  }
});
