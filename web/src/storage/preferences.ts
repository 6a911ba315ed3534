/** Small values that the browser keeps. Where it keeps none, they last as long as the page. */
import { BLANK_DRAFT, type Draft } from "../job/draft.ts";

/** For all tabs and visits, or for this tab and its reloads. */
type Span = "localStorage" | "sessionStorage";

const unwritten = new Map<string, string>();

/** The caller checks the value, which another release may have written. */
export function recall(key: string, span: Span = "localStorage"): unknown {
  try {
    return JSON.parse(unwritten.get(key) ?? window[span].getItem(key) ?? "null") ?? undefined;
  } catch {
    return undefined;
  }
}

/** Tells whether the browser has kept it. */
export function remember(key: string, value: unknown, span: Span = "localStorage"): boolean {
  const text = JSON.stringify(value ?? null);
  try {
    window[span].setItem(key, text);
    unwritten.delete(key);
    return true;
  } catch {
    unwritten.set(key, text);
    return false;
  }
}

export function rememberUnit({ unit, fractions }: Draft): void {
  remember("snugpack:unit", unit);
  remember("snugpack:fractions", fractions);
}

/** A new job, in the unit last used. */
export function blankDraft(): Draft {
  const unit = recall("snugpack:unit");
  return typeof unit === "string"
    ? { ...BLANK_DRAFT, unit, fractions: recall("snugpack:fractions") === true }
    : BLANK_DRAFT;
}
