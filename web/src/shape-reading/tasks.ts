/** What the page asks of the worker. */
import { outlineOf } from "../geometry/outline.ts";
import type { Page } from "../tasks/protocol.ts";
import { damaged, Refusal } from "../tasks/refusal.ts";
import { type Shape, withEqualsMerged } from "./equal-parts.ts";
import { type DrawingReading, readDrawing } from "./reading.ts";

/** For each file its reading, or why there is none. */
export async function readDrawings(
  asked: Parameters<typeof readDrawing>[0][],
  { progress }: Pick<Page, "progress">,
) {
  const readings: (DrawingReading | string)[] = [];
  for (const one of asked) {
    readings.push(
      await readDrawing(one).catch((error) => (error instanceof Refusal ? error : damaged()).message),
    );
    progress(readings.length / asked.length);
  }
  return readings;
}

/** The shapes of each file, as the rows of one job. */
export function rowsOfShapes(ofFiles: Shape[][], { progress }: Pick<Page, "progress">) {
  const shapes = ofFiles.length > 1 ? withEqualsMerged(ofFiles.flat()) : ofFiles.flat();
  return shapes.map((shape, row) => {
    if (row % 20 === 0) progress(row / shapes.length);
    return { ...shape, outline: outlineOf(shape.drawing) };
  });
}
