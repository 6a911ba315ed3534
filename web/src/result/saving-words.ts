/** What the core found that nesting saved against boxes, in words. */
import type { Saving } from "snugpack/unstable";
import type { Planned } from "../plan/planned.ts";
import { briefly, sheetNoun } from "../plan/wording.ts";
import { FLOAT_NOISE, price, sizeWithUnit } from "../shared/sizes.ts";
import { count, enumerated } from "../shared/words.ts";

/** Nothing if nesting is ahead in one thing and behind in another. */
export function savingWords({ plan, notation }: Planned, saving: Saving): string | undefined {
  const { length, sheets, share } = saving;
  const money = saving.price ?? 0;
  if (Math.max(length, sheets, money, share) <= 0) return "This plan takes no less stock than packing boxes.";
  if (Math.min(length, sheets, money, share) < 0) return undefined;
  const percent = Math.floor(100 * share + FLOAT_NOISE);
  const amounts = [
    sheets > 0 && count(sheets, sheetNoun(plan)),
    length > 0 && `${sizeWithUnit(briefly(length), notation)} of length`,
    percent > 0 && `${percent}% of the material`,
    money >= 0.005 && `${price(money)} of the price`,
  ].filter((amount) => amount !== false);
  return amounts.length > 0
    ? `Nesting saves ${enumerated(amounts)} against a quick packing of boxes.`
    : undefined;
}
