/** Points, boxes and affine maps. */

export type Point = [x: number, y: number];
/** As in SVG, PDF and the canvas: x' = ax + cy + e, and y' = bx + dy + f. */
export type Matrix = [a: number, b: number, c: number, d: number, e: number, f: number];
export interface Box {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
}

export const plus = (p: Point, v: Point, times = 1): Point => [p[0] + v[0] * times, p[1] + v[1] * times];
export const minus = (p: Point, q: Point): Point => [p[0] - q[0], p[1] - q[1]];
export const dot = (u: Point, v: Point) => u[0] * v[0] + u[1] * v[1];
export const cross = (u: Point, v: Point) => u[0] * v[1] - u[1] * v[0];
export const lengthOf = (v: Point) => Math.sqrt(dot(v, v));
export const distance = (p: Point, q: Point) => lengthOf(minus(p, q));
export const between = (p: Point, q: Point, share = 0.5) => plus(p, minus(q, p), share);

/** The point from `a` to `b` that is nearest to `p`. */
export function nearestOnLine(p: Point, a: Point, b: Point): Point {
  const along = minus(b, a);
  return plus(a, along, Math.min(1, Math.max(0, dot(minus(p, a), along) / dot(along, along) || 0)));
}

/** Positive if the ring runs anticlockwise. */
export function signedArea(ring: Point[]): number {
  const [origin = [0, 0]] = ring;
  return ring.reduce((sum, p, i) => sum + cross(minus(ring.at(i - 1) ?? p, origin), minus(p, origin)), 0) / 2;
}

export function boxAround(points: Iterable<Point>): Box {
  const box = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };
  for (const [x, y] of points) {
    box.minX = Math.min(box.minX, x);
    box.minY = Math.min(box.minY, y);
    box.maxX = Math.max(box.maxX, x);
    box.maxY = Math.max(box.maxY, y);
  }
  return box;
}

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];
export const shift = (x: number, y: number): Matrix => [1, 0, 0, 1, x, y];
/** `scale(-1, 1)` mirrors left and right. */
export const scale = (x: number, y = x): Matrix => [x, 0, 0, y, 0, 0];

/** Anticlockwise about the origin, and exact for quarters. */
export function turn(degrees: number): Matrix {
  const exact = degrees % 90 === 0 ? (value: number) => Math.round(value) + 0 : (value: number) => value;
  const [cos, sin] = [exact(Math.cos((degrees * Math.PI) / 180)), exact(Math.sin((degrees * Math.PI) / 180))];
  return [cos, sin, 0 - sin, cos, 0, 0];
}

export const mappedVector = (m: Matrix, [x, y]: Point): Point => [m[0] * x + m[2] * y, m[1] * x + m[3] * y];
export const mapped = (m: Matrix, [x, y]: Point): Point => [
  m[0] * x + m[2] * y + m[4],
  m[1] * x + m[3] * y + m[5],
];
export const determinant = (m: Matrix) => m[0] * m[3] - m[1] * m[2];

/** The map that makes the steps one after another, the first first. */
export function inTurn(...steps: Matrix[]): Matrix {
  return steps.reduce(
    ([a, b, c, d, e, f], m) => [...mappedVector(m, [a, b]), ...mappedVector(m, [c, d]), ...mapped(m, [e, f])],
    IDENTITY,
  );
}
