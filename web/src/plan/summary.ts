/** What a plan comes to: its headline, what to buy, and its figures. */
import type { JobColumns, PlanColumns, Stock } from "snugpack/unstable";
import { isCutRoll } from "../job/stock.ts";
import {
  FLOAT_NOISE,
  inUnit,
  isRealUnit,
  longUnitOf,
  type Notation,
  price,
  roundedUp,
  sides,
  size,
  sizeWithUnit,
} from "../shared/sizes.ts";
import { count } from "../shared/words.ts";
import { hasPrices, isStrip, type Planned, soleStrip, stockAt } from "./planned.ts";
import { cutTotals, offcutTotals, purchasesOf, shareUsed, sheetCount, shortestReach } from "./totals.ts";
import { verdict } from "./verdict.ts";
import { isolated, lengthName, listed, sheetNoun } from "./wording.ts";

function longLength(length: number, notation: Notation): string {
  const unit = longUnitOf(notation.unit);
  const long = inUnit(length, notation.unit, unit);
  return long >= 1 ? `${long.toFixed(1)} ${unit}` : sizeWithUnit(length, notation);
}

/** Bolts of fabric are at least this wide. Transfer film and sticker vinyl are narrower. */
const FABRIC_INCHES = 35;

/** Rounded up to what is sold: tenths of a metre, eighths of a yard of fabric, and inches or feet of the rest. */
function lengthToBuy(job: JobColumns, roll: Stock<string>, length: number, notation: Notation): string {
  const { unit, parts } = job;
  if (!isRealUnit(unit)) return sizeWithUnit(length, notation);
  if (longUnitOf(unit) === "m") return `${roundedUp(inUnit(length, unit, "m"), 10)} m`;
  const isFabric = !parts.picture?.text && inUnit(Number(roll.w), unit, "in") >= FABRIC_INCHES;
  if (isFabric || unit === "yd")
    return `${size(roundedUp(inUnit(length, unit, "yd"), 8), { unit: "in", fractions: true })} yd`;
  return `${roundedUp(inUnit(length, unit, "in"))} in or ${roundedUp(inUnit(length, unit, "ft"))} ft`;
}

const ofMaterial = (material = "") => material && ` of ${isolated(material)}`;

function stockSize(stock: Stock<string>, notation: Notation): string {
  const w = Number(stock.w);
  return stock.h === undefined ? `${sizeWithUnit(w, notation)} wide` : sides(w, Number(stock.h), notation);
}

/** What to buy, in three parts of which the middle one is set large. */
export function lead({ job, plan, notation }: Planned): [before: string, amount: string, after: string] {
  const material = plan.tallies.length === 1 ? ofMaterial(plan.tallies[0]?.material) : "";
  const strip = soleStrip(job, plan);
  if (strip) return [lengthName(job.unit), size(strip.length, notation), `${job.unit}${material}`.trim()];
  const sheets = sheetCount(plan);
  const strips = plan.tallies.filter(({ length }) => Number(length) > 0).length;
  const amounts = [
    (sheets > 0 || strips === 0) && count(sheets, sheetNoun(job)),
    strips > 0 && count(strips, isRealUnit(job.unit) ? "roll" : "strip"),
  ];
  const several =
    plan.tallies.length > 1 && sheets > 0 && strips === 0 && `in ${plan.tallies.length} materials`;
  return [
    "",
    amounts.filter(Boolean).join(" and "),
    several || material.trim() || (isCutRoll(job) ? "of the roll" : ""),
  ];
}

/** "5 sheets of Birch 18, the fewest possible", or "Height 8, optimal". */
export const headline = (job: JobColumns, plan: PlanColumns, notation: Notation) =>
  `${lead({ job, plan, notation }).filter(Boolean).join(" ")}, ${verdict(job, plan).text}`;

/** A line for each material and size of stock. */
export function shoppingList({ job, plan, notation }: Planned) {
  return purchasesOf(job, plan).map(({ material, stock, quantity }) => ({
    amount: isStrip(stock) ? lengthToBuy(job, stock, quantity, notation) : count(quantity, sheetNoun(job)),
    material: isolated(plan.tallies[material]?.material ?? ""),
    stock: listed(
      isolated(stock.label ?? ""),
      stockSize(stock, notation),
      isStrip(stock) && isRealUnit(job.unit) && `${sizeWithUnit(quantity, notation)} used`,
    ),
    price: stock.cost === undefined ? "" : price(Number(stock.cost) * quantity),
  }));
}

export type Figure = [name: string, value: string];

/** Those that the plan has, the most wanted first. */
export function figures({ job, plan, notation }: Planned): Figure[] {
  const strip = soleStrip(job, plan);
  const [cuts, offcuts] = [cutTotals(plan), offcutTotals(plan)];
  const found: Figure[] = [];
  let spared = 0;
  if (strip && isRealUnit(job.unit))
    found.push(["To buy", lengthToBuy(job, strip.stock, strip.length, notation)]);
  if (isCutRoll(job) && sheetCount(plan) > 0) {
    const [last, { w, h }] = [shortestReach(job, plan), stockAt(job, 0)];
    spared = Number(w) * (Number(h) - last);
    found.push([
      "To buy",
      lengthToBuy(job, stockAt(job, 0), (sheetCount(plan) - 1) * Number(h) + last, notation),
    ]);
    found.push(["Last length", sizeWithUnit(last, notation)]);
  }
  if (hasPrices(job)) found.push(["Price", price(plan.cost)]);
  // Rounded down, so that 100% means no waste.
  found.push(["Material used", `${Math.floor(1000 * (shareUsed(plan, spared) + FLOAT_NOISE)) / 10}%`]);
  if (job.cuts === "guillotine")
    found.push(
      ["Cuts", cuts.count.toLocaleString("en")],
      ["Length of cuts", longLength(cuts.length, notation)],
    );
  if (offcuts.largest && !isCutRoll(job) && !strip) {
    const largest = sides(offcuts.largest.w, offcuts.largest.h, notation);
    if (offcuts.count > 1) found.push(["Offcuts", offcuts.count.toLocaleString("en")]);
    found.push([offcuts.count > 1 ? "Largest offcut" : "Offcut", largest]);
  }
  return found;
}
