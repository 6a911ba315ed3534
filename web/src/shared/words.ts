/** Counts and names as the page words them. */

const exact = new Intl.NumberFormat("en", { useGrouping: false, maximumFractionDigits: 20 });
const counts = new Intl.NumberFormat("en");

export const bareNumber = (value: number) => exact.format(value);
export const count = (value: number, noun: string) =>
  `${counts.format(value)} ${noun}${value === 1 ? "" : "s"}`;
export const seconds = (value: number) => `${value.toFixed(value < 9.95 ? 1 : 0)} s`;
export const dateAndTime = (milliseconds: number) =>
  new Date(milliseconds).toLocaleString("en", { dateStyle: "medium", timeStyle: "short" });
export const partName = (label: string, part: number) => label || `Part ${part + 1}`;
export const jobName = (name: string) => name.trim() || "Untitled job";

/** Words as any file system takes them. */
export const fileWords = (text: string) =>
  text
    .replace(/[^\p{L}\p{M}\p{N}_-]+/gu, " ")
    .trim()
    .slice(0, 80)
    .replaceAll(" ", "-");

/** "a, b and c", or the first few and how many more. */
export function enumerated(names: readonly string[], most = 4): string {
  const more = names.length - most;
  return new Intl.ListFormat("en-GB").format(more > 1 ? [...names.slice(0, most), `${more} more`] : names);
}

/** Puts N2 before N10. */
export const inNameOrder = (a: { name: string }, b: { name: string }) =>
  a.name.localeCompare(b.name, "en", { numeric: true });
