import type { PlacementColumns, SolutionColumns } from "../columns.js";
import { demand, isArrayOfObjects } from "../error.js";
import type { AnyPlacement, Placement, Solution, Stats } from "../types.js";
import { decimalOf, demandFormat, withNumbers } from "./fields.js";

export const numbersOf = <Row>(rows: readonly Row[], key: keyof Row) =>
  new Float64Array(rows.map((row) => (row[key] ?? NaN) as number));

/** What is no small whole number becomes -1, which the verifier refuses. */
export const integersOf = <Row>(rows: readonly Row[], key: keyof Row) =>
  new Int32Array(
    rows.map(({ [key]: value }) => (value === ((value as number) | 0) ? (value as number) : -1)),
  );

export function placementsToColumns(pieces: readonly Placement[]): PlacementColumns {
  return {
    part: integersOf(pieces, "part"),
    x: numbersOf(pieces, "x"),
    y: numbersOf(pieces, "y"),
    w: numbersOf(pieces, "w"),
    h: numbersOf(pieces, "h"),
    rotated: new Uint8Array(pieces.map((piece) => (piece.rotated ? 1 : 0))),
  };
}

/** For the pieces of a plan, which may have angles. */
export function anglesToColumn(pieces: readonly AnyPlacement[]): Pick<PlacementColumns, "angle"> {
  if (pieces.every(({ angle }) => angle === undefined)) return {};
  return { angle: Float64Array.from(pieces, ({ angle, rotated }) => angle ?? (rotated ? 90 : 0)) };
}

export function placementsFromColumns({ part, x, y, w, h, rotated }: PlacementColumns): Placement[] {
  return Array.from(part, (part, i) => ({
    part,
    x: x[i] as number,
    y: y[i] as number,
    w: w[i] as number,
    h: h[i] as number,
    rotated: rotated[i] === 1,
  }));
}

/** Neither is needed of an answer from elsewhere. */
export function statsAndNotes({ stats, notes = [] }: { stats?: Stats; notes?: string[] }) {
  const { algorithm = "", seed = 0, seconds = 0, work = 0 } = stats ?? {};
  return {
    stats: { algorithm: String(algorithm), seed: Number(seed), seconds: Number(seconds), work: Number(work) },
    notes: Array.from(notes, String),
  };
}

export function solutionToColumns(solution: Solution): SolutionColumns {
  demand(
    isArrayOfObjects(solution?.placements),
    'A solution needs "placements", an array of objects.',
    "invalid-solution",
  );
  demandFormat(solution, "snugpack-solution");
  const { width, height, lowerBound = 0, optimal } = solution;
  return {
    width: Number(width),
    height,
    lowerBound,
    optimal,
    exact: { height: decimalOf(solution, "height"), lowerBound: decimalOf(solution, "lowerBound", 0) },
    ...statsAndNotes(solution),
    placements: placementsToColumns(solution.placements),
  };
}

export function solutionFromColumns({
  width,
  exact,
  optimal,
  stats,
  notes,
  placements,
}: SolutionColumns): Solution {
  return Object.assign(withNumbers(exact, { format: "snugpack-solution", version: 1, width } as const), {
    optimal,
    placements: placementsFromColumns(placements),
    stats,
    ...(notes.length > 0 && { notes }),
  });
}
