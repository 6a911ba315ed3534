/** Offsets and unions of polygons, by Clipper2. In and out, a point inside an odd number of rings is material. */
import { Clipper, EndType, FillRule, JoinType, type Paths64 } from "clipper2-ts";
import type { Outline } from "snugpack/unstable";

/** Clipper works in whole numbers. Below this their products are exact in doubles. */
const REACH = 2 ** 25;

/** The finest decimal grid that reaches all points, and `beyond` them. */
function gridFor(rings: Outline, beyond = 0) {
  const farthest = rings.flat(2).reduce((most, value) => Math.max(most, Math.abs(value)), 0) + beyond;
  const scale = 10 ** Math.floor(Math.log10(REACH / (farthest || 1)));
  const onGrid = ([x, y]: [number, number]) => ({ x: Math.round(x * scale), y: Math.round(y * scale) });
  return {
    scale,
    /** With holes running against their outlines, as Clipper wants them. */
    pathsOf: (shape: Outline) =>
      Clipper.union(
        shape.map((ring) => ring.map(onGrid)),
        FillRule.EvenOdd,
      ),
    ringsOf: (paths: Paths64): Outline => paths.map((path) => path.map(({ x, y }) => [x / scale, y / scale])),
  };
}

export interface Offsetting {
  /** A sharp corner is cut off where it would reach more than twice the distance. */
  corners?: "round" | "sharp";
  /** How far the chords of a round corner may fall short. A hundredth of the distance, unless given. */
  tolerance?: number;
}

/** The shape grown by `distance`, or shrunk if that is negative. Outer rings run anticlockwise, and holes clockwise. */
export function offset(shape: Outline, distance: number, how: Offsetting = {}): Outline {
  const { corners = "round", tolerance = Math.abs(distance) / 100 } = how;
  const { scale, pathsOf, ringsOf } = gridFor(shape, 2 * Math.abs(distance));
  const join = corners === "round" ? JoinType.Round : JoinType.Miter;
  return ringsOf(
    Clipper.inflatePaths(pathsOf(shape), distance * scale, join, EndType.Polygon, 2, tolerance * scale),
  );
}

/** All that is material in any of the shapes. Of one shape, it resolves crossings. Rings run as `offset` gives them. */
export function union(shapes: Outline[]): Outline {
  const { pathsOf, ringsOf } = gridFor(shapes.flat());
  return ringsOf(Clipper.union(shapes.flatMap(pathsOf), FillRule.NonZero));
}

/** Without the points that lie within `tolerance` of the line between their neighbours. */
export function simplified(shape: Outline, tolerance: number): Outline {
  const { scale, pathsOf, ringsOf } = gridFor(shape);
  const paths = Clipper.simplifyPaths(pathsOf(shape), tolerance * scale, true);
  return ringsOf(Clipper.union(paths, FillRule.Positive));
}
