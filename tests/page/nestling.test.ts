import assert from "node:assert/strict";
import { test } from "node:test";
import { type JobColumns, type Outline, textColumn } from "snugpack/unstable";
import { Body } from "../../web/src/adjusting/body.ts";
import { type Nest, nestled, slidInNest } from "../../web/src/adjusting/nestling.ts";
import { nextAngle } from "../../web/src/adjusting/outline-moves.ts";
import { turnedBox } from "../../web/src/geometry/placing.ts";
import { allowedAngles } from "../../web/src/plan/angles.ts";

function piece(x: number, y: number, ...texts: string[]) {
  const rings = texts.map((ring) => ring.split(" ").map((point) => point.split(",").map(Number))) as Outline;
  const body = new Body(rings);
  return { ...turnedBox(rings, 0), x, y, gap: 2 - 1e-9, body: () => body };
}

const square = (x: number, y: number, side = 20) => piece(x, y, `0,0 ${side},0 ${side},${side} 0,${side}`);

const nest: Nest = {
  usable: { x: 5, y: 5, w: 490, h: Infinity },
  grain: 0.01,
  obstacles: [
    piece(100, 100, "0,0 100,0 0,100"),
    piece(300, 100, "0,0 100,0 100,100 0,100", "30.3,30.3 54.5,30.3 54.5,54.5 30.3,54.5"),
  ],
};

/** From the wedge's slope to the lower left corner of a square. */
const fromSlope = ([x, y]: [number, number]) => (x + y - 300) / Math.SQRT2;

test("a piece with room round it goes to a whole step, and near a margin against it", () => {
  assert.deepEqual(nestled(nest, square(50.4, 300.6), 4, 1), [50, 301]);
  assert.deepEqual(nestled(nest, square(7, 300), 4, 1), [5, 300]);
  assert.deepEqual(nestled(nest, square(483, 0), 4, 1), [475, 5]);
});

test("a piece comes to rest one spacing from a slope, from a little off it and from a little in it", () => {
  for (const at of [153, 147]) {
    const place = nestled(nest, square(at, at), 4, 1);
    assert.ok(fromSlope(place) >= 2 && fromSlope(place) < 2.03, `${place}`);
    assert.ok(Math.abs(place[0] - place[1]) < 0.1);
  }
});

test("a piece deep in another stays there, to be refused", () => {
  assert.deepEqual(nestled(nest, square(110, 110, 10), 1, 1), [110, 110]);
});

test("a piece finds a hole that it only just fits", () => {
  const place = nestled(nest, square(327, 136), 4, 1);
  assert.ok(place[0] >= 332.3 && place[0] <= 332.5 && place[1] >= 132.3 && place[1] <= 132.5, `${place}`);
});

test("an arrow takes a piece up to an outline, then past it, and not past the margin", () => {
  const slid = (x: number, way: 1 | -1) => slidInNest(nest, square(x, 150), "x", way, 200);
  assert.deepEqual(slid(5, 1), [78, 150]);
  const beyond = slid(78, 1);
  assert.ok(fromSlope(beyond) >= 2 && fromSlope(beyond) < 2.03 && beyond[1] === 150);
  assert.deepEqual(slid(beyond[0], 1), [278, 150]);
  assert.deepEqual(slid(78, -1), [5, 150]);
  assert.deepEqual(slid(5, -1), [5, 150]);
});

test("Turn goes through the angles that a part may have", () => {
  const parts = {
    outline: textColumn(["[]", "[]", "[]", "", "[]"]),
    angles: textColumn(["any", "", "", "", ""]),
    rotate: Int8Array.of(0, 1, 0, 1, -1),
  };
  const job = { parts, angles: [0, 180] } as JobColumns;
  assert.deepEqual(
    [0, 1, 2, 3, 4].map((part) => allowedAngles(job, part)),
    [undefined, [0, 90, 180, 270], [0], [0, 90], [0, 180]],
  );
  assert.deepEqual(
    [nextAngle([0, 180], 180, 1), nextAngle(undefined, 37.5, 1), nextAngle(undefined, 0, -1)],
    [0, 45, 345],
  );
});
