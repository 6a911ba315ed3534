/** The rows of an SVG that came in as a picture, once its shapes are cut out. */
import { cellAt, type Draft, textsOf, withoutRow } from "../job/draft.ts";

const rowsOf = ({ cells }: Draft, names: string[]) =>
  textsOf(cells.picture).flatMap((name, row) => (names.includes(name) ? row : []));

/** How many of the picture were wanted. A quantity that is empty or faulty counts as one. */
export const copiesOfPicture = (job: Draft, name: string) =>
  rowsOf(job, [name]).reduce(
    (sum, row) => sum + Math.max(1, Number.parseInt(cellAt(job.cells, row, "quantity"), 10) || 1),
    0,
  ) || 1;

export const withoutPictures = (job: Draft, names: string[]) =>
  rowsOf(job, names).reduceRight((left, row) => withoutRow(left, row), job);
