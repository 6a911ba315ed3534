/** What the user last entered for the saw, for the next job: the kerf, and the sheets with their prices. */
import { converted } from "../job/conversion.ts";
import { BLANK_DRAFT, type Draft } from "../job/draft.ts";
import { isRealUnit } from "../shared/sizes.ts";
import { recall, remember } from "./preferences.ts";

const KEYS = { spacing: "snugpack:kerf", stock: "snugpack:sheets" };
type Habit = keyof typeof KEYS;

export const isSawn = ({ cutFrom, cuts }: Draft) => cutFrom === "sheets" && cuts === "guillotine";

export const rememberUsual = (habit: Habit, draft: Draft) =>
  remember(KEYS[habit], { unit: draft.unit, [habit]: draft[habit] });

/** In `unit`, if it can be. */
export function usual<Field extends Habit>(habit: Field, unit: string): Draft[Field] | undefined {
  const kept = recall(KEYS[habit]) as Pick<Draft, Field | "unit"> | undefined;
  if (!kept || kept.unit === unit) return kept?.[habit];
  if (!isRealUnit(kept.unit) || !isRealUnit(unit)) return undefined;
  return converted({ ...BLANK_DRAFT, ...kept, unit }, kept.unit)[habit];
}

/** A job with no kerf gets the usual one as it goes on sheets with straight cuts. */
export function withUsualKerf(before: Draft, after: Draft): Draft {
  if (isSawn(before) || !isSawn(after) || Number(after.spacing) !== 0) return after;
  return { ...after, spacing: usual("spacing", after.unit) ?? after.spacing };
}
