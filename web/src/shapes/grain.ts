/** Patterns draw their pieces any way round, and say with a line how each must lie on the cloth. */
import { startOf } from "../geometry/curves.ts";
import { atOrigin, type PartDrawing, transformed } from "../geometry/part-drawing.ts";
import { distance, minus, type Point, turn } from "../geometry/plane.ts";

export interface GrainLine {
  from: Point;
  to: Point;
  /** The least turn that lays it along the stock, in degrees. */
  degrees: number;
}

const MOST_LINES = 6;
/** ASTM D6673 has the grain line on the layer 7. */
const GRAIN_LAYER = /^7$|grain|fadenlauf|droit.fil/i;

function grainLine(from: Point, to: Point): GrainLine {
  const [x, y] = minus(to, from);
  return { from, to, degrees: Number(((Math.atan(x / y) * 180) / Math.PI).toFixed(4)) + 0 };
}

/** One straight line for each direction, the likeliest first: those of a grain layer, open marks, and then any other. */
export function grainLinesOf({ paths }: PartDrawing): GrainLine[] {
  const lines = paths.flatMap((path) => {
    const rank = path.closed ? 0 : GRAIN_LAYER.test(path.layer) ? 2 : 1;
    return path.segments.flatMap(({ kind, to }, index) => {
      const from = startOf(path, index);
      return kind === "line" ? { line: grainLine(from, to), rank, length: distance(from, to) } : [];
    });
  });
  const byDirection = new Map<number, GrainLine>();
  for (const { line, length } of lines.sort((a, b) => b.rank - a.rank || b.length - a.length)) {
    const direction = Math.round(line.degrees + 180) % 180;
    if (length > 0 && !byDirection.has(direction)) byDirection.set(direction, line);
  }
  return [...byDirection.values()].slice(0, MOST_LINES);
}

export const turnedBy = (drawing: PartDrawing, degrees: number) =>
  atOrigin(transformed(drawing, turn(degrees)));
