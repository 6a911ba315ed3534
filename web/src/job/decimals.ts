/** Exact arithmetic on plain decimals. */
import { isPlainNumber } from "./units.ts";

/** Numbers are counted in the core's last decimal place. */
const PLACES = 20;
export const ONE = 10n ** BigInt(PLACES);

export function ticksOf(text: string): bigint {
  const [whole, places = ""] = text.split(".");
  return BigInt(whole + places.padEnd(PLACES, "0").slice(0, PLACES));
}

export const textOf = (ticks: bigint) =>
  `${ticks / ONE}.${String(ticks % ONE).padStart(PLACES, "0")}`.replace(/\.?0*$/, "");

/** Nothing unless it is exact. */
export function productOf(a: string, b: string): string | undefined {
  const product = isPlainNumber(a) && isPlainNumber(b) ? ticksOf(a) * ticksOf(b) : 1n;
  return product % ONE === 0n ? textOf(product / ONE) : undefined;
}
