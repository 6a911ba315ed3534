/** Where an outline that is moved by hand comes to rest: against an edge, or one spacing from a neighbour. */
import type { Region } from "snugpack/unstable";
import { between, distance, type Point, plus } from "../geometry/plane.ts";
import type { Body } from "./body.ts";
import { type Axis, tidy } from "./snapping.ts";

export interface Placed extends Region {
  /** It is made only for what comes near. */
  body(): Body;
}

export interface Nest {
  /** Inside the margins. */
  usable: Region;
  /** Pieces and defects, each with the distance to be kept from it, which is above 0. */
  obstacles: (Placed & { gap: number })[];
  /** Places are multiples of this. */
  grain: number;
  /** Where the piece lies now, if it has not been turned. */
  home?: Point;
}

const waysRound = (count: number) =>
  Array.from({ length: count }, (_, at): Point => {
    const angle = (2 * Math.PI * at) / count;
    return [tidy(1 + Math.cos(angle)) - 1, tidy(1 + Math.sin(angle)) - 1];
  });

const WAYS = waysRound(16);
/** A way out of a neighbour is looked for on so many circles, the largest being so wide. */
const ESCAPE = { circles: 8, reaches: 4, shareOfSide: 1 / 3 };
/** An arrow key tries places this share of the piece's shorter side apart, and no more of them than this. */
const SLIDE = { shareOfSide: 1 / 16, mostTries: 2000 };

/** The places of one piece in a nest, as the lower left of its box. */
class Places {
  readonly least: Point;
  readonly most: Point;

  constructor(
    readonly nest: Nest,
    readonly piece: Placed,
  ) {
    const { x, y, w, h } = nest.usable;
    this.least = [x, y];
    this.most = [tidy(x + w - piece.w), tidy(y + h - piece.h)];
  }

  /** On the grain, or else against the margin that it would cross. */
  onStock(at: Point, grain = this.nest.grain): Point {
    const on = (axis: 0 | 1) =>
      Math.max(this.least[axis], Math.min(this.most[axis], tidy(Math.round(at[axis] / grain) * grain)));
    return [on(0), on(1)];
  }

  /** A way along one axis stays exactly level. */
  onWay(from: Point, to: Point, share: number): Point {
    const at = this.onStock(between(from, to, share));
    return [from[0] === to[0] ? to[0] : at[0], from[1] === to[1] ? to[1] : at[1]];
  }

  isFree([x, y]: Point): boolean {
    const { nest, piece } = this;
    if (nest.home?.[0] === x && nest.home[1] === y) return true;
    return !nest.obstacles.some((other) => {
      const { gap } = other;
      const isNear =
        x < other.x + other.w + gap &&
        other.x < x + piece.w + gap &&
        y < other.y + other.h + gap &&
        other.y < y + piece.h + gap;
      return isNear && piece.body().meets(other.body(), [x - other.x, y - other.y], gap);
    });
  }

  /** The last free place on the way from a free one to one that is not, by halving. */
  contact(free: Point, taken: Point): Point {
    let [found, low, high] = [free, 0, 1];
    while ((high - low) * distance(free, taken) > this.nest.grain / 2) {
      const share = (low + high) / 2;
      const at = this.onWay(free, taken, share);
      if (this.isFree(at)) [found, low] = [at, share];
      else high = share;
    }
    return found;
  }
}

const nearest = (places: Point[], to: Point): Point | undefined =>
  places.toSorted((a, b) => distance(a, to) - distance(b, to))[0];

/** Circles would miss a place that the piece only just fits: its own, or the middle of a hole. */
function snugPlaces(places: Places, at: Point, far: number): Point[] {
  const { nest, piece } = places;
  const middles = nest.obstacles
    .filter(({ x, y, w, h }) => at[0] > x - far && at[0] < x + w && at[1] > y - far && at[1] < y + h)
    .flatMap((other) =>
      other
        .body()
        .boxes.map(({ x, y, w, h }) =>
          places.onStock([other.x + x + (w - piece.w) / 2, other.y + y + (h - piece.h) / 2]),
        ),
    );
  return [...middles, ...(nest.home ? [nest.home] : [])].filter((place) => distance(place, at) <= far);
}

function wayOut(places: Places, at: Point, far: number): Point | undefined {
  const isFree = (place: Point) => places.isFree(place);
  let free: Point[] = [];
  for (let circle = 1; circle <= ESCAPE.circles && free.length === 0; circle++)
    free = WAYS.map((way) => places.onStock(plus(at, way, (far * circle) / ESCAPE.circles))).filter(isFree);
  free.push(...snugPlaces(places, at, far).filter(isFree));
  return nearest(
    free.map((place) => places.contact(place, at)),
    at,
  );
}

/**
 * Against a margin or a neighbour within `reach`, or else at a whole number of steps. A piece that lies a little
 * in another is pushed out of it. One with no room near it stays where it is, to be refused.
 */
export function nestled(nest: Nest, piece: Placed, reach: number, step: number): Point {
  const [places, wanted]: [Places, Point] = [new Places(nest, piece), [piece.x, piece.y]];
  const far = Math.max(ESCAPE.reaches * reach, ESCAPE.shareOfSide * Math.min(piece.w, piece.h));
  const stepped = places.onStock(wanted, step);
  if (distance(stepped, wanted) > far + step)
    return wanted.map((length) => tidy(Math.round(length / step) * step)) as Point;
  const margins = ([0, 1] as const).map((axis) =>
    [places.least[axis], places.most[axis]].find((edge) => Math.abs(edge - stepped[axis]) <= reach),
  );
  const at: Point = [margins[0] ?? stepped[0], margins[1] ?? stepped[1]];
  if (!places.isFree(at)) return wayOut(places, at, far) ?? at;
  const contacts = WAYS.filter((way) => margins.every((edge, axis) => edge === undefined || way[axis] === 0))
    .map((way) => places.onStock(plus(at, way, reach)))
    .filter((place) => !places.isFree(place))
    .map((taken) => places.contact(at, taken));
  return nearest(contacts, at) ?? at;
}

/** Up to what is in its way. From there, to the first free place beyond. `end` is where a strip ends. */
export function slidInNest(nest: Nest, piece: Placed, axis: Axis, way: 1 | -1, end: number): Point {
  const [places, start]: [Places, Point] = [new Places(nest, piece), [piece.x, piece.y]];
  const along = axis === "x" ? 0 : 1;
  const most = Number.isFinite(places.most[along]) ? places.most[along] : Math.max(end, start[along]);
  const goal = start.with(along, way > 0 ? most : places.least[along]) as Point;
  const stride = SLIDE.shareOfSide * Math.min(piece.w, piece.h);
  const tries = Math.min(SLIDE.mostTries, Math.ceil(distance(start, goal) / stride));
  let [last, wasFree] = [start, places.isFree(start)];
  for (let nth = 1; nth <= tries; nth++) {
    const at = nth === tries ? goal : places.onWay(start, goal, nth / tries);
    const isFree = places.isFree(at);
    if (isFree !== wasFree) {
      const stop = isFree ? places.contact(at, last) : places.contact(last, at);
      if (distance(stop, start) > 2 * nest.grain) return stop;
    }
    [last, wasFree] = [at, isFree];
  }
  return wasFree ? last : start;
}
