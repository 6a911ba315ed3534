/** How a list that is read joins what the user has already said. */
import { isRealUnit } from "../shared/sizes.ts";
import { converted } from "./conversion.ts";
import { BLANK_DRAFT, type Draft, rowCount, withBlock } from "./draft.ts";

/** The fields that are set together, by their name in a note. */
const SETTINGS = {
  name: ["name"],
  unit: ["unit"],
  notation: ["fractions"],
  stock: ["cutFrom", "width", "length", "stock"],
  spacing: ["spacing"],
  margins: ["margin", "margins"],
  turning: ["rotate"],
  cutting: ["cuts", "stages", "firstCut"],
} satisfies Record<string, (keyof Draft)[]>;
type Setting = keyof typeof SETTINGS;
const NAMES = Object.keys(SETTINGS) as Setting[];

const differ = (setting: Setting, a: Draft, b: Draft) =>
  SETTINGS[setting].some((key) => JSON.stringify(a[key]) !== JSON.stringify(b[key]));

const fieldsOf = (draft: Draft, settings: Setting[]): Partial<Draft> =>
  Object.fromEntries(settings.flatMap((setting) => SETTINGS[setting].map((key) => [key, draft[key]])));

/** The job with a list's parts at its end and with all that the list sets, and which of its own settings gave way. */
export function withList(job: Draft, list: Draft, hasStock: boolean): { draft: Draft; replaced: Setting[] } {
  // Turning and cutting are asked with the job's choices ticked, so that no tick is an answer too.
  const isSet: Partial<Record<Setting, boolean>> = {
    ...{ name: !job.name, unit: list.unit !== "", stock: hasStock, turning: true },
    cutting: job.cuts !== list.cuts || Boolean(list.stages || list.firstCut),
  };
  const taken = NAMES.filter((setting) => isSet[setting] ?? differ(setting, list, BLANK_DRAFT));
  const replaced = taken.filter(
    (setting) => setting !== "unit" && differ(setting, job, list) && differ(setting, job, BLANK_DRAFT),
  );
  return {
    draft: withBlock({ ...job, ...fieldsOf(list, taken) }, rowCount(job.cells), list.cells),
    replaced,
  };
}

/** A list was read as `first`, edited into `edited` and is now read as `again`: what that leaves alone stays edited. */
export function withEditedSettings(first: Draft, edited: Draft, again: Draft): Draft {
  const wasConverted = edited.cells.w.text !== first.cells.w.text && edited.unit !== first.unit;
  const [before, after] = [first, again].map((read) =>
    wasConverted && isRealUnit(read.unit) && isRealUnit(edited.unit)
      ? converted({ ...read, unit: edited.unit }, read.unit)
      : read,
  ) as [Draft, Draft];
  const kept = NAMES.filter((setting) => !differ(setting, before, after));
  return { ...after, ...fieldsOf(edited, kept) };
}
