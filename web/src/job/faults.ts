/** What is wrong with a draft's stock and spaces, for showing at once. The core has the last word on a job. */

import { count } from "../shared/words.ts";
import { bySide, type Draft, ENDLESS, marginsOf, SIDES, type StockField, type StockRow } from "./draft.ts";
import { finishingOf } from "./finishing.ts";
import { sharesUnnamedStock } from "./materials.ts";
import {
  bandingSlot,
  finishingKey,
  jobSlot,
  marginSlot,
  offcutSlot,
  rollPriceSlot,
  type Slot,
  sheetSlot,
} from "./slots.ts";
import { isBlankSheet, openStockOf, ownMarginOf, stockOf } from "./stock.ts";
import { isPlainNumber } from "./units.ts";

/** As in core/problem/limits.hpp. */
export const LIMITS = { pieces: 1_000_000, stock: 500, materials: 100, bandings: 100 };

export function sizeFault(text: string): string | undefined {
  if (text === "") return "Enter a size.";
  if (Number(text) <= 0) return "A size must be above zero.";
  if (isPlainNumber(text)) return undefined;
  if (/^\d{1,3},\d{3}$/.test(text)) {
    return `This reads two ways. Write ${text.replace(",", "")} or ${text.replace(",", ".")}.`;
  }
  return "Not a size. Write it as 12.5, 12 1/2 or 30 cm.";
}

export const quantityFault = (text: string) =>
  /^(0*[1-9]\d*)?$/.test(text) ? undefined : "A quantity is a whole number from 1.";

function spaceFault(text: string, name: string): string | undefined {
  if (text === "" || (isPlainNumber(text) && Number(text) === 0)) return undefined;
  return Number(text) < 0 ? `The ${name} cannot be negative.` : sizeFault(text);
}

/** What the margins leave of a sheet or a roll. A side that is not a size yet is NaN. */
export function roomOf(draft: Draft, row: StockRow): { w: number; h: number } {
  const { w, h, cut } = row;
  const own = ownMarginOf(draft, row) ?? cut?.margin ?? marginsOf(draft);
  const { left = 0, right = 0, bottom = 0, top = 0 } = typeof own === "string" ? bySide(() => own) : own;
  const side = (text: string) => (sizeFault(text) ? Number.NaN : Number(text));
  return {
    w: side(w) - Number(left) - Number(right),
    h: (h === ENDLESS ? Number.POSITIVE_INFINITY : side(h)) - Number(bottom) - Number(top),
  };
}

type Check = [slot: Pick<Slot, "key">, message: string | undefined | false];

const NO_ROOM = "The margins leave no room.";
const NO_PRICE = "A price is a number, 0 or more.";

function sheetChecks(draft: Draft, sheet: StockRow, row: number): Check[] {
  const stock = openStockOf(draft);
  const { w, h, quantity, cost, material, owned } = sheet;
  const isRoll = h === ENDLESS;
  const room = roomOf(draft, sheet);
  const lacksPrice = () =>
    !owned && stock.some((other) => other.cost && !other.owned) && "Give every sheet a price, or none.";
  const checks: [StockField, Check[1]][] = [
    ["w", sizeFault(w) ?? (room.w <= 0 && NO_ROOM)],
    ["h", !isRoll && sizeFault(h)],
    ["h", room.h <= 0 && NO_ROOM],
    ["quantity", isRoll && quantity ? "A roll has no quantity." : quantityFault(quantity)],
    ["cost", cost ? !isPlainNumber(cost) && NO_PRICE : lacksPrice()],
    [
      "material",
      owned && !material && sharesUnnamedStock(draft) && "Say which material it is. It can be cut only once.",
    ],
  ];
  return checks.map(([field, message]) => [sheetSlot(row, field), message && `Sheet ${row + 1}: ${message}`]);
}

function stockChecks(draft: Draft): Check[] {
  const { cutFrom, width, length, stock, rollPrice } = draft;
  if (cutFrom === "roll") {
    return [
      [jobSlot("width"), width ? sizeFault(width) : "Enter the width of the strip."],
      [jobSlot("length"), length && sizeFault(length)],
      [rollPriceSlot, rollPrice?.amount && !isPlainNumber(rollPrice.amount) && NO_PRICE],
    ];
  }
  const kinds = stockOf(draft).length;
  if (kinds === 0) return [[sheetSlot(0, "w"), "Enter the size of a sheet, or choose a usual one."]];
  if (kinds > LIMITS.stock)
    return [[sheetSlot(0, "w"), `The limit is ${count(LIMITS.stock, "kind")} of sheets.`]];
  return stock.flatMap((sheet, row) =>
    isBlankSheet(sheet) || sheet.cut ? [] : sheetChecks(draft, sheet, row),
  );
}

function spaceChecks(draft: Draft): Check[] {
  const [roll] = draft.cutFrom === "roll" ? openStockOf(draft) : [];
  const room = roll ? roomOf(draft, roll) : { w: 1, h: 1 };
  const margin = (slot: Slot, left: number): Check => [
    slot,
    spaceFault(slot.read(draft), "margin") ?? (left <= 0 && NO_ROOM),
  ];
  return [
    [jobSlot("spacing"), spaceFault(draft.spacing, draft.cuts === "guillotine" ? "kerf" : "spacing")],
    ...(draft.margins
      ? SIDES.map((side) => margin(marginSlot(side), side === "left" || side === "right" ? room.w : room.h))
      : [margin(jobSlot("margin"), Math.min(room.w, room.h))]),
  ];
}

function offcutChecks({ minOffcut }: Draft): Check[] {
  const [shorter = "", longer = ""] = minOffcut ?? [];
  const isSwapped = longer !== "" && Number(shorter) > Number(longer);
  return [
    [offcutSlot(0), spaceFault(shorter, "side")],
    [offcutSlot(1), spaceFault(longer, "side") ?? (isSwapped && "Give the offcut’s shorter side first.")],
  ];
}

const finishingChecks = (draft: Draft) =>
  (["cut", "bleed"] as const).map(
    (field): Check => [
      { key: finishingKey(field) },
      spaceFault(finishingOf(draft)[field] ?? "", field === "cut" ? "contour’s distance" : field),
    ],
  );

const bandingChecks = ({ banding = [] }: Draft) =>
  banding.flatMap(({ name, thickness }, index): Check[] => {
    const isOwnName = name !== "" && banding.findIndex((kind) => kind.name === name) === index;
    return [
      [bandingSlot(index, "name"), !isOwnName && "Give each banding a name of its own."],
      [bandingSlot(index, "thickness"), spaceFault(thickness, "thickness")],
    ];
  });

/** By the key of the slot, in the order of the form. */
export function formFaults(draft: Draft): Map<string, string> {
  const faults = new Map<string, string>();
  for (const [{ key }, message] of [
    ...stockChecks(draft),
    ...spaceChecks(draft),
    ...offcutChecks(draft),
    ...bandingChecks(draft),
    ...finishingChecks(draft),
  ]) {
    if (message) faults.set(key, message);
  }
  return faults;
}
