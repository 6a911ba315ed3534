/** Makes one row of parts that are equal when moved and turned, with their holes, marks and text. A mirror image is another part. */
import { flattened, pointOn, startOf } from "../geometry/curves.ts";
import type { DrawnPath, DrawnText, PartDrawing } from "../geometry/part-drawing.ts";
import {
  between,
  distance,
  inTurn,
  type Matrix,
  mapped,
  minus,
  type Point,
  plus,
  shift,
  turn,
} from "../geometry/plane.ts";
import { groupedBy } from "./grouping.ts";
import { linesOf, Region } from "./region.ts";

export interface Shape {
  label: string;
  quantity: number;
  drawing: PartDrawing;
}

/** In millimetres. Equal parts are all cut from the first one's drawing, so they may differ by no more than this. */
const EQUAL = 0.02;
const FLATNESS = 0.002;
/** Parts with more likely turns than this are nearly round, and stay apart if none of these fits. */
const MOST_TURNS = 400;

const kindOf = (path: DrawnPath) => [path.role, path.colour, path.layer, path.fill, path.slit].join();
const wordsOf = (text: DrawnText) =>
  [text.text, text.colour, text.layer, text.anchor, text.mirrored, text.height.toFixed(2)].join();

/** The centre is that of the line, which does not depend on where it starts or how it is divided. */
function measured(path: DrawnPath) {
  const points = [...flattened(path, FLATNESS), ...(path.closed ? [path.start] : [])];
  let [sum, length]: [Point, number] = [[0, 0], 0];
  for (const { from, to } of linesOf(points)) {
    sum = plus(sum, between(from, to), distance(from, to));
    length += distance(from, to);
  }
  return { path, points, length, centre: length > 0 ? plus([0, 0], sum, 1 / length) : path.start };
}

class Figure {
  readonly shape: Shape;
  readonly length: number;
  readonly centre: Point;
  /** Places that any equal part has too: the centres of paths and the anchors of text, and then the outline's corners. */
  readonly landmarks: [Point[], Point[]];
  private readonly paths: ReturnType<typeof measured>[];
  private lines?: Map<string, Region>;

  constructor(shape: Shape) {
    this.shape = { ...shape };
    this.paths = shape.drawing.paths.map(measured);
    const outer = this.paths.find(({ path }) => path.role === "outer") as ReturnType<typeof measured>;
    this.length = outer.length;
    this.centre = outer.centre;
    this.landmarks = [
      [...this.paths.map(({ centre }) => centre), ...shape.drawing.texts.map(({ at }) => at)],
      outer.path.segments.map(({ to }) => to),
    ];
  }

  /** Whether all of it, so moved, lies on the other. */
  liesOn(other: Figure, m: Matrix, degrees: number): boolean {
    other.lines ??= new Map(
      [...groupedBy(other.paths, ({ path }) => kindOf(path))].map(([kind, paths]) => [
        kind,
        new Region(
          paths.map(({ points }) => points),
          EQUAL,
        ),
      ]),
    );
    const hasPath = (path: DrawnPath, lines = other.lines?.get(kindOf(path))) =>
      path.segments.every((segment, i) =>
        [0, 0.25, 0.5, 0.75, 1].every((share) =>
          lines?.touches(mapped(m, pointOn(startOf(path, i), segment, share))),
        ),
      );
    const hasText = (text: DrawnText) =>
      other.shape.drawing.texts.some(
        (twin) =>
          distance(mapped(m, text.at), twin.at) <= 2 * EQUAL &&
          wordsOf(twin) === wordsOf(text) &&
          turn(text.angle + degrees - twin.angle)[0] > 0.9999,
      );
    return this.shape.drawing.paths.every((path) => hasPath(path)) && this.shape.drawing.texts.every(hasText);
  }
}

/** The turns that bring the landmark farthest from `a`'s centre onto one of `b`'s. */
function likelyTurns(a: Figure, b: Figure): number[] {
  const degreesOf = ([x, y]: Point) => (Math.atan2(y, x) * 180) / Math.PI;
  return a.landmarks.flatMap((landmarks, kind) => {
    const far = landmarks.reduce((best, p) => (distance(p, a.centre) > distance(best, a.centre) ? p : best));
    const reach = distance(far, a.centre);
    if (reach <= EQUAL) return [];
    return (b.landmarks[kind] ?? [])
      .filter((p) => Math.abs(distance(p, b.centre) - reach) <= 2 * EQUAL)
      .slice(0, MOST_TURNS)
      .map((p) => degreesOf(minus(p, b.centre)) - degreesOf(minus(far, a.centre)));
  });
}

function areEqual(a: Figure, b: Figure): boolean {
  if (Math.abs(a.length - b.length) > 10 * EQUAL + a.length / 1000) return false;
  const onto = (from: Figure, to: Figure, degrees: number) =>
    from.liesOn(
      to,
      inTurn(shift(-from.centre[0], -from.centre[1]), turn(degrees), shift(...to.centre)),
      degrees,
    );
  const fits = (degrees: number) => onto(a, b, degrees) && onto(b, a, -degrees);
  return fits(0) || likelyTurns(a, b).some(fits);
}

/** Each row has the drawing and the label of its first part. */
export function withEqualsMerged(shapes: Shape[]): Shape[] {
  const [rows, byKinds] = [[] as Shape[], new Map<string, Figure[]>()];
  for (const shape of shapes) {
    const figure = new Figure(shape);
    const key = [...shape.drawing.paths.map(kindOf), ...shape.drawing.texts.map(wordsOf)].sort().join("\n");
    const known = byKinds.get(key) ?? [];
    byKinds.set(key, known);
    const twin = known.find((other) => areEqual(figure, other));
    if (twin) twin.shape.quantity += shape.quantity;
    else {
      known.push(figure);
      rows.push(figure.shape);
    }
  }
  return rows;
}
