import type { Outline, Region } from "snugpack/unstable";
import { placingOf, turnedBox } from "../../geometry/placing.ts";
import { type Matrix, mapped } from "../../geometry/plane.ts";
import { coarsened, isMaterial, mappedRings, poleOf, roomAbout } from "./material.ts";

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

const LEAST_ROOM_SHARE = 0.1;

/** A part's outline, with what every frame would otherwise work out again. */
export class Figure {
  readonly box: Region;
  readonly #rings = remembered((tolerance: number) => coarsened(this.outline, tolerance));
  readonly #path = remembered((rings: Outline) => pathOf(rings));

  constructor(readonly outline: Outline) {
    this.box = turnedBox(outline, 0);
    this.room = this.roomsBeside([]);
  }

  /** Of a piece at this angle whose box starts at the origin. */
  readonly placing = remembered((angle: number): Matrix => placingOf(this.outline, { x: 0, y: 0, angle }));

  /** The box within the material of such a piece that takes its label. */
  room: (angle: number) => Region;

  /** The same, clear of these rings where that leaves a fair share of the room. */
  roomsBeside(taken: Outline): (angle: number) => Region {
    const poleAmong = remembered((rings: Outline) => poleOf(rings));
    const roomAmong = (rings: Outline, angle: number) =>
      roomAbout(mappedRings(rings, this.placing(angle)), mapped(this.placing(angle), poleAmong(rings)));
    const all = [...this.outline, ...taken];
    return remembered((angle: number) => {
      const whole = roomAmong(this.outline, angle);
      if (taken.length === 0 || !isMaterial(this.outline, ...poleAmong(all))) return whole;
      const beside = roomAmong(all, angle);
      return beside.w * beside.h >= LEAST_ROOM_SHARE * whole.w * whole.h ? beside : whole;
    });
  }

  /** With no more points than show at so many pixels for a unit. */
  ringsAt = (scale: number) => this.#rings(toleranceAt(scale));
  pathAt = (scale: number) => this.#path(this.ringsAt(scale));
}
