/** The names of a plan's parts and layouts, for the page and the PDF alike. */
import type { JobColumns, PlanColumns, Region, Shortage, StockKind } from "snugpack/unstable";
import { isRealUnit, type Notation, roundedUp, sides, sizeWithUnit } from "../shared/sizes.ts";
import { count } from "../shared/words.ts";
import {
  barMaterials,
  hasOutline,
  isCut,
  kindOfLayout,
  type Planned,
  partAt,
  stockOfLayout,
  stockUsed,
} from "./planned.ts";

export const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

/** Without Unicode's isolates, Arabic or Hebrew would draw the numbers beside it into its own order. */
export const isolated = (text: string) => (RIGHT_TO_LEFT.test(text) ? `\u2068${text}\u2069` : text);

export const listed = (...items: (string | false | undefined)[]) => items.filter(Boolean).join(" · ");

export const partNumber = (part: number) => `#${part + 1}`;
export const partTitle = (job: JobColumns, part: number) =>
  `${partNumber(part)} ${isolated(partAt(job, part).label)}`.trimEnd();

export const lengthName = (unit: string) => (isRealUnit(unit) ? "Length" : "Height");

/** What the plan's sheets are called, if they are all lengths of a roll or all bars. */
export function sheetNoun(plan: PlanColumns): StockKind {
  const [only, second] = new Set(stockUsed(plan).flatMap(({ kind }) => (kind === "strip" ? [] : kind)));
  return (!second && only) || "sheet";
}

/** Of a bar and what is cut from it, only the length counts. */
export const sizeOnStock = (kind: StockKind, { w, h }: Pick<Region, "w" | "h">, notation: Notation) =>
  kind === "bar" ? sizeWithUnit(h, notation) : sides(w, h, notation);

/** To four figures, or whole units, or a 64th that it is exactly. A curve's extent has no end of digits. */
export const briefly = (length: number) =>
  Number.isInteger(64 * length)
    ? length
    : length >= 1000
      ? Math.round(length)
      : Number(length.toPrecision(4));

function toFiveFigures({ summary }: PlanColumns, length: number, way: 1 | -1): number {
  if (!summary.nested || Number.isInteger(64 * length)) return length;
  return way * roundedUp(way * length, 10 ** Math.max(0, 4 - Math.floor(Math.log10(length))));
}

/** A nested layout ends at no round number. What it takes is rounded up, and what it leaves is rounded down. */
export const lengthShown = (plan: PlanColumns, length: number) => toFiveFigures(plan, length, 1);
export const offcutShown = (plan: PlanColumns, { w, h }: Sides): Sides => ({
  w: toFiveFigures(plan, w, -1),
  h: toFiveFigures(plan, h, -1),
});

type Sides = Pick<Region, "w" | "h">;

/** Of an outline, its own box, however its pieces lie. */
export function sidesShown(job: JobColumns, part: number, cut?: Sides): Sides {
  const { w, h } = partAt(job, part);
  return hasOutline(job, part) ? { w: briefly(w), h: briefly(h) } : (cut ?? { w, h });
}

/** The parts that have pieces with no place. */
export const unplacedList = ({ job, plan, notation }: Planned) =>
  Array.from(plan.unplaced.part, (part, row) => {
    const [{ w, h }, { material }] = [sidesShown(job, part), partAt(job, part)];
    const quantity = (plan.unplaced.quantity[row] as number).toLocaleString("en");
    return listed(`${quantity} × ${partTitle(job, part)}`, sides(w, h, notation), isolated(material));
  });

export const UNPLACED_ADVICE = "The stock ran out. Add sheets or raise a quantity, and solve again.";

/** Which size would take a material's pieces that have no place. */
export function shortageWords({ plan, notation }: Planned, shortage: Shortage): string {
  const { material } = shortage;
  const kind = barMaterials(plan).has(material) ? "bar" : "sheet";
  return `Each piece${material && ` of ${isolated(material)}`} fits a ${kind} of ${sizeOnStock(kind, shortage, notation)}.`;
}

/** Gives the function that words a part's size. Of a bar's, only the length counts. */
export function partSizer({ job, plan, notation }: Planned) {
  const bars = barMaterials(plan);
  return (part: number, cut?: Sides) =>
    sizeOnStock(bars.has(partAt(job, part).material) ? "bar" : "sheet", sidesShown(job, part, cut), notation);
}

export function unplacedTitle(plan: PlanColumns): string {
  const pieces = plan.summary.unplaced;
  return `${count(pieces, "piece")} ${pieces === 1 ? "has" : "have"} no place`;
}

/** How often a layout is cut, and from what. */
export function layoutWords(planned: Planned, layout: number) {
  const { plan, notation } = planned;
  const of = (column: keyof PlanColumns["layouts"]) => plan.layouts[column][layout] as number;
  const [stock, kind] = [stockOfLayout(planned, layout), kindOfLayout(planned, layout)];
  return {
    times: kind === "strip" ? "" : count(of("repeat"), kind),
    done: isCut(planned, layout) ? "Cut" : "",
    material: isolated(plan.tallies[of("material")]?.material ?? ""),
    label: isolated(stock.label ?? ""),
    size: sizeOnStock(
      kind,
      { w: of("w"), h: kind === "strip" ? lengthShown(plan, of("h")) : of("h") },
      notation,
    ),
  };
}

export function layoutSummary(planned: Planned, layout: number): string {
  const { done, times, material, label, size } = layoutWords(planned, layout);
  return listed(done, times, material, label, size);
}
