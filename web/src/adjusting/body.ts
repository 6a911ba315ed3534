/** Tells how near two outlines come, well enough to propose a place. Whether a move is valid is the core's to say. */
import Flatbush from "flatbush";
import type { Outline, Region } from "snugpack/unstable";
import { edgesOf, isMaterial } from "../drawing/outlines/material.ts";
import { turnedBox } from "../geometry/placing.ts";
import { cross, distance, minus, nearestOnLine, type Point, plus } from "../geometry/plane.ts";

const parts = (a: Point, b: Point, p: Point, q: Point) =>
  cross(minus(b, a), minus(p, a)) * cross(minus(b, a), minus(q, a)) < 0;

function areNearer(a: Point, b: Point, p: Point, q: Point, gap: number): boolean {
  const isNear = (point: Point, from: Point, to: Point) =>
    distance(point, nearestOnLine(point, from, to)) < gap;
  return (
    (parts(a, b, p, q) && parts(p, q, a, b)) ||
    isNear(a, p, q) ||
    isNear(b, p, q) ||
    isNear(p, a, b) ||
    isNear(q, a, b)
  );
}

const boundsOf = (a: Point, b: Point, gap = 0) =>
  [
    Math.min(a[0], b[0]) - gap,
    Math.min(a[1], b[1]) - gap,
    Math.max(a[0], b[0]) + gap,
    Math.max(a[1], b[1]) + gap,
  ] as const;

/** An outline at one angle, with its box at the origin. */
export class Body {
  /** The box of each ring. */
  readonly boxes: Region[];
  readonly #edges: [Point, Point][];
  readonly #index: Flatbush;

  constructor(readonly rings: Outline) {
    this.boxes = rings.map((ring) => turnedBox([ring], 0));
    this.#edges = edgesOf(rings);
    this.#index = new Flatbush(this.#edges.length);
    for (const [a, b] of this.#edges) this.#index.add(...boundsOf(a, b));
    this.#index.finish();
  }

  #reachesInto(other: Body, [x, y]: Point): boolean {
    return this.rings.some(([first = [0, 0]]) => isMaterial(other.rings, first[0] + x, first[1] + y));
  }

  /** Whether it overlaps the other, or is nearer than `gap`, when it lies so far from it. `gap` is above 0. */
  meets(other: Body, apart: Point, gap: number): boolean {
    return (
      this.#reachesInto(other, apart) ||
      other.#reachesInto(this, minus([0, 0], apart)) ||
      this.#edges.some(([from, to]) => {
        const [a, b] = [plus(from, apart), plus(to, apart)];
        return other.#index
          .search(...boundsOf(a, b, gap))
          .some((edge) => areNearer(a, b, ...(other.#edges[edge] as [Point, Point]), gap));
      })
    );
  }
}
