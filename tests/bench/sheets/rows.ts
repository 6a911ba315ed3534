/** The rows of the table for sheets and guillotine cuts: a set of instances, a rule of cutting and a measure. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { AnyJob, CuttingRules } from "../../../wasm/src/types.ts";
import { sum } from "../gaps.ts";
import { filesOf, instanceName, readInstance, readTable } from "../instances.ts";
import { BenchError, type Settings } from "../settings.ts";

/** Sheets in all; the mean share of material used; the mean height above the area bound; the mean height. */
export type Measure = "sheets" | "used" | "gap" | "height";

export interface SheetRow {
  id: string;
  set: string;
  measure: Measure;
  rules: CuttingRules & { rotate: boolean };
  /** The column of the best published values, in the set's best.csv or best-by-group.csv. */
  column: string;
}

/** Instances that have one published figure together: mostly one, or a group of ten. */
export interface Group {
  name: string;
  files: string[];
  /** Sheets, their area, or a height. NaN if none is known. */
  published: number;
}

const QUICK_GROUPS = 7;
const QUICK_INSTANCES = 50;

/** Gardeyn's result for his instance, whose folder has no table. */
const PUBLISHED_ELSEWHERE = [{ name: "4555-pieces", guillotine_turning: "291" }];

const SHARES_OF_TIME: Record<string, number> = { large: 6, BWMV: 2 / 5 };
export const shareOfTime = ({ set }: SheetRow) => SHARES_OF_TIME[set] ?? 1;

const FREE: CuttingRules = {};
const GUILLOTINE: CuttingRules = { cuts: "guillotine" };
const staged = (stages: number): CuttingRules => ({ ...GUILLOTINE, stages, firstCut: "across" });

/** Without turning and with it, where a column is named for each. */
function rowsOf(
  id: string,
  measure: Measure,
  rules: CuttingRules,
  fixed?: string,
  turning?: string,
): SheetRow[] {
  const set = id.replace(/-(free|guillotine|\d-stage)$/, "");
  return [fixed, turning].flatMap((column, index) => {
    const rotate = index === 1;
    return column
      ? [{ id: rotate ? `${id}-turning` : id, set, measure, rules: { ...rules, rotate }, column }]
      : [];
  });
}

const ROWS = [
  ...rowsOf("class-guillotine", "sheets", GUILLOTINE, "guillotine", "guillotine_turning"),
  ...rowsOf("class-free", "sheets", FREE, "free", "free_turning"),
  ...rowsOf("class-3-stage", "sheets", staged(3), "three_stage", "three_stage_turning"),
  ...rowsOf("class-2-stage", "sheets", staged(2), "two_stage", "two_stage_turning"),
  ...rowsOf("furniture", "sheets", GUILLOTINE, "guillotine_optimum", "guillotine_turning_optimum"),
  ...rowsOf("cintra-3-stage", "sheets", staged(3), "three_stage"),
  ...rowsOf("cintra-2-stage", "sheets", staged(2), "two_stage", "two_stage_turning"),
  ...rowsOf("hopper-m", "used", GUILLOTINE, "three_stage_area"),
  ...rowsOf("pisinger-guillotine", "used", GUILLOTINE, "three_stage_area"),
  ...rowsOf("pisinger-free", "used", FREE, "free_area"),
  ...rowsOf("large", "sheets", GUILLOTINE, undefined, "guillotine_turning"),
  ...["kroger", "C", "N", "NT"].flatMap((set) =>
    rowsOf(set, "gap", GUILLOTINE, "guillotine", "guillotine_turning"),
  ),
  ...rowsOf("BWMV", "height", GUILLOTINE, "guillotine", "guillotine_turning"),
  // Free cutting with turning has no published heights, and should be below those with guillotine cuts.
  ...rowsOf("BWMV-free", "height", FREE, undefined, "guillotine_turning"),
];

export function chosenRows({ rows, sets }: Pick<Settings, "rows" | "sets">): SheetRow[] {
  const patterns = (rows || "*").split(",").map((text) => {
    const pattern = new RegExp(`^${text.replace(/[^\w*-]/g, "\\$&").replaceAll("*", ".*")}$`);
    if (ROWS.some(({ id }) => pattern.test(id))) return pattern;
    throw new BenchError(`There is no row ${text}, only ${ROWS.map(({ id }) => id).join(", ")}.`);
  });
  const unknown = sets.find((name) => !ROWS.some(({ set }) => set === name));
  if (unknown) throw new BenchError(`No row has the set ${unknown}.`);
  return ROWS.filter(
    ({ id, set }) =>
      patterns.some((pattern) => pattern.test(id)) && (sets.length === 0 || sets.includes(set)),
  );
}

export const jobOf = (file: string): AnyJob =>
  file.endsWith(".txt") ? readInstance(file) : JSON.parse(readFileSync(file, "utf8"));

function spreadOf<T>(all: T[], count: number): T[] {
  const picks = Array.from({ length: count }, (_, index) => Math.floor(((index + 0.5) * all.length) / count));
  return all.filter((_, index) => picks.includes(index));
}

/** Empty if the set is not there. A group of which only a part is chosen falls apart, and has no figure. */
export function groupsOf(
  row: SheetRow,
  directory: string,
  settings: Pick<Settings, "strips" | "instances" | "quick">,
): Group[] {
  const { set, column } = row;
  const strips = settings.strips || join(directory, "../bench");
  const files = [...filesOf(directory, set, ".json"), ...filesOf(strips, set)];
  const figures = new Map<string | undefined, string | undefined>();
  const tables: ReturnType<typeof readTable> = [
    ...PUBLISHED_ELSEWHERE,
    ...readTable(join(directory, set, "best.csv")),
    ...readTable(join(directory, set, "best-by-group.csv")),
    ...readTable(join(directory, "guillotine-strips.csv")).filter((cells) => cells.set === set),
  ];
  for (const cells of tables) if (cells[column]) figures.set(cells.name ?? cells.group, cells[column]);

  const groupOf = (file: string) => instanceName(file).replace(/_\d+$/, "");
  const sumOfOwn = (group: string) =>
    sum(
      files.filter((file) => groupOf(file) === group).map((file) => Number(figures.get(instanceName(file)))),
    );
  // A group's figure stands in where its instances have none, or worse ones.
  const whole = new Set(
    [...new Set(files.map(groupOf))].filter(
      (group) => figures.has(group) && !(sumOfOwn(group) <= Number(figures.get(group))),
    ),
  );
  const byName = new Map<string, string[]>();
  for (const file of files) {
    const name = whole.has(groupOf(file)) ? groupOf(file) : instanceName(file);
    byName.set(name, [...(byName.get(name) ?? []), file]);
  }
  const wanted = (file: string) => new RegExp(settings.instances).test(instanceName(file));
  const groups = [...byName].flatMap(([name, files]) =>
    files.every(wanted)
      ? [{ name, files, published: Number(figures.get(name)) }]
      : files
          .filter(wanted)
          .map((file) => ({ name: instanceName(file), files: [file], published: Number.NaN })),
  );
  return settings.quick ? spreadOf(groups, groups.length > 100 ? QUICK_INSTANCES : QUICK_GROUPS) : groups;
}
