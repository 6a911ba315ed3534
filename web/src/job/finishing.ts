/**
 * What a printer adds around pictures. The core knows none of it: it gets a job whose spacing and margins are
 * wider by the room that this takes.
 */
import { inUnit } from "../shared/sizes.ts";
import { textOf, ticksOf } from "./decimals.ts";
import { bySide, type Draft, type Finishing, marginsOf, SIDES, type StockRow } from "./draft.ts";
import { isPlainNumber } from "./units.ts";

/** The marks have a band of about so many millimetres at each end of a sheet, or of so many px. */
const MARK_BAND = { mm: 10, px: 100 };

const ticksIn = (text = "") => (isPlainNumber(text) ? ticksOf(text) : 0n);

/** It counts only while the job has pictures. */
export const finishingOf = ({ finishing, cells }: Draft): Finishing =>
  (cells.picture.text && finishing) || {};

/** What is added to each margin. Two pieces get the room of both sides between them. */
export function roomOfFinishing(draft: Draft) {
  const { cut, bleed, marks } = finishingOf(draft);
  const reach = ticksIn(cut) + ticksIn(bleed);
  const band = Number(inUnit(MARK_BAND.mm, "mm", draft.unit).toPrecision(1)) || MARK_BAND.px;
  const atEnds = marks ? reach + ticksIn(String(band)) : reach;
  return { left: reach, right: reach, bottom: atEnds, top: atEnds };
}

/** With a `sign` of -1 the room is taken out again. Sheets that have been cut stay as they were. */
export function withRoom(draft: Draft, sign = 1n): Draft {
  const room = roomOfFinishing(draft);
  if (!room.top) return draft;
  const plus = (text: string | undefined, added: bigint) => {
    const sum = ticksIn(text) + sign * added;
    return sum > 0n ? textOf(sum) : "0";
  };
  function widened(margin: NonNullable<StockRow["margin"]>) {
    const sides = bySide((side) => plus(typeof margin === "string" ? margin : margin[side], room[side]));
    return SIDES.every((side) => sides[side] === sides.left) ? sides.left : sides;
  }
  const withOwn = <Row extends Pick<StockRow, "margin" | "cut">>(row: Row) =>
    row.margin && !row.cut ? { ...row, margin: widened(row.margin) } : row;
  const margin = widened(marginsOf(draft));
  return {
    ...draft,
    ...(typeof margin === "string" ? { margin, margins: undefined } : { margins: margin }),
    spacing: plus(draft.spacing, room.left + room.right),
    roll: draft.roll && withOwn(draft.roll),
    stock: draft.stock.map(withOwn),
  };
}
