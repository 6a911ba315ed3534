/** The job's unit: how it is settled and changed, and what is offered where the numbers may mean another. */
import { computed, signal } from "@preact/signals";
import { withNamedThicknesses } from "../job/banding.ts";
import { converted, roundedDown } from "../job/conversion.ts";
import type { Draft } from "../job/draft.ts";
import { hasSizes, plainSize, unitIn } from "../job/units.ts";
import { announcement, notify } from "../notices/notices.ts";
import { arrival, draft, edit } from "../open-job/open-job.ts";
import { withUnit } from "../pictures/rows.ts";
import { isRealUnit } from "../shared/sizes.ts";

/** The unit for a size that is typed into `job`: the job's, unless it has none or no sizes yet. */
export async function unitFor(typed: string, job: Draft): Promise<string> {
  return ((!job.unit || !hasSizes(job)) && (await unitIn(typed))) || job.unit;
}

const relabelled = signal<{ draft: Draft; from: string } | undefined>(undefined);

/** The unit that the sizes were typed in, from a change of unit until the next edit. */
export const convertibleFrom = computed(() => {
  const { draft: changed, from = "" } = relabelled.value ?? {};
  const { unit } = draft.value;
  return changed === draft.value && from !== unit && isRealUnit(from) && isRealUnit(unit) ? from : undefined;
});

/** Keeps the numbers, and offers to convert them. */
export function changeUnit(unit: string): void {
  // Arrow keys pass through other units on their way.
  const from = relabelled.value?.draft === draft.value ? relabelled.value.from : draft.value.unit;
  const { cells } = draft.value;
  const named = withUnit(draft.value, unit);
  const next = isRealUnit(from) ? named : withNamedThicknesses(named, draft.value.unit);
  edit(next, "unit");
  if (next !== named && isRealUnit(unit)) {
    const text = "The sizes are taken as finished, so parts are cut smaller by it. See Edges, grain.";
    notify({ topic: "opening", tone: "info", title: "Each banding now has the thickness in its name", text });
  }
  const areKept = draft.value.cells === cells && hasSizes(draft.value);
  relabelled.value = areKept ? { draft: draft.value, from } : undefined;
  // The size of a picture or a drawing is not a number that the user chose.
  if (cells.picture.text || cells.drawing.text) convertSizes();
}

export const keepNumbers = () => (relabelled.value = undefined);

export function convertSizes(): void {
  const from = convertibleFrom.value;
  if (!from) return;
  edit(converted(draft.value, from), "unit");
  announcement.value = `All sizes are converted from ${from} to ${draft.value.unit}.`;
}

/** Sizes that named the unit `from`, and were converted `to` the job's. The bare numbers may mean `from` too. */
const foreign = signal<{ from: string; to: string; sizes: Set<string>; isDeclined?: boolean } | undefined>(
  undefined,
);

arrival.subscribe(() => (foreign.value = undefined));

export const foreignUnit = computed(() =>
  foreign.value?.to === draft.value.unit && !foreign.value.isDeclined ? foreign.value.from : undefined,
);

export function noteConverted(from: string | undefined, to: string, sizes: string[]): void {
  if (!from || from === to || !isRealUnit(from) || !isRealUnit(to)) return;
  if (foreign.value?.from !== from || foreign.value.to !== to) foreign.value = { from, to, sizes: new Set() };
  for (const size of sizes) foreign.value.sizes.add(size);
}

export const declineForeignUnit = () => (foreign.value &&= { ...foreign.value, isDeclined: true });

/** The sizes that named it get their own numbers back, and the others keep theirs. */
export function takeForeignUnit(): void {
  if (!foreign.value) return;
  const { from, to, sizes } = foreign.value;
  edit(converted({ ...draft.value, unit: from }, to, sizes));
  announcement.value = `The job’s unit is ${from}.`;
}

/** A size as typed or pasted, as a plain decimal in `unit`. */
export async function enteredSize(typed: string, unit: string, isStock = false): Promise<string> {
  const [plain, named] = await Promise.all([plainSize(typed, unit), unitIn(typed)]);
  if (plain === typed) return typed;
  const size = isStock ? plain : roundedDown(plain, unit);
  noteConverted(named, unit, [size]);
  return size;
}
