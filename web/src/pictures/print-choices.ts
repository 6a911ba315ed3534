/** They belong to a user's printer, and so are kept from job to job. */
import { signal } from "@preact/signals";
import { recall, remember } from "../storage/preferences.ts";
import { DEFAULT_DPI } from "./picture.ts";
import type { PrintChoices } from "./write/order.ts";

export const DPI_RANGE = { min: 10, max: 2400 };
export const isSoundDpi = (dpi: number) => dpi >= DPI_RANGE.min && dpi <= DPI_RANGE.max;

const KEY = "snugpack-print";

function storedChoices(): PrintChoices {
  const { dpi = 0, mirror, outlines } = (recall(KEY) ?? {}) as Partial<PrintChoices>;
  return {
    dpi: isSoundDpi(dpi) ? Number(dpi) : DEFAULT_DPI,
    mirror: mirror === true,
    outlines: outlines === true,
  };
}

export const choices = signal(storedChoices());

export function choose(changed: Partial<PrintChoices>): void {
  choices.value = { ...choices.value, ...changed };
  remember(KEY, choices.value);
}
