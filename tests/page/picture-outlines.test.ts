import assert from "node:assert/strict";
import { test } from "node:test";
import type { Outline } from "snugpack/unstable";
import { turnedBox } from "../../web/src/geometry/placing.ts";
import { contourOf } from "../../web/src/pictures/outlines/contour.ts";
import { fitted } from "../../web/src/pictures/outlines/fit.ts";
import { traced } from "../../web/src/pictures/outlines/trace.ts";
import { layAskew, layOver } from "../../web/src/pictures/pixels/composite.ts";
import { type Pixels, type Point, pixelsOf } from "../../web/src/pictures/pixels/pixels.ts";
import { haloOf, paintedHalo } from "../../web/src/pictures/write/halo.ts";
import type { PrintOrder } from "../../web/src/pictures/write/order.ts";

const [RED, BLUE, FAINT] = [0xff0000ff, 0xffff0000, 0x01000000];

function drawn(width: number, height: number, wordAt: (x: number, y: number) => number): Pixels {
  const pixels = pixelsOf({ width, height });
  pixels.words.set(pixels.words.map((_, at) => wordAt(at % width, Math.floor(at / width))));
  return pixels;
}

const edgesOf = (outline: Outline) =>
  outline.flatMap((ring) => ring.map((point, at) => [point, ring.at(at - 1) as Point] as const));

/** Negative inside. */
function distanceTo(outline: Outline) {
  const edges = edgesOf(outline);
  return ([x, y]: Point) => {
    let [least, sign] = [Infinity, 1];
    for (const [[ax, ay], [bx, by]] of edges) {
      const [dx, dy] = [bx - ax, by - ay];
      const share = Math.max(0, Math.min(1, ((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy)));
      least = Math.min(least, (ax + share * dx - x) ** 2 + (ay + share * dy - y) ** 2);
      if (ay > y !== by > y && x < ax + ((y - ay) * dx) / dy) sign = -sign;
    }
    return sign * Math.sqrt(least);
  };
}

/** A ring with a pinhole in it, and a pixel that is all but clear in the upper right corner. */
const ring = drawn(120, 120, (x, y) => {
  const radius = Math.hypot(x - 49.5, y - 69.5);
  if (x === 119 && y === 0) return FAINT;
  return radius < 50 && radius > 25 && Math.hypot(x - 12, y - 70) > 4 ? (x < 50 ? RED : BLUE) : 0;
});
const SIZE = { width: 3, height: 3 };
const outlineOf = (pixels: Pixels, cut = 0) => fitted(traced(pixels), { ...SIZE, cut, inches: 1 }) as Outline;

function assertCovers(outline: Outline, { words, width, height }: Pixels, every = 1): void {
  const distance = distanceTo(outline);
  for (let at = 0; at < words.length; at += every) {
    const isSurrounded = [-1, 1, -width, width].every((step) => words[at + step]);
    if (!words[at] || isSurrounded) continue;
    for (const corner of [0, 1, 2, 3]) {
      const [x, y] = [(at % width) + (corner & 1), Math.floor(at / width) + (corner >> 1)];
      assert.ok(distance([(3 * x) / width, 3 - (3 * y) / height]) < 1e-9, `${x}, ${y}`);
    }
  }
}

test("an outline covers every pixel that shows, and keeps islands and large holes but no pinholes", () => {
  const outline = outlineOf(ring);
  assertCovers(outline, ring);
  assert.deepEqual(turnedBox(outline, 0), { x: 0, y: 0, w: 3, h: 3 });
  assert.equal(outline.length, 3);
  const distance = distanceTo(outline);
  assert.ok(distance([1.25, 1.25]) > 0.58, "the hole is open");
  assert.ok(distance([2.54, 1.25]) > 0, "it is close");
  assert.equal(outlineOf(ring, 0.4).length, 2, "a wide contour leaves no hole");
});

test("a picture that is all ink, or has none, stays a box", () => {
  for (const word of [RED, 0]) assert.equal(outlineOf(drawn(9, 9, () => word)), undefined);
});

test("spatter and hairlines in a large picture are covered with a bounded number of points", () => {
  const spatter = drawn(1500, 1500, (x, y) =>
    x === y || (x > y && (x * 7919 + y * y) % 97 === 0) ? FAINT : 0,
  );
  const outline = outlineOf(spatter);
  assert.ok(outline.flat().length <= 3000);
  assertCovers(outline, spatter, 7);
});

test("a contour keeps its distance, has no corner, and starts with the hole", () => {
  const outline = outlineOf(ring, 0.1);
  const [contour, distance] = [contourOf({ ...SIZE, outline }, 0.1, 1), distanceTo(outline)];
  assert.ok(contour[0]?.every(([[x, y]]) => Math.hypot(x - 1.25, y - 1.25) < 0.55));
  for (const path of contour) {
    path.forEach(([a, b, c, d], at) => {
      const middle = ([0, 1] as const).map(
        (axis) => (a[axis] + 3 * b[axis] + 3 * c[axis] + d[axis]) / 8,
      ) as Point;
      for (const point of [a, middle]) assert.ok(distance(point) > 0.09 && distance(point) < 0.101);
      const [, , handle, end] = path.at(at - 1) as Point[] as [Point, Point, Point, Point];
      const turn = Math.atan2(b[1] - a[1], b[0] - a[0]) - Math.atan2(end[1] - handle[1], end[0] - handle[0]);
      assert.ok(Math.cos(turn) > 0.9999);
    });
  }
});

test("where the contours of two islands meet, the blade turns on an arc", () => {
  const dot = (x: number): Point[] => [
    [x, 0],
    [x + 0.5, 0],
    [x + 0.5, 0.01],
    [x, 0.01],
  ];
  const [path = [], other] = contourOf({ width: 1.19, height: 0.5, outline: [dot(0), dot(0.69)] }, 0.1, 1);
  assert.equal(other, undefined);
  // Two circles would meet at a height of 0.03.
  const waist = path.flat().filter(([x, y]) => Math.abs(x - 0.595) < 0.05 && y > 0);
  assert.ok(waist.length > 0 && waist.every(([, y]) => y > 0.06));
});

test("bleed carries each edge's colour past the cut, and leaves a pinhole clear", () => {
  const order = { inches: 1, dpi: 40, finish: { cut: 0.1, bleed: 0.1 } } as PrintOrder;
  const halo = haloOf({ ...SIZE, outline: outlineOf(ring, 0.1) }, order);
  assert.ok(halo);
  const { words, width } = paintedHalo(halo, ring);
  const at = (x: number, y: number) => words[(y + halo.rim) * width + x + halo.rim] as number;
  assert.deepEqual([at(-7, 70), at(106, 70), at(31, 70)], [RED, BLUE, RED]);
  assert.deepEqual(
    [at(109, 70), at(12, 70), at(50, 70), at(12, 55)].map((word) => word >>> 24),
    [0, 0, 0, 0],
  );
});

test("a clear corner hides nothing, and half-transparent pixels mix by their alpha", () => {
  const target = drawn(3, 1, (x) => (x < 2 ? RED : 0));
  layOver(
    drawn(3, 1, (x) => (x === 0 ? 0x00123456 : 0x80ff0000)),
    target,
    0,
    0,
  );
  assert.deepEqual([...target.words], [RED, 0xff80007f, 0x80ff0000]);
});

test("a picture at an odd angle keeps its amount of ink, and takes no fringe from its clear pixels", () => {
  const source = drawn(40, 40, (x, y) =>
    Math.abs(x - 19.5) < 10 && Math.abs(y - 19.5) < 5 ? RED : 0x0000ff00,
  );
  const target = pixelsOf({ width: 40, height: 40 });
  layAskew(source, target, { left: 0, top: 0, width: 40, height: 40 }, [0.8, 0.6, -0.6, 0.8, 16, -8]);
  const shown = [...target.words].filter((word) => word >>> 24 > 0);
  assert.ok(shown.every((word) => (word & 0xffffff) === 0xff));
  assert.ok(Math.abs(shown.reduce((sum, word) => sum + (word >>> 24) / 255, 0) - 200) < 2);
});
