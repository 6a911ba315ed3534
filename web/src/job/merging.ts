/** How a list that is read joins what the user has already said. */

import { isRealUnit, sizeWithUnit } from "../shared/sizes.ts";
import { renumberedEdges } from "./banding.ts";
import { converted } from "./conversion.ts";
import { BLANK_DRAFT, type Draft, rowCount, type StockRow, withBlock } from "./draft.ts";
import { withAnglesInRows } from "./outlines.ts";
import { runsColumn, runsOf } from "./runs.ts";
import { stockOf } from "./stock.ts";

/** The fields that are set together, by their name in a note. */
const SETTINGS = {
  name: ["name"],
  unit: ["unit"],
  notation: ["fractions"],
  stock: ["cutFrom", "width", "length", "roll", "stock"],
  spacing: ["spacing"],
  margins: ["margin", "margins"],
  turning: ["rotate"],
  cutting: ["cuts", "stages", "firstCut"],
  preference: ["prefer", "minOffcut"],
} satisfies Record<string, (keyof Draft)[]>;
type Setting = keyof typeof SETTINGS;
const NAMES = Object.keys(SETTINGS) as Setting[];

const differ = (keys: (keyof Draft)[], a: Draft, b: Draft) =>
  keys.some((key) => JSON.stringify(a[key]) !== JSON.stringify(b[key]));

const fieldsOf = (draft: Draft, keys: (keyof Draft)[]): Partial<Draft> =>
  Object.fromEntries(keys.map((key) => [key, draft[key]]));

/** The job with a list's parts at its end and with all that the list sets, and which of its own settings gave way. */
export function withList(
  held: Draft,
  read: Draft,
  hasStock: boolean,
  hasSpacing = false,
): { draft: Draft; replaced: Setting[] } {
  const [job, list] = [withAnglesInRows(held), withAnglesInRows(read)];
  // Turning and cutting are asked with the job's choices ticked, so that no tick is an answer too.
  const isSet: Partial<Record<Setting, boolean>> = {
    ...{ name: !job.name, unit: list.unit !== "", stock: hasStock, turning: true },
    spacing: hasSpacing || undefined,
    cutting: job.cuts !== list.cuts || Boolean(list.stages || list.firstCut),
  };
  const taken = NAMES.filter((setting) => isSet[setting] ?? differ(SETTINGS[setting], list, BLANK_DRAFT));
  const replaced = taken.filter(
    (setting) =>
      setting !== "unit" &&
      differ(SETTINGS[setting], job, list) &&
      differ(SETTINGS[setting], job, BLANK_DRAFT),
  );
  const set = {
    ...job,
    ...fieldsOf(
      withPinsFrom(rowCount(job.cells), list),
      taken.flatMap((setting) => SETTINGS[setting]),
    ),
  };
  if (!hasStock) return { draft: withPartsOf(list, set), replaced };
  // Stock of other materials joins the job's. What has been cut stays in any case.
  const own = stockOf(job).filter(({ w }) => w);
  const joins =
    own.length > 0 &&
    set.stock.length > 0 &&
    set.stock.every(({ material }) => material && !own.some((row) => row.material === material));
  const stock = joins ? [...own, ...set.stock] : [...set.stock, ...own.filter(({ cut }) => cut)];
  return {
    draft: withPartsOf(list, { ...set, stock }),
    replaced: replaced.filter((setting) => !joins || setting !== "stock"),
  };
}

function withPinsFrom(firstRow: number, list: Draft): Draft {
  const shifted = <Row extends Pick<StockRow, "pinned">>(row: Row): Row =>
    row.pinned ? { ...row, pinned: row.pinned.map((pin) => ({ ...pin, part: firstRow + pin.part })) } : row;
  return { ...list, roll: list.roll && shifted(list.roll), stock: list.stock.map(shifted) };
}

/** With their grain runs and their banding. Banding of one name is one, unless the list gives another thickness. */
function withPartsOf({ cells, banding: listed = [], unit }: Draft, job: Draft): Draft {
  const [firstRow, own = []] = [rowCount(job.cells), job.banding];
  const brought = listed.map(({ name, thickness }) => {
    const isOther =
      Number(thickness) > 0 && own.some((kind) => kind.name === name && +kind.thickness !== +thickness);
    return { name: isOther ? `${name} ${sizeWithUnit(+thickness, { ...job, unit })}` : name, thickness };
  });
  const banding = [...own, ...brought.filter(({ name }) => !own.some((kind) => kind.name === name))];
  const placeOf = (old: number) => 1 + banding.findIndex(({ name }) => name === brought[old - 1]?.name);
  const joined = withBlock(job, firstRow, { ...cells, edges: renumberedEdges(cells.edges, placeOf) });
  const added = runsOf(cells.run).map((run) => ({ ...run, parts: run.parts.map((row) => firstRow + row) }));
  const run = runsColumn([...runsOf(job.cells.run), ...added], rowCount(joined.cells));
  return { ...joined, ...(banding.length > 0 && { banding }), cells: { ...joined.cells, run } };
}

/** A list was read as `first`, edited into `edited` and is now read as `again`: what that leaves alone stays edited. */
export function withEditedSettings(first: Draft, edited: Draft, again: Draft): Draft {
  const wasConverted = edited.cells.w.text !== first.cells.w.text && edited.unit !== first.unit;
  const [before, after] = [first, again].map((read) =>
    wasConverted && isRealUnit(read.unit) && isRealUnit(edited.unit)
      ? converted({ ...read, unit: edited.unit }, read.unit)
      : read,
  ) as [Draft, Draft];
  const groups: (keyof Draft)[][] = Object.values(SETTINGS);
  const isKept = (key: keyof Draft) => {
    // Edges name their banding by its place in the list.
    if (
      key === "cells" ||
      (key === "banding" && after.cells.edges.text && edited.cells.edges.text !== first.cells.edges.text)
    )
      return false;
    return !differ(groups.find((keys) => keys.includes(key)) ?? [key], before, after);
  };
  const keys = Object.keys({ ...after, ...edited }) as (keyof Draft)[];
  return { ...after, ...fieldsOf(edited, keys.filter(isKept)) };
}
