/** Grain runs. A part's `run` cell is "" or its run's number, its place in it and its direction, so runs follow their rows. */
import { type Direction, type GrainRun, type TextColumn, textColumn } from "snugpack/unstable";
import { textsOf } from "./draft.ts";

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
