/** Sizes and prices as the page and its exports show them. */

export interface Notation {
  unit: string;
  /** Whether inches that are exact to a 64th show as 11 7/8. */
  fractions: boolean;
}

/** In 360ths of a millimetre, of which each is a whole number. */
const REAL_UNITS = new Map(
  Object.entries({ mm: 360, cm: 3600, m: 360_000, pt: 127, in: 9144, ft: 109_728, yd: 329_184 }),
);

/** Whether sizes are lengths in the world, and not pixels or bare numbers. */
export const isRealUnit = (unit: string) => REAL_UNITS.has(unit);
export const isImperial = (unit: string) => ["in", "ft", "yd"].includes(unit);

export const longUnitOf = (unit: string) => (isImperial(unit) || unit === "pt" ? "ft" : "m");

/** For sizes that are shown or compared: the core converts a job's own exactly. NaN unless both units are real. */
export const inUnit = (length: number, from: string, to: string) =>
  (length * (REAL_UNITS.get(from) ?? Number.NaN)) / (REAL_UNITS.get(to) ?? Number.NaN);

// Sizes are not grouped, because 1,250 is read two ways.
const withPlaces = (most: number, least = 0) =>
  new Intl.NumberFormat("en", {
    useGrouping: false,
    minimumFractionDigits: least,
    maximumFractionDigits: most,
  });
const [exact, rounded, cents] = [withPlaces(6), withPlaces(4), withPlaces(2, 2)];

/** Sums and differences of doubles are off by less than this. */
export const FLOAT_NOISE = 1e-9;
const FINEST_FRACTION = 64;

const isMultiple = (value: number, perUnit: number) =>
  Math.abs(value - Math.round(value * perUnit) / perUnit) < FLOAT_NOISE;

function asFraction(value: number): string {
  let [above, below] = [Math.round(value * FINEST_FRACTION), FINEST_FRACTION];
  const whole = Math.floor(above / below);
  above %= below;
  if (above === 0) return String(whole);
  while (above % 2 === 0) [above, below] = [above / 2, below / 2];
  return `${whole || ""} ${above}/${below}`.trimStart();
}

/** With no unit. A size that does not end, as after a conversion, is rounded to four places. */
export function size(value: number, { unit, fractions }: Notation): string {
  if (Math.abs(value) < FLOAT_NOISE) return "0";
  if (fractions && unit === "in" && value > 0 && isMultiple(value, FINEST_FRACTION)) return asFraction(value);
  return (unit && value > 0.01 && !isMultiple(value, 1e6) ? rounded : exact).format(value);
}

export const sizeWithUnit = (value: number, notation: Notation) =>
  `${size(value, notation)} ${notation.unit}`.trimEnd();

export const sides = (w: number, h: number, notation: Notation) =>
  `${size(w, notation)} × ${sizeWithUnit(h, notation)}`;

/** A job names no currency. */
export const price = (value: number) => (isMultiple(value, 1) ? exact : cents).format(value);

/** To a whole number of steps, of which `perUnit` make 1. It keeps 0.8000000000000007 at 0.8. */
export const roundedUp = (value: number, perUnit = 1) => Math.ceil(value * perUnit - FLOAT_NOISE) / perUnit;
