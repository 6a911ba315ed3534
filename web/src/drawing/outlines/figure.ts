import type { Outline, Region } from "snugpack/unstable";
import { placingOf, turnedBox } from "../../geometry/placing.ts";
import { type Matrix, mapped, type Point } from "../../geometry/plane.ts";
import { coarsened, mappedRings, poleOf, roomAbout } from "./material.ts";

/** A search at any angle brings new ones without end. */
const MOST_KEPT = 4096;

export function remembered<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    if (known.size > MOST_KEPT) known.clear();
    if (!known.has(key)) known.set(key, make(key));
    return known.get(key) as Value;
  };
}

export function pathOf(lines: Outline, areClosed = true): Path2D {
  const path = new Path2D();
  for (const line of lines) {
    for (const [at, [x, y]] of line.entries()) path[at ? "lineTo" : "moveTo"](x, y);
    if (areClosed) path.closePath();
  }
  return path;
}

/** A drawn outline is at most this far from the true one. */
const TOLERANCE_PIXELS = 0.2;

/** What is far enough to show at so many pixels for a unit. It is a power of two, so that a zoom needs few. */
export const toleranceAt = (scale: number) => 2 ** Math.floor(Math.log2(TOLERANCE_PIXELS / scale));

/** A part's outline, with what every frame would otherwise work out again. */
export class Figure {
  readonly box: Region;
  #pole?: Point;
  readonly #rings = remembered((tolerance: number) => coarsened(this.outline, tolerance));
  readonly #path = remembered((rings: Outline) => pathOf(rings));

  constructor(readonly outline: Outline) {
    this.box = turnedBox(outline, 0);
  }

  /** Of a piece at this angle whose box starts at the origin. */
  readonly placing = remembered((angle: number): Matrix => placingOf(this.outline, { x: 0, y: 0, angle }));

  /** The box within the material of such a piece that takes its label. */
  readonly room = remembered((angle: number): Region => {
    this.#pole ??= poleOf(this.outline);
    return roomAbout(mappedRings(this.outline, this.placing(angle)), mapped(this.placing(angle), this.#pole));
  });

  /** With no more points than show at so many pixels for a unit. */
  ringsAt = (scale: number) => this.#rings(toleranceAt(scale));
  pathAt = (scale: number) => this.#path(this.ringsAt(scale));
}
