/** Where a piece that is moved by hand comes to rest: flush with an edge, or one blade from a neighbour. */
import type { Rectangle } from "../plan/planned.ts";

export type Axis = "x" | "y";

export interface Surroundings {
  /** Inside the margins. */
  usable: Rectangle;
  pieces: Rectangle[];
  defects: Rectangle[];
  spacing: number;
}

const SIDE = { x: "w", y: "h" } as const;

/** Sums of doubles, back to the decimals that they stand for. */
export const tidy = (length: number) => Number(length.toPrecision(13));

function stops({ usable, pieces, defects, spacing }: Surroundings, axis: Axis, side: number): number[] {
  const flush = (other: Rectangle) => [other[axis], other[axis] + other[SIDE[axis]] - side];
  const beside = (other: Rectangle, gap: number) => [
    other[axis] - gap - side,
    other[axis] + other[SIDE[axis]] + gap,
  ];
  const [least, most] = flush(usable).map(tidy) as [number, number];
  const ofOthers = [
    ...pieces.flatMap((piece) => [...flush(piece), ...beside(piece, spacing)]),
    ...defects.flatMap((defect) => beside(defect, 0)),
  ];
  return [least, most, ...ofOthers.map(tidy).filter((stop) => stop > least && stop < most)].filter(
    Number.isFinite,
  );
}

const nearest = (places: number[], to: number) =>
  places.reduce((best, place) => (Math.abs(place - to) < Math.abs(best - to) ? place : best), Infinity);

/** The nearest stop within `reach`, or else a whole number of steps. */
export function snapped(around: Surroundings, piece: Rectangle, reach: number, step: number): Rectangle {
  const on = (axis: Axis) => {
    const stop = nearest(stops(around, axis, piece[SIDE[axis]]), piece[axis]);
    return Math.abs(stop - piece[axis]) <= reach ? stop : tidy(Math.round(piece[axis] / step) * step);
  };
  return { ...piece, x: on("x"), y: on("y") };
}

/** At the next stop that way, if there is one. */
export function slid(around: Surroundings, piece: Rectangle, axis: Axis, way: 1 | -1): Rectangle {
  const ahead = stops(around, axis, piece[SIDE[axis]]).filter((stop) => way * (stop - piece[axis]) > 0);
  return ahead.length > 0 ? { ...piece, [axis]: nearest(ahead, piece[axis]) } : piece;
}
