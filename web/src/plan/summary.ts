/** The core's summary of a plan in the user's notation: its headline, what to buy, and its figures. */
import type { JobColumns, PlanColumns, StockUse } from "snugpack/unstable";
import {
  inUnit,
  isRealUnit,
  longUnitOf,
  type Notation,
  price,
  roundedUp,
  size,
  sizeWithUnit,
} from "../shared/sizes.ts";
import { count } from "../shared/words.ts";
import { shareUsed } from "./artwork-share.ts";
import { type Planned, soleStrip, stockUsed } from "./planned.ts";
import { shareWords, verdictWords } from "./verdict-words.ts";
import { isolated, lengthName, lengthShown, listed, offcutShown, sheetNoun, sizeOnStock } from "./wording.ts";

function longLength(length: number, notation: Notation): string {
  const unit = longUnitOf(notation.unit);
  const long = inUnit(length, notation.unit, unit);
  return long >= 1 ? `${long.toFixed(1)} ${unit}` : sizeWithUnit(length, notation);
}

/** Bolts of fabric are at least this wide. Transfer film and sticker vinyl are narrower. */
const FABRIC_INCHES = 35;

/** Rounded up to what is sold: tenths of a metre, eighths of a yard of fabric, and inches or feet of the rest. */
function lengthToBuy({ job, plan, notation }: Planned, { w, length }: StockUse): string {
  const { unit, parts } = job;
  if (!isRealUnit(unit)) return sizeWithUnit(lengthShown(plan, length), notation);
  if (longUnitOf(unit) === "m") return `${roundedUp(inUnit(length, unit, "m"), 10)} m`;
  const isFabric = !parts.picture?.text && inUnit(w, unit, "in") >= FABRIC_INCHES;
  if (isFabric || unit === "yd")
    return `${size(roundedUp(inUnit(length, unit, "yd"), 8), { unit: "in", fractions: true })} yd`;
  return `${roundedUp(inUnit(length, unit, "in"))} in or ${roundedUp(inUnit(length, unit, "ft"))} ft`;
}

const ofMaterial = (material = "") => material && ` of ${isolated(material)}`;

const NOUNS = ["sheet", "length", "bar"] as const;

/** What to buy, in three parts of which the middle one is set large. */
export function lead({ job, plan, notation }: Planned): [before: string, amount: string, after: string] {
  const material = plan.tallies.length === 1 ? ofMaterial(plan.tallies[0]?.material) : "";
  const strip = soleStrip(plan);
  if (strip)
    return [
      lengthName(job.unit),
      size(lengthShown(plan, strip.length), notation),
      `${job.unit}${material}`.trim(),
    ];
  const { strips } = plan.summary;
  const uses = stockUsed(plan);
  const amounts = NOUNS.flatMap((noun) => {
    const sheets = uses.reduce((sum, use) => sum + (use.kind === noun ? use.count : 0), 0);
    return sheets > 0 ? count(sheets, noun) : [];
  });
  if (strips > 0) amounts.push(count(strips, isRealUnit(job.unit) ? "roll" : "strip"));
  const several =
    plan.tallies.length > 1 && uses.length > 0 && strips === 0 && `in ${plan.tallies.length} materials`;
  const isRoll = uses.length > 0 && uses.every(({ kind }) => kind === "length");
  return [
    "",
    amounts.join(" and ") || count(0, "sheet"),
    several || material.trim() || (isRoll ? "of the roll" : ""),
  ];
}

/** "5 sheets of Birch 18, the fewest possible", or "Height 8, optimal". */
export const headline = (job: JobColumns, plan: PlanColumns, notation: Notation) =>
  `${lead({ job, plan, notation }).filter(Boolean).join(" ")}, ${verdictWords({ job, plan })}`;

function stockLine({ job, plan, notation }: Planned, use: StockUse) {
  const { kind, w, h } = use;
  return {
    amount: h === undefined ? lengthToBuy({ job, plan, notation }, use) : count(use.count, kind),
    material: isolated(use.material),
    stock: listed(
      isolated(use.label),
      h === undefined ? `${sizeWithUnit(w, notation)} wide` : sizeOnStock(kind, { w, h }, notation),
      h === undefined &&
        isRealUnit(job.unit) &&
        `${sizeWithUnit(lengthShown(plan, use.length), notation)} used`,
      use.alreadyCut > 0 && `${use.alreadyCut} already cut`,
    ),
    price: use.price === undefined || use.owned ? "" : price(use.price),
  };
}

export type StockLine = ReturnType<typeof stockLine>;

/** Rounded up to tenths of a metre or to feet, as it is sold. */
function bandingToBuy(length: number, notation: Notation): string {
  if (!isRealUnit(notation.unit)) return sizeWithUnit(length, notation);
  const unit = longUnitOf(notation.unit);
  return `${roundedUp(inUnit(length, notation.unit, unit), unit === "m" ? 10 : 1)} ${unit}`;
}

/** A line for each material and size of stock that is bought, and for each banding. */
export function shoppingList(of: Planned): StockLine[] {
  const { toBuy, banding } = of.plan.summary;
  return [
    ...toBuy.map((use) => stockLine(of, use)),
    ...banding.map(({ name, length }) => ({
      amount: bandingToBuy(length, of.notation),
      material: isolated(name),
      stock: "edge banding, with no overhang",
      price: "",
    })),
  ];
}

export const rackList = (of: Planned) => of.plan.summary.fromRack.map((use) => stockLine(of, use));

export type Figure = [name: string, value: string];

/** Those that the plan has, the most wanted first. */
export function figures({ job, plan, notation }: Planned): Figure[] {
  const { summary } = plan;
  const strip = soleStrip(plan);
  const found: Figure[] = [];
  for (const use of summary.toBuy) {
    const suffix = summary.toBuy.length > 1 ? ofMaterial(use.material) : "";
    if (use.lastLength !== undefined || (strip && isRealUnit(job.unit)))
      found.push([`To buy${suffix}`, lengthToBuy({ job, plan, notation }, use)]);
    if (use.lastLength !== undefined)
      found.push([`Last length${suffix}`, sizeWithUnit(lengthShown(plan, use.lastLength), notation)]);
  }
  if (summary.price !== undefined) found.push(["Price", price(summary.price)]);
  found.push(["Material used", shareWords(shareUsed(job, plan))]);
  if (job.cuts === "guillotine")
    found.push(
      ["Cuts", summary.cuts.toLocaleString("en")],
      ["Fence settings", summary.settings.toLocaleString("en")],
    );
  if (summary.cutLength > 0) found.push(["Length of cuts", longLength(summary.cutLength, notation)]);
  const { offcuts, largestOffcut } = summary;
  if (largestOffcut && !strip) {
    if (offcuts > 1) found.push(["Offcuts", offcuts.toLocaleString("en")]);
    found.push([
      offcuts > 1 ? "Largest offcut" : "Offcut",
      sizeOnStock(sheetNoun(plan), offcutShown(plan, largestOffcut), notation),
    ]);
  }
  return found;
}
