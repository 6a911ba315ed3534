/** The names of a plan's parts and layouts, for the page and the PDF alike. */
import type { JobColumns, PlanColumns } from "snugpack/unstable";
import { isCutRoll } from "../job/stock.ts";
import { isRealUnit, sides } from "../shared/sizes.ts";
import { count } from "../shared/words.ts";
import { isStrip, type Planned, partAt, stockAt } from "./planned.ts";
import { unplacedCount } from "./totals.ts";

export const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

/** Without Unicode's isolates, Arabic or Hebrew would draw the numbers beside it into its own order. */
export const isolated = (text: string) => (RIGHT_TO_LEFT.test(text) ? `\u2068${text}\u2069` : text);

export const listed = (...items: (string | false | undefined)[]) => items.filter(Boolean).join(" · ");

export const partNumber = (part: number) => `#${part + 1}`;
export const partTitle = (job: JobColumns, part: number) =>
  `${partNumber(part)} ${isolated(partAt(job, part).label)}`.trimEnd();

export const lengthName = (unit: string) => (isRealUnit(unit) ? "Length" : "Height");

export const sheetNoun = (job: JobColumns) => (isCutRoll(job) ? "length" : "sheet");

/** The parts that have pieces with no place. */
export const unplacedList = ({ job, plan, notation }: Planned) =>
  Array.from(plan.unplaced.part, (part, row) => {
    const { w, h, material } = partAt(job, part);
    const quantity = (plan.unplaced.quantity[row] as number).toLocaleString("en");
    return listed(`${quantity} × ${partTitle(job, part)}`, sides(w, h, notation), isolated(material));
  });

export const UNPLACED_ADVICE = "The stock ran out. Add sheets or raise a quantity, and solve again.";

export function unplacedTitle(plan: PlanColumns): string {
  const pieces = unplacedCount(plan);
  return `${count(pieces, "piece")} ${pieces === 1 ? "has" : "have"} no place`;
}

/** How often a layout is cut, and from what. */
export function layoutWords({ job, plan, notation }: Planned, layout: number) {
  const of = (column: keyof PlanColumns["layouts"]) => plan.layouts[column][layout] as number;
  const stock = stockAt(job, of("stock"));
  return {
    times: isStrip(stock) ? "" : count(of("repeat"), sheetNoun(job)),
    material: isolated(plan.tallies[of("material")]?.material ?? ""),
    label: isolated(stock.label ?? ""),
    size: sides(of("w"), of("h"), notation),
  };
}

export function layoutSummary(planned: Planned, layout: number): string {
  const { times, material, label, size } = layoutWords(planned, layout);
  return listed(times, material, label, size);
}
