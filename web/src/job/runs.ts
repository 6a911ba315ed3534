/** Grain runs. A part's `run` cell is "" or its run's number, its place in it and its direction, so runs follow their rows. */

import { type Direction, type GrainRun, type TextColumn, textColumn } from "snugpack/unstable";
import { type Draft, rowCount, textsOf } from "./draft.ts";

export function runIn(cell: string) {
  const [number, place, direction] = cell.split(",");
  return { number: Number(number), place: Number(place), direction: direction as Direction };
}

export function runsColumn(runs: GrainRun[], rows: number): TextColumn {
  const cells = Array<string>(rows).fill("");
  for (const [run, { parts, direction = "along" }] of runs.entries()) {
    for (const [place, row] of parts.entries()) cells[row] = [run + 1, place + 1, direction].join();
  }
  return textColumn(cells);
}

export function runsOf(column: TextColumn): GrainRun[] {
  if (!column.text) return [];
  const members = textsOf(column).flatMap((cell, row) => (cell ? { row, ...runIn(cell) } : []));
  const runs = new Map<number, GrainRun>();
  for (const { row, number, direction } of members.sort((a, b) => a.number - b.number || a.place - b.place)) {
    if (!runs.has(number)) runs.set(number, { parts: [], direction });
    runs.get(number)?.parts.push(row);
  }
  return [...runs.values()];
}

/** These rows leave their runs and, with a direction, make a new one in the table's order. */
export function withRun(draft: Draft, rows: ReadonlySet<number>, direction?: Direction): Draft {
  const left = runsOf(draft.cells.run)
    .map((run) => ({ ...run, parts: run.parts.filter((row) => !rows.has(row)) }))
    .filter(({ parts }) => parts.length > 1);
  const made = direction ? [{ parts: [...rows].sort((a, b) => a - b), direction }] : [];
  return { ...draft, cells: { ...draft.cells, run: runsColumn([...left, ...made], rowCount(draft.cells)) } };
}
