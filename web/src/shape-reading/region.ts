/** Where points and lines lie against a set of rings. */

import { boxOfLine, indexed } from "../geometry/boxes.ts";
import { between, cross, distance, minus, nearestOnLine, type Point } from "../geometry/plane.ts";

export type Side = "in" | "on" | "out";
export interface Line {
  from: Point;
  to: Point;
  /** The length of its run of points before it. */
  before: number;
}

/** A closed ring repeats its first point. */
export function linesOf(points: Point[]): Line[] {
  let length = 0;
  return points.slice(1).map((to, i) => {
    const line = { from: points[i] as Point, to, before: length };
    length += distance(line.from, to);
    return line;
  });
}

export const lengthAlong = (points: Point[]) =>
  points.reduce((sum, p, i) => sum + distance(p, points[i - 1] ?? p), 0);

/** The share of the way along `a` at which it meets `b`. An end counts if `margin` is 0. */
export function meeting(a: Line, b: Line, margin = 0): number | undefined {
  const [u, v, w] = [minus(a.to, a.from), minus(b.to, b.from), minus(b.from, a.from)];
  const [s, t] = [cross(w, v) / cross(u, v), cross(w, u) / cross(u, v)];
  return Math.min(s, t) >= margin && Math.max(s, t) <= 1 - margin ? s : undefined;
}

/** A piece of a run of points that lies on one side. `from` and `to` count its lines, with fractions. */
export interface Stretch {
  side: Side;
  from: number;
  to: number;
  start: Point;
  length: number;
}

export class Region {
  readonly lines: Line[];
  readonly near: ReturnType<typeof indexed<Line>>;
  private readonly slack: number;

  /** Material has anticlockwise rings, and holes clockwise ones. Whatever is within `slack` of a ring is on it. */
  constructor(rings: Point[][], slack: number) {
    this.lines = rings.flatMap(linesOf);
    this.near = indexed(this.lines, ({ from, to }) => boxOfLine(from, to));
    this.slack = slack;
  }

  touches(p: Point): boolean {
    return this.near(boxOfLine(p), this.slack).some(
      ({ from, to }) => distance(p, nearestOnLine(p, from, to)) <= this.slack,
    );
  }

  sideOf(p: Point): Side {
    if (this.touches(p)) return "on";
    let winding = 0;
    for (const { from, to } of this.near(boxOfLine(p, [Infinity, p[1]]))) {
      const rise = Number(to[1] > p[1]) - Number(from[1] > p[1]);
      if (rise * cross(minus(to, from), minus(p, from)) > 0) winding += rise;
    }
    return winding > 0 ? "in" : "out";
  }

  stretchesOf(points: Point[]): Stretch[] {
    const stretches: Stretch[] = [];
    let wasClear = false;
    for (const [i, line] of linesOf(points).entries()) {
      const others = this.near(boxOfLine(line.from, line.to), this.slack);
      const stops = [0, ...others.flatMap((other) => meeting(line, other) ?? []).sort((a, b) => a - b), 1];
      for (const [k, to] of stops.slice(1).entries()) {
        const [from, last] = [stops[k] as number, stretches.at(-1)];
        if (to === from) continue;
        const side =
          wasClear && others.length === 0 && last
            ? last.side
            : this.sideOf(between(line.from, line.to, (from + to) / 2));
        const length = (to - from) * distance(line.from, line.to);
        if (last?.side === side) Object.assign(last, { to: i + to, length: last.length + length });
        else
          stretches.push({
            side,
            from: i + from,
            to: i + to,
            start: between(line.from, line.to, from),
            length,
          });
      }
      wasClear = others.length === 0;
    }
    return stretches;
  }
}

export const lengthOn = (stretches: Stretch[], ...sides: Side[]) =>
  stretches.reduce((sum, { side, length }) => (sides.includes(side) ? sum + length : sum), 0);
