/** A drawing's mirror image, and a half that is opened out along its fold. */
import {
  type Curve,
  flattened,
  pointOn,
  reversed,
  type Segment,
  startOf,
  transformedCurve,
} from "../geometry/curves.ts";
import { simplified } from "../geometry/offsetting.ts";
import {
  atOrigin,
  boxOfCuts,
  type DrawnPath,
  type DrawnText,
  type PartDrawing,
  transformed,
} from "../geometry/part-drawing.ts";
import { cross, distance, dot, type Matrix, minus, type Point, plus, signedArea } from "../geometry/plane.ts";

const OTHER_END = { start: "end", middle: "middle", end: "start" } as const;

/** In the same place, but reading as it did before it was mirrored. */
function flippedBack({ mirrored, ...text }: DrawnText): DrawnText {
  return {
    ...text,
    ...(!mirrored && { mirrored: true }),
    angle: (text.angle + 180) % 360,
    anchor: OTHER_END[text.anchor],
  };
}

/** Left for right, within a box of this width. */
export function mirrorImage(drawing: PartDrawing, width: number): PartDrawing {
  const image = transformed(drawing, [-1, 0, 0, 1, width, 0]);
  return { ...image, texts: image.texts.map(flippedBack) };
}

/** A straight edge, with all of the part on its left. */
export interface Fold {
  from: Point;
  to: Point;
}

/** Both as shares of the part's longer side. A fold that was drawn by hand is not quite straight. */
const CROOKEDNESS = 2e-4;
const SHORTEST_FOLD = 0.05;
const MOST_FOLDS = 12;

function longerSideOf(drawing: PartDrawing): number {
  const { minX, minY, maxX, maxY } = boxOfCuts(drawing);
  return Math.max(maxX - minX, maxY - minY);
}

const directionOf = ({ from, to }: Fold) => plus([0, 0], minus(to, from), 1 / distance(from, to));
const leftOf = (fold: Fold, point: Point) => cross(directionOf(fold), minus(point, fold.from));

/** For each segment of the curve, whether it runs along the fold's line. */
const segmentsOn = (fold: Fold, curve: Curve, slack: number) =>
  curve.segments.map((segment, index) =>
    [0, 1 / 3, 2 / 3, 1].every(
      (share) => Math.abs(leftOf(fold, pointOn(startOf(curve, index), segment, share))) <= slack,
    ),
  );

/** The edges along which it can be opened out, the longest first. */
export function foldsOf(drawing: PartDrawing): Fold[] {
  const side = longerSideOf(drawing);
  const slack = CROOKEDNESS * side;
  const cuts = drawing.paths.filter(({ role }) => role === "outer");
  const rings = simplified(
    cuts.map((cut) => flattened(cut, slack / 4)),
    slack / 2,
  );
  const points = rings.flat();
  const lengthOf = ({ from, to }: Fold) => distance(from, to);
  const edges = rings
    .flatMap((ring) => ring.map((to, index): Fold => ({ from: ring.at(index - 1) as Point, to })))
    .filter(
      (edge) =>
        lengthOf(edge) >= SHORTEST_FOLD * side && points.every((point) => leftOf(edge, point) >= -slack),
    )
    .sort((a, b) => lengthOf(b) - lengthOf(a));
  const folds: Fold[] = [];
  for (const edge of edges) {
    const isKnown = folds.some((fold) => leftOf(fold, edge.from) <= slack && leftOf(fold, edge.to) <= slack);
    if (isKnown || folds.length === MOST_FOLDS) continue;
    const ends = cuts.flatMap((cut) =>
      segmentsOn(edge, cut, slack).flatMap((isOn, index) =>
        isOn ? [startOf(cut, index), startOf(cut, index + 1)] : [],
      ),
    );
    ends.sort((a, b) => dot(minus(a, b), directionOf(edge)));
    // The chord of a shallow curve has no segment along it.
    const fold = { from: ends[0] ?? edge.from, to: ends.at(-1) ?? edge.from };
    if (lengthOf(fold) >= SHORTEST_FOLD * side) folds.push(fold);
  }
  return folds;
}

function reflectionIn(fold: Fold): Matrix {
  const [[x, y], [left, low]] = [directionOf(fold), fold.from];
  const [cos, sin] = [x * x - y * y, 2 * x * y];
  return [cos, sin, sin, -cos, left - cos * left - sin * low, low - sin * left + cos * low];
}

/** What is left of a closed curve without some of its segments, of which there is at least one. */
function stretchesOf(curve: Curve, isGone: boolean[]): Curve[] {
  const stretches: Curve[] = [];
  const first = isGone.indexOf(true);
  for (let step = 1; step < isGone.length; step++) {
    const index = (first + step) % isGone.length;
    if (isGone[index]) continue;
    if (isGone.at(index - 1)) stretches.push({ start: startOf(curve, index), segments: [], closed: false });
    stretches.at(-1)?.segments.push(curve.segments[index] as Segment);
  }
  return stretches;
}

/** Each stretch beside the fold closes with its image. A bay in the fold thus becomes a hole. */
function openedCut(cut: DrawnPath, isOnFold: boolean[], reflection: Matrix, slack: number): DrawnPath[] {
  const runsLeft = (curve: Curve) => signedArea(flattened(curve, slack)) > 0;
  return stretchesOf(cut, isOnFold).map((half) => {
    const back = reversed(transformedCurve(half, reflection)).segments;
    const segments = [...half.segments, ...back.with(-1, { ...(back.at(-1) as Segment), to: half.start })];
    const whole = { start: half.start, segments, closed: true };
    return { ...cut, ...whole, role: runsLeft(whole) === runsLeft(cut) ? "outer" : "inner" };
  });
}

/** Curves stay curves, and marks are mirrored too. Words, and marks on the fold itself, are there once. */
export function openedOut(drawing: PartDrawing, fold: Fold): PartDrawing {
  const [reflection, slack] = [reflectionIn(fold), CROOKEDNESS * longerSideOf(drawing)];
  const groups = 1 + drawing.paths.reduce((most, { group = 0 }) => Math.max(most, group), 0);
  const paths = drawing.paths.flatMap((path) => {
    const isOnFold = segmentsOn(fold, path, slack);
    if (path.role === "outer" && isOnFold.includes(true)) return openedCut(path, isOnFold, reflection, slack);
    if (!isOnFold.includes(false)) return [path];
    const image = transformedCurve(path, reflection);
    return [path, path.group === undefined ? image : { ...image, group: path.group + groups }];
  });
  return atOrigin({ ...drawing, paths });
}
