import { type Gaps, gapsOf, mean, provedIn, type RunsOf, sum } from "./gaps.ts";
import { type Row, setsOf } from "./instances.ts";
import { type Cell, table } from "./markdown.ts";

export interface Entrant {
  name: string;
  runsOf: RunsOf;
}

interface Line {
  name: string;
  gaps: (row: Row) => Gaps;
}

const PUBLISHED = ["GRASP", "SRA", "IA", "ISH", "RSRA"];

const bySet = (rows: Row[]) => setsOf(rows).map((set) => rows.filter((row) => row.set === set));

function publishedLines(rows: Row[]): Line[] {
  return PUBLISHED.map((name) => {
    const figure = (row: Row, kind: string) => row.published[`${name.toLowerCase()}_${kind}`] ?? Number.NaN;
    return {
      name: `${name}, published`,
      gaps: (row: Row) => ({ mean: figure(row, "avg"), best: figure(row, "best") }),
    };
  }).filter((line) => rows.some((row) => !Number.isNaN(line.gaps(row).mean)));
}

function measuredLines(entrants: Entrant[], seconds?: number): Line[] {
  return entrants.map(({ name, runsOf }) => ({ name, gaps: (row) => gapsOf(row, runsOf, seconds) }));
}

/** A set's gap is the mean of its rows, and the last column the mean of the sets. */
function gapTable(rows: Row[], lines: Line[], kind: keyof Gaps): string {
  const cell = (gap: number, partial: boolean) =>
    Number.isNaN(gap) ? "none" : gap.toFixed(2) + (partial ? " †" : "");
  const body = lines.map(({ name, gaps }) => {
    const sets = bySet(rows).map((set) => {
      const known = set.map((row) => gaps(row)[kind]).filter((gap) => !Number.isNaN(gap));
      return { gap: mean(known), partial: known.length < set.length };
    });
    const overall = cell(
      mean(sets.map((set) => set.gap)),
      sets.some((set) => set.partial),
    );
    return [name, ...sets.map((set) => cell(set.gap, set.partial)), overall];
  });
  const note = body.flat().some((text) => text.endsWith("†"))
    ? "\n\n† Only over the rows that have a figure."
    : "";
  return table(["", ...setsOf(rows), "mean"], body) + note;
}

function countsLine(name: string, rows: Row[], count: (row: Row) => number): Cell[] {
  return [name, ...[...bySet(rows), rows].map((set) => Number(sum(set.map(count)).toFixed(1)))];
}

function unfinished(rows: Row[], { name, runsOf }: Entrant): string[] {
  const notes = bySet(rows).flatMap((set) => {
    const capped = set
      .flatMap(runsOf)
      .flat()
      .filter((run) => run.capped);
    const empty = capped.filter((run) => run.trace.length === 0);
    return capped.length > 0
      ? [`${capped.length} of ${set[0]?.set} (${empty.length} with no layout at all)`]
      : [];
  });
  return notes.length > 0 ? [`${name} had not finished at the time limit on ${notes.join(", ")}.`] : [];
}

/** The mean of the sets' mean gaps at a time, or NaN while some run has no layout. */
export function headlineAt(rows: Row[], { runsOf }: Entrant, seconds: number): number {
  return mean(bySet(rows).map((set) => mean(set.map((row) => gapsOf(row, runsOf, seconds).mean))));
}

/** The time at which a falling gap first reaches `wanted`, to within 2%; NaN if not by `limit`. */
export function timeToReach(gapAt: (seconds: number) => number, wanted: number, limit: number): number {
  let earliest = Number.NaN;
  for (let seconds = limit; seconds > 1e-4 && gapAt(seconds) <= wanted + 1e-9; seconds /= 1.02)
    earliest = seconds;
  return earliest;
}

/** How much sooner each entrant reaches the mean gaps that the baseline has at some times of its runs. */
export function speedUps(rows: Row[], entrants: Entrant[], baseline: Entrant, limit: number): string[] {
  const gaps = [limit / 10, limit / 3, limit].map((seconds) => headlineAt(rows, baseline, seconds));
  const timeOf = (entrant: Entrant, gap: number) =>
    timeToReach((seconds) => headlineAt(rows, entrant, seconds), gap, limit);
  const line = (entrant: Entrant) =>
    gaps.map((gap) => {
      const seconds = timeOf(entrant, gap);
      return Number.isNaN(seconds)
        ? "never"
        : `${seconds.toPrecision(2)} s, ${(timeOf(baseline, gap) / seconds).toFixed(1)}×`;
    });
  return [
    "## Time to reach the same mean gap",
    table(
      ["", ...gaps.map((gap) => gap.toFixed(3))],
      entrants.map((entrant) => [entrant.name, ...line(entrant)]),
    ),
  ];
}

/** The sections of the report, in Markdown. */
export function report(rows: Row[], entrants: Entrant[], earlier?: number): string[] {
  const lines = [...publishedLines(rows), ...measuredLines(entrants)];
  const header = ["", ...setsOf(rows), "all"];
  const reached = lines.map(({ name, gaps }) =>
    countsLine(name, rows, (row) => Number(gaps(row).best < 1e-9)),
  );
  const proved = entrants
    .filter(({ name }) => name !== "maxrects")
    .map(({ name, runsOf }) => countsLine(name, rows, (row) => provedIn(row, runsOf)));
  return [
    "## Mean gap in percent",
    gapTable(rows, lines, "mean"),
    ...entrants.flatMap((entrant) => unfinished(rows, entrant)),
    "## Best gap in percent",
    gapTable(rows, lines, "best"),
    "## Optima reached: rows whose best gap is 0",
    table(header, [countsLine("rows", rows, () => 1), ...reached]),
    "## Instances proved optimal, as a mean over the seeds",
    table(header, [countsLine("instances", rows, (row) => row.files.length), ...proved]),
    ...(earlier
      ? [
          `## Mean gap in percent after ${earlier} s of the same runs`,
          gapTable(rows, measuredLines(entrants, earlier), "mean"),
        ]
      : []),
  ];
}
