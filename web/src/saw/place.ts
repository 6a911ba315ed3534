/** Where the user stopped in each plan's cuts. It outlasts the tab, since a kitchen takes days. */
import { layoutAt, layoutCount } from "snugpack/unstable";
import { jobId } from "../open-job/open-job.ts";
import { isCut, type Planned } from "../plan/planned.ts";
import { recall, remember } from "../storage/preferences.ts";

const PLACES = { key: "snugpack:places-at-the-saw", most: 40 };

export interface Place {
  layout: number;
  step: number;
  /** The steps were on screen, and come back by themselves. */
  isOpen: boolean;
}

/** It names a layout by what is cut, so that it holds while other layouts of the plan change. */
type KeptPlace = Omit<Place, "layout"> & { sheet: string; name: string; id: string };

/** A job keeps its id when it is renamed, and its name when its link is opened again. */
const isOfJob = ({ name, id }: KeptPlace, { job }: Planned) => id === jobId.peek() || name === job.name;

function sheetKey({ plan }: Planned, layout: number): string {
  const { material, w, h, cuts } = layoutAt(plan, layout);
  const digest = cuts.at.reduce((sum, at) => (Math.imul(sum, 31) + Math.round(at * 1000)) | 0, 0);
  return JSON.stringify([material, w, h, cuts.at.length, digest]);
}

const sheetKeys = (of: Planned) =>
  Array.from({ length: layoutCount(of.plan) }, (_, layout) => sheetKey(of, layout));

function keptPlaces(): KeptPlace[] {
  const stored = recall(PLACES.key);
  return Array.isArray(stored) ? stored.filter((place) => typeof place?.step === "number") : [];
}

export function recallPlace(of: Planned): Place | undefined {
  // One of several equal sheets may have been cut, and the place is then in the others.
  const keys = sheetKeys(of).map((key, layout) => (isCut(of, layout) ? undefined : key));
  const kept = keptPlaces().find((place) => isOfJob(place, of) && keys.includes(place.sheet));
  return kept && { layout: keys.indexOf(kept.sheet), step: kept.step, isOpen: kept.isOpen };
}

/** With no place, the plan starts from its first cut again. */
export function rememberPlace(of: Planned, place?: Place): void {
  const keys = new Set(sheetKeys(of));
  const others = keptPlaces().filter((kept) => !(isOfJob(kept, of) && keys.has(kept.sheet)));
  const job = { name: of.job.name, id: jobId.peek() };
  const own = place
    ? [{ ...job, sheet: sheetKey(of, place.layout), step: place.step, isOpen: place.isOpen }]
    : [];
  remember(PLACES.key, [...own, ...others].slice(0, PLACES.most));
}
