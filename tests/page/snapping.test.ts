import assert from "node:assert/strict";
import { test } from "node:test";
import { slid, snapped } from "../../web/src/adjusting/snapping.ts";

const around = {
  usable: { x: 10, y: 10, w: 980, h: 1980 },
  pieces: [{ x: 10, y: 10, w: 300.1, h: 400 }],
  defects: [{ x: 700, y: 0, w: 50, h: 50 }],
  spacing: 3.2,
};
const piece = (x: number, y: number) => ({ x, y, w: 200, h: 100 });

test("a piece snaps a blade from its neighbour, against a defect and to the margin, or else to a step", () => {
  assert.deepEqual(snapped(around, piece(310, 14), 5, 1), piece(313.3, 10));
  assert.deepEqual(snapped(around, piece(503, 1893), 5, 1), piece(500, 1890));
  assert.deepEqual(snapped(around, piece(400.4, 900.6), 5, 1), piece(400, 901));
});

test("an arrow takes a piece to the next stop, and not past the margin", () => {
  assert.deepEqual(slid(around, piece(313.3, 10), "x", 1), piece(500, 10));
  assert.deepEqual(slid(around, piece(313.3, 10), "y", -1), piece(313.3, 10));
});
