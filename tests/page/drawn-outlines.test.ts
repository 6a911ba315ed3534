import assert from "node:assert/strict";
import { test } from "node:test";
import {
  type JobColumns,
  type Outline,
  type PlacementColumns,
  type PlanColumns,
  textColumn,
} from "snugpack/unstable";
import { ringsRoundTexts } from "../../web/src/drawing/outlines/engraving.ts";
import { Figure } from "../../web/src/drawing/outlines/figure.ts";
import { isMaterial, mappedRings } from "../../web/src/drawing/outlines/material.ts";
import { Shapes } from "../../web/src/drawing/outlines/shapes.ts";
import type { PartDrawing } from "../../web/src/geometry/part-drawing.ts";
import { placingOf } from "../../web/src/geometry/placing.ts";
import { cutSizesOf, placeKey } from "../../web/src/plan/markings.ts";
import { briefly, lengthShown, offcutShown } from "../../web/src/plan/wording.ts";

const outline = (...rings: string[]): Outline =>
  rings.map((ring) => ring.split(" ").map((point) => point.split(",").map(Number) as [number, number]));

const WEDGE = outline("10,5 50,5 10,25");
/** The hole comes first, as it may. */
const FRAME = outline("10,10 90,10 90,40 10,40", "0,0 100,0 100,70 0,70");
const HOOK = outline("0,0 90,0 90,12 8,12 8,60 0,60");

const parts = {
  w: textColumn(["40", "100", "30"]),
  h: textColumn(["20", "70", "10"]),
  outline: textColumn([JSON.stringify(WEDGE), JSON.stringify(FRAME), ""]),
};
const shapes = new Shapes({ parts } as JobColumns);

function placed(...rows: [part: number, x: number, y: number, w: number, h: number, angle: number][]) {
  const column = (field: number) => Float64Array.from(rows, (row) => row[field] as number);
  const [x, y, w, h, angle] = [column(1), column(2), column(3), column(4), column(5)];
  const rotated = Uint8Array.from(angle, (degrees) => Number(degrees === 90));
  return { part: Int32Array.from(column(0)), x, y, w, h, angle, rotated } satisfies PlacementColumns;
}

test("a piece is turned anticlockwise, and its box starts at its place", () => {
  const at = (angle: number) => mappedRings(WEDGE, placingOf(WEDGE, { x: 100, y: 200, angle }));
  assert.deepEqual(at(0), outline("100,200 140,200 100,220"));
  assert.deepEqual(at(90), outline("120,200 120,240 100,200"));
  const [ring = []] = at(30);
  assert.ok(Math.abs(Math.min(...ring.map(([x]) => x)) - 100) < 1e-9);
  assert.ok(Math.abs((ring[1]?.[1] ?? 0) - 220) < 1e-9);
});

test("an outline is on screen as its box is, upright and on its side", () => {
  const pose = { x: 100, y: 200, angle: 0 };
  const seen = (sideways: boolean) =>
    shapes.ringsOnScreen(0, pose, { scale: 2, x: 5, y: 1000, sideways })[0]?.map(String).sort();
  assert.deepEqual(seen(false), ["205,560", "205,600", "285,600"]);
  assert.deepEqual(seen(true), ["405,1200", "405,1280", "445,1200"]);
});

test("a point is on a piece by its outline: not in a hole, nor in an empty corner", () => {
  const pieces = placed([1, 0, 0, 100, 70, 0], [0, 20, 15, 40, 20, 180], [2, 200, 0, 28.3, 28.3, 45]);
  const under = (x: number, y: number) => [0, 1, 2].filter((row) => shapes.coversAt(pieces, row, { x, y }));
  assert.deepEqual(under(5, 5), [0]);
  assert.deepEqual(under(55, 30), [1]);
  assert.deepEqual(under(22, 17), []);
  assert.deepEqual(under(222, 22), [2]);
  assert.deepEqual(under(203, 25), []);
});

test("only a rectangle that is upright or at 90° is drawn as its box", () => {
  const pieces = placed(
    [2, 0, 0, 30, 10, 0],
    [2, 0, 0, 10, 30, 90],
    [2, 0, 0, 1, 1, 45],
    [0, 0, 0, 40, 20, 0],
  );
  assert.deepEqual(
    [0, 1, 2, 3].map((row) => shapes.has(pieces, row)),
    [false, false, true, true],
  );
});

test("the room for a label is all material, at any angle, and not needlessly small", () => {
  for (const rings of [WEDGE, FRAME, HOOK]) {
    const figure = new Figure(rings);
    for (let angle = 0; angle < 360; angle += 22.5) {
      const [{ x, y, w, h }, turned] = [figure.room(angle), mappedRings(rings, figure.placing(angle))];
      assert.ok(w * h > 60, `${w} × ${h} at ${angle}°`);
      for (let across = 0.001; across < 1; across += 0.0998)
        for (let along = 0.001; along < 1; along += 0.0998)
          assert.ok(isMaterial(turned, x + across * w, y + along * h), `at ${angle}°`);
    }
  }
});

test("a label keeps clear of engraved words", () => {
  const figure = new Figure(outline("0,0 176,0 176,80 0,80"));
  const text = { text: "SEEDS", at: [88, 40], anchor: "middle", height: 18, angle: 0 };
  const room = figure.roomsBeside(ringsRoundTexts({ texts: [text] } as PartDrawing));
  const isClear = ({ x, y, w, h }: ReturnType<typeof room>) => x + w < 50 || x > 126 || y + h < 40 || y > 58;
  assert.deepEqual([isClear(figure.room(0)), isClear(room(0))], [false, true]);
  assert.ok(room(0).w * room(0).h > 1500);
});

test("a small drawing of an outline has fewer points than a large one", () => {
  const circle = Array.from({ length: 500 }, (_, at): [number, number] => [
    50 * Math.cos((at * Math.PI) / 250),
    50 * Math.sin((at * Math.PI) / 250),
  ]);
  const pointsAt = (scale: number) => new Figure([circle]).ringsAt(scale)[0]?.length ?? 0;
  assert.ok(pointsAt(0.2) >= 12 && pointsAt(0.2) <= 40);
  assert.equal(pointsAt(1000), 500);
});

test("sizes are a part's own however it lies, and pieces whose boxes start at one point differ", () => {
  const pieces = placed(
    [2, 0, 0, 28.3, 28.3, 45],
    [2, 50, 0, 10, 30, 270],
    [0, 9, 9, 40, 20, 0],
    [0, 9, 9, 40, 20, 180],
  );
  assert.deepEqual(cutSizesOf({ placements: pieces }).get(2), { w: 30, h: 10 });
  assert.notEqual(placeKey(pieces, 2), placeKey(pieces, 3));
  assert.deepEqual([123.456789, 11.875, 12345.678].map(briefly), [123.5, 11.875, 12346]);
});

test("a nested length is never shown shorter than it is, nor an offcut larger", () => {
  const [nested, plain] = [true, false].map((is) => ({ summary: { nested: is } })) as [
    PlanColumns,
    PlanColumns,
  ];
  assert.deepEqual(
    [6414.211229, 31.3, 11.875, 123456.1].map((length) => lengthShown(nested, length)),
    [6414.3, 31.3, 11.875, 123457],
  );
  assert.deepEqual(offcutShown(nested, { w: 400, h: 97.14718 }), { w: 400, h: 97.147 });
  assert.equal(lengthShown(plain, 6414.211229), 6414.211229);
});
