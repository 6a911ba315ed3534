/** The texts of a draft that have an input of their own. */
import { longUnitOf } from "../shared/sizes.ts";
import { cellAt, type Draft, type Field, marginsOf, type Side, type StockField, withCell } from "./draft.ts";

export interface Slot {
  /** Names the slot among faults, and its input in the page. */
  key: string;
  kind: "size" | "price" | "text";
  /** Whether its size is room, and does not take room. */
  isStock?: boolean;
  /** Its size was measured and not typed, so the last digits are not shown. */
  isMeasured?: boolean;
  read: (from: Draft) => string;
  write: (to: Draft, text: string) => Draft;
}

const kindOf = (field: string) =>
  field === "w" || field === "h" ? "size" : field === "cost" ? "price" : "text";

export const cellSlot = (row: number, field: Field): Slot => ({
  key: `part-${row}-${field}`,
  kind: kindOf(field),
  read: (from) => cellAt(from.cells, row, field),
  write: (to, text) => withCell(to, row, field, text),
});

export const sheetSlot = (row: number, field: StockField): Slot => ({
  key: `sheet-${row}-${field}`,
  kind: kindOf(field),
  isStock: true,
  read: (from) => from.stock[row]?.[field] ?? "",
  write: (to, text) => ({
    ...to,
    stock: to.stock.map((sheet, index) => (index === row ? { ...sheet, [field]: text } : sheet)),
  }),
});

export const isSheetKey = (key: string) => key.startsWith("sheet-");

export const marginSlot = (side: Side): Slot => ({
  key: `margin-${side}`,
  kind: "size",
  read: (from) => marginsOf(from)[side],
  write: (to, text) => ({ ...to, margins: { ...marginsOf(to), [side]: text } }),
});

export const jobSlot = (field: "name" | "width" | "length" | "spacing" | "margin"): Slot => ({
  key: `job-${field}`,
  kind: field === "name" ? "text" : "size",
  isStock: field === "width" || field === "length",
  read: (from) => from[field],
  write: (to, text) => ({ ...to, [field]: text }),
});

export const rollPriceSlot: Slot = {
  key: "roll-price",
  kind: "price",
  read: (from) => from.rollPrice?.amount ?? "",
  write: (to, amount) => ({ ...to, rollPrice: { per: longUnitOf(to.unit), ...to.rollPrice, amount } }),
};

export const finishingKey = (field: "cut" | "bleed") => `finishing-${field}`;

/** Of the least offcut that is worth keeping: its shorter side, or its longer one. */
export const offcutSlot = (side: 0 | 1): Slot => ({
  key: `offcut-${side}`,
  kind: "size",
  read: (from) => from.minOffcut?.[side] ?? "",
  write: (to, text) => {
    const [shorter = "", longer = ""] = (to.minOffcut ?? ["", ""]).with(side, text);
    return { ...to, minOffcut: shorter || longer ? [shorter, longer] : undefined };
  },
});

export const bandingSlot = (index: number, field: "name" | "thickness"): Slot => ({
  key: `banding-${index}-${field}`,
  kind: field === "name" ? "text" : "size",
  read: (from) => from.banding?.[index]?.[field] ?? "",
  write: (to, text) => ({
    ...to,
    banding: to.banding?.map((kind, other) => (other === index ? { ...kind, [field]: text } : kind)),
  }),
});

export const isBandingKey = (key: string) => key.startsWith("banding-");
