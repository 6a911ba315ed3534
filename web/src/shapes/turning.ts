/** How a shape may turn, in the words of those who cut it. */
import { textColumn } from "snugpack/unstable";
import { anglesOf, type Draft, QUARTERS, type Row, rowAt, textsOf } from "../job/draft.ts";

/** By the text of their angles. */
const TURNINGS = new Map([
  ["0", "Not at all"],
  ["0,180", "End over end"],
  [QUARTERS, "By quarters"],
  ["any", "Freely"],
]);

export const turningWords = (angles: string) =>
  TURNINGS.get(angles) ?? `By ${angles.replaceAll(",", "°, ")}°`;

/** The four, and a list from a file while that is the `current` one. */
export const turningChoices = (current = "any") =>
  [...new Set([...TURNINGS.keys(), current])].map((angles) => [angles, turningWords(angles)] as const);

/** One list has one text, however a file has written it. */
export function turningOf(draft: Draft, row: Row): string {
  const angles = anglesOf(draft, row);
  if (angles === "any") return angles;
  const degrees = angles
    .split(",")
    .map((text) => (+text < 0 || +text >= 360 ? ((+text % 360) + 360) % 360 : +text));
  return [...new Set(degrees)].sort((a, b) => a - b).join();
}

/** `rotate` says it where it can, which also serves a rectangle. */
export function turningCells(angles: string): Pick<Row, "rotate" | "angles"> {
  const rotate = angles === "0" ? "no" : angles === QUARTERS ? "yes" : "";
  return { rotate, angles: rotate ? "" : angles };
}

export const outlinedRows = ({ cells }: Draft) =>
  textsOf(cells.outline).flatMap((text, row) => (text ? [row] : []));

/** Nothing unless all rows with an outline turn alike. */
export function commonTurning(draft: Draft): string | undefined {
  const [only, other] = new Set(outlinedRows(draft).map((row) => turningOf(draft, rowAt(draft.cells, row))));
  return other === undefined ? only : undefined;
}

export function withTurning(draft: Draft, rows: number[], angles: string): Draft {
  const [meant, given] = [new Set(rows), turningCells(angles)];
  const column = (field: keyof typeof given) =>
    textColumn(textsOf(draft.cells[field]).map((text, row) => (meant.has(row) ? given[field] : text)));
  return { ...draft, cells: { ...draft.cells, rotate: column("rotate"), angles: column("angles") } };
}
