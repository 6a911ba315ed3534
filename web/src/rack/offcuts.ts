/** Offcuts, from the plan that leaves them to the job that uses them. */

import type { JobColumns, PlanColumns } from "snugpack/unstable";
import { type Draft, ENDLESS, type StockRow, textsOf } from "../job/draft.ts";
import { servingIn } from "../job/serving.ts";
import { isCutRoll, materialsOf, showsMaterials, stockOf, withSheets } from "../job/stock.ts";
import { plainSize } from "../job/units.ts";
import { inUnit } from "../shared/sizes.ts";

/** Equal offcuts. They are stored as they are. */
export interface Offcuts {
  w: number;
  h: number;
  unit: string;
  material: string;
  quantity: number;
}

export const OFFCUT_LABEL = "Offcut";

export const offcutKey = ({ w, h, unit, material }: Offcuts) => JSON.stringify([w, h, unit, material]);

/** Equal ones together, the largest first. A quantity below zero takes away. */
export function summed(offcuts: Offcuts[]): Offcuts[] {
  const kinds = new Map<string, Offcuts>();
  for (const some of offcuts) {
    const key = offcutKey(some);
    kinds.set(key, { ...some, quantity: some.quantity + (kinds.get(key)?.quantity ?? 0) });
  }
  return [...kinds.values()].filter(({ quantity }) => quantity > 0).sort((a, b) => b.w * b.h - a.w * a.h);
}

/** Straight from the columns: `layoutAt` is slow for thousands of sheets. */
const sheetsOf = (job: JobColumns, { layouts, tallies }: PlanColumns) =>
  Array.from(layouts.stock, (stock, layout) => ({
    stock: job.stock?.[stock],
    material: tallies[layouts.material[layout] as number]?.material ?? "",
    repeat: layouts.repeat[layout] as number,
    w: layouts.w[layout] as number,
    h: layouts.h[layout] as number,
    offcutRows: { start: layouts.offcutsEnd[layout - 1] ?? 0, end: layouts.offcutsEnd[layout] as number },
  })).filter(({ stock }) => stock?.h);

/** Of the plan's sheets. What is left of a roll stays on the roll. */
export function offcutsOf(job: JobColumns, plan: PlanColumns): Offcuts[] {
  if (isCutRoll(job)) return [];
  return summed(
    sheetsOf(job, plan).flatMap(({ offcutRows: { start, end }, material, repeat }) =>
      Array.from(plan.offcuts.w.subarray(start, end), (w, index) => ({
        w,
        h: plan.offcuts.h[start + index] as number,
        unit: job.unit,
        material,
        quantity: repeat,
      })),
    ),
  );
}

/** The offcuts of the rack that the plan cuts up. A job may have another unit, and may name no material. */
export function offcutsUsed(job: JobColumns, plan: PlanColumns, rack: Offcuts[]): Offcuts[] {
  const isSame = (side: number, kept: number, unit: string) =>
    Math.abs(side - (inUnit(kept, unit, job.unit) || kept)) < 1e-6;
  const used = sheetsOf(job, plan).filter(({ stock }) => stock?.label === OFFCUT_LABEL);
  return summed(
    used.flatMap(({ w, h, material, repeat }) => {
      const alike = rack.filter((kept) => isSame(w, kept.w, kept.unit) && isSame(h, kept.h, kept.unit));
      const kept = alike.find((some) => some.material === material) ?? (material ? undefined : alike[0]);
      return kept ? { ...kept, quantity: repeat } : [];
    }),
  );
}

/** Whether offcuts can serve the draft: they are of one of its materials, or it names none yet. */
export function canServe(draft: Draft, { material, unit }: Offcuts): boolean {
  const named = materialsOf(draft);
  return !unit === !draft.unit && (named.length === 0 || named.includes(material));
}

/** A row for an offcut: there is one of it, and it costs nothing. */
export function offcutRow(draft: Draft, material: string): StockRow {
  const cost = stockOf(draft).some((row) => row.cost) ? "0" : "";
  return { w: "", h: "", quantity: "1", cost, material, label: OFFCUT_LABEL };
}

/** The rows of the table of sheets for these offcuts, in the draft's unit. */
export function rowsOf(draft: Draft, offcuts: Offcuts[]): Promise<StockRow[]> {
  // A job of one material need not come to name it.
  const named = (some: Offcuts) =>
    !showsMaterials(draft) && canServe(draft, some) ? (stockOf(draft)[0]?.material ?? "") : some.material;
  return Promise.all(
    offcuts.map(async (some) => ({
      ...offcutRow(draft, named(some)),
      w: await plainSize(`${some.w} ${some.unit}`.trim(), draft.unit),
      h: await plainSize(`${some.h} ${some.unit}`.trim(), draft.unit),
      quantity: String(some.quantity),
    })),
  );
}

/** Adds rows of offcuts, in place of equal ones that the table has. */
export function withOffcuts(draft: Draft, rows: StockRow[]): Draft {
  const isAdded = (row: StockRow) =>
    rows.some((other) =>
      (["w", "h", "material", "label"] as const).every((field) => row[field] === other[field]),
    );
  // A material with stock of its own is no longer served by the sheets that name none, so it gets copies.
  const common = [...new Set(rows.map(({ material }) => material))].flatMap((material) =>
    servingIn(draft.stock)(material)
      .filter((row) => row.material !== material && row.h !== ENDLESS)
      .map((row) => ({ ...row, material })),
  );
  return withSheets({ ...draft, stock: draft.stock.filter((row) => !isAdded(row)) }, [...common, ...rows]);
}

/** The shortest side of any part: a narrower offcut is seldom worth keeping. */
export function shortestSide({ parts }: JobColumns): number {
  return [parts.w, parts.h].flatMap(textsOf).reduce((least, side) => Math.min(least, Number(side)), Infinity);
}
