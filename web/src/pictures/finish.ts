/** The choices of nesting, contours, bleed and marks: in the draft, and in the .zip of a job. */
import type { Draft, Finishing } from "../job/draft.ts";
import { withRoom } from "../job/finishing.ts";
import { finishingKey, type Slot } from "../job/slots.ts";
import { sizeText } from "./printed-size.ts";
import { withoutOutlines } from "./rows.ts";
import { inchesIn } from "./units.ts";

export function withFinishing(draft: Draft, change: Finishing): Draft {
  const finishing = { ...draft.finishing, ...change };
  const to = { ...draft, finishing };
  // An outline's notches and holes suit its contour.
  return Number(finishing.cut ?? 0) === Number(draft.finishing?.cut ?? 0) ? to : withoutOutlines(to);
}

export const finishingSlot = (field: "cut" | "bleed"): Slot => ({
  key: finishingKey(field),
  kind: "size",
  read: ({ finishing }) => finishing?.[field] ?? "",
  write: (to, text) => withFinishing(to, { [field]: text }),
});

/** What a contour's distance and a bleed start at. */
const USUAL = { inches: "0.0625", millimetres: 1.5 };

export const usualLength = (unit: string) =>
  unit === "in" ? USUAL.inches : sizeText(USUAL.millimetres / 25.4 / (inchesIn(unit) ?? 1), unit);

/** The draft of a job that was saved with the room for `finishing`. It poses the same problem, and so keeps its plan. */
export const withSavedFinishing = (draft: Draft, finishing: Finishing) =>
  withRoom({ ...draft, finishing }, -1n);
