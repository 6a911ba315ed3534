/** Which batch this tab has open. */

import { signal } from "@preact/signals";
import { recall } from "../storage/preferences.ts";

export const MEMORY_KEY = "snugpack:batch";

interface Place {
  id: string;
  /** The table, or the job of one of its rows. */
  view: "table" | "row";
}

function placeBeforeReload(): Place | undefined {
  const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  const followsLink = navigation?.type === "navigate" && location.hash !== "";
  return followsLink ? undefined : (recall(MEMORY_KEY, "sessionStorage") as Place | undefined);
}

export const batchPlace = signal(placeBeforeReload());
