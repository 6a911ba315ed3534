/** From drawings to the rows of a draft. */
import { textColumn } from "snugpack/unstable";
import { outlineOf } from "../geometry/outline.ts";
import type { PartDrawing } from "../geometry/part-drawing.ts";
import { boxAround } from "../geometry/plane.ts";
import { partsIn } from "../job/conversion.ts";
import { byField, type Draft, QUARTERS, type Row, rowCount, withBlock } from "../job/draft.ts";
import { isRealUnit } from "../shared/sizes.ts";
import type { KeptDrawing } from "./drawings.ts";
import { commonTurning, turningCells } from "./turning.ts";

/** In millimetres. */
export interface NewShape {
  label: string;
  quantity: number;
  drawing: PartDrawing;
  /** Where it has been worked out already, as in a worker. */
  outline?: ReturnType<typeof outlineOf>;
}

/** A link carries it, so it is short. Whoever has a drawing of this name has this drawing. */
const newName = () =>
  Array.from(crypto.getRandomValues(new Uint32Array(2)), (bits) => bits.toString(36).slice(-5)).join("");

export function keep(drawings: Map<string, string>, kept: KeptDrawing): string {
  const name = newName();
  drawings.set(name, JSON.stringify(kept));
  return name;
}

/** The cells of a drawing, which joins `drawings`. Its sides are in the drawing's own measure. */
export function cellsOf(
  drawings: Map<string, string>,
  { drawing, allowance }: Omit<KeptDrawing, "size">,
  rings = outlineOf(drawing),
): Pick<Row, "w" | "h" | "outline" | "drawing"> {
  const { maxX, maxY } = boxAround(rings.flat());
  if (!(maxX > 0 && maxY > 0)) throw new Error("The shape has no area.");
  const name = keep(drawings, { drawing, size: [maxX, maxY], allowance });
  return { w: String(maxX), h: String(maxY), outline: JSON.stringify(rings), drawing: name };
}

/** Sides in millimetres, in a real unit. */
export function inUnitOf<Sized extends Pick<Row, "w" | "h">>({ unit }: Draft, rows: Sized[]): Sized[] {
  const sides = partsIn(
    unit,
    rows.flatMap(({ w, h }) => [w, h]),
    "mm",
  );
  return rows.map((row) => ({ ...row, w: sides.get(row.w), h: sides.get(row.h) }));
}

/** The shapes go at the end, and turn as the job's others do. A job with no real unit gets millimetres. */
export function withShapes(before: Draft, shapes: NewShape[]): Draft {
  const drawings = new Map(before.drawings);
  const draft: Draft = {
    ...before,
    unit: isRealUnit(before.unit) ? before.unit : "mm",
    cuts: "free",
    drawings,
  };
  const turning = turningCells(commonTurning(draft) ?? QUARTERS);
  const drawn = shapes.map(({ label, quantity, drawing, outline }) => ({
    ...{ label, quantity: String(quantity), ...turning },
    ...cellsOf(drawings, { drawing }, outline),
  }));
  const rows: Partial<Row>[] = inUnitOf(draft, drawn);
  return withBlock(
    draft,
    rowCount(draft.cells),
    byField((field) => textColumn(rows.map((row) => row[field] ?? ""))),
  );
}
