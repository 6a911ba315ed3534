// What jobs and answers share on their way between the public API's plain objects and the workers' columns.
import { demand } from "../error.js";

/** The decimals that a double cannot hold, such as 10 mm in inches, by the object that was given the double. */
const exactNumbers = new WeakMap<object, Record<string, string | undefined>>();

/** Adds the decimals to `before`, as numbers. Undefined ones are left out. */
export function withNumbers<Decimals extends Record<string, string | undefined>, Rest extends object>(
  decimals: Decimals,
  before: Rest,
) {
  for (const key in decimals) {
    if (decimals[key] === undefined) continue;
    const number = Number(decimals[key]);
    Object.assign(before, { [key]: number });
    if (String(number) !== decimals[key]) exactNumbers.set(before, decimals);
  }
  return before as Rest & { [Key in keyof Decimals]: number };
}

/** With all its digits, if the number is still the one that `withNumbers` gave. */
export function decimalOf<Owner extends object>(
  owner: Owner,
  key: keyof Owner & string,
  fallback?: number,
): string {
  const exact = exactNumbers.get(owner)?.[key];
  return exact !== undefined && Number(exact) === owner[key] ? exact : String(owner[key] ?? fallback);
}

export function demandFormat(value: { format?: string; version?: number }, format: string, latest = 1): void {
  const { version } = value;
  demand((value.format ?? format) === format, `The format is "${value.format}", not "${format}".`);
  demand(
    Number.isInteger(version ?? 1) && (version ?? 1) >= 1 && (version ?? 1) <= latest,
    `This ${format} has version ${version}, and the latest known is ${latest}.`,
    "version",
  );
}
