/** Between a draft and the job that the engine takes. */

import { type JobColumns, type Stock, textAt, textColumn } from "snugpack/unstable";
import {
  BLANK_DRAFT,
  blankColumn,
  bySide,
  type Cells,
  type Draft,
  ENDLESS,
  rowCount,
  type StockRow,
  textsOf,
} from "./draft.ts";
import { defaultMaterial } from "./materials.ts";
import { isBlankSheet, isCutRoll, stockOf } from "./stock.ts";

const TURN_TEXT = ["", "no", "yes"];

export function toCells({ parts }: JobColumns): Cells {
  const none = blankColumn(parts.quantity.length);
  const { label, w, h, material = none, picture = none } = parts;
  const quantity = textColumn(Array.from(parts.quantity, String));
  const rotate = textColumn(Array.from(parts.rotate, (turn) => TURN_TEXT[turn + 1] ?? ""));
  return { label, w, h, quantity, rotate, material, picture };
}

function toRow({ w, h = ENDLESS, quantity, cost = "", material = "", label = "" }: Stock<string>): StockRow {
  return { w, h, quantity: String(quantity ?? ""), cost, material, label };
}

function toStock({ w, h, quantity, cost, material, label }: StockRow): Stock<string> {
  return {
    w,
    ...(h !== ENDLESS && { h }),
    ...(quantity && { quantity: Number(quantity) }),
    ...(cost && { cost }),
    ...(label && { label }),
    ...(material && { material }),
  };
}

const isPlainStrip = ([only, second]: StockRow[]) =>
  only?.h === ENDLESS && !second && !(only.cost || only.label || only.material);

function cutFromOf(job: JobColumns): Partial<Draft> {
  const stock = (job.stock?.length ? job.stock : [{ w: job.width }]).map(toRow);
  const { w, h } = stock[0] as StockRow;
  if (isPlainStrip(stock)) return { width: w };
  return isCutRoll(job) ? { width: w, length: h } : { cutFrom: "sheets", stock };
}

export function toDraft(job: JobColumns): Draft {
  const { name, unit, spacing, margin, margins, rotate, cuts = "free", stages, firstCut } = job;
  const cells = toCells(job);
  const [material, other] = cells.material.text ? new Set(textsOf(cells.material)) : [];
  // Where the sheets name the only material, renaming it there renames it for the parts.
  const followsStock =
    other === undefined && job.stock?.length && job.stock.every((of) => of.material === material);
  return {
    ...BLANK_DRAFT,
    ...{ name, unit, spacing, margin, rotate, cuts, stages, firstCut },
    ...cutFromOf(job),
    margins: margins && bySide((side) => margins[side] ?? "0"),
    severalMaterials: material !== undefined && !followsStock,
    cells: followsStock ? { ...cells, material: blankColumn(rowCount(cells)) } : cells,
  };
}

/** All of the job but its parts. */
function rulesOf(draft: Draft): Omit<JobColumns, "parts" | "name" | "unit"> {
  const { margins, rotate, cuts, stages, firstCut } = draft;
  const stock = stockOf(draft);
  return {
    ...(isPlainStrip(stock) ? { width: stock[0]?.w ?? "" } : { width: "", stock: stock.map(toStock) }),
    spacing: draft.spacing || "0",
    margin: (!margins && draft.margin) || "0",
    ...(margins && { margins: bySide((side) => margins[side] || "0") }),
    rotate,
    ...(cuts === "guillotine" && { cuts, stages, firstCut }),
  };
}

/** The job with the draft's name, unit, labels and pictures, none of which bears on a plan. */
export function withWordsOf({ name, unit, cells }: Draft, job: JobColumns): JobColumns {
  const { label } = cells;
  const picture = cells.picture.text ? cells.picture : undefined;
  const isSame =
    job.name === name && job.unit === unit && job.parts.label === label && job.parts.picture === picture;
  return isSame ? job : { ...job, name, unit, parts: { ...job.parts, label, picture } };
}

/** The draft must have no faults and no blank rows. */
export function toJob(draft: Draft): JobColumns {
  const { name, unit, cells } = draft;
  const rows = rowCount(cells);
  const quantity = new Float64Array(rows).map((_, row) => Number(textAt(cells.quantity, row) || 1));
  const rotate = new Int8Array(rows).map((_, row) => TURN_TEXT.indexOf(textAt(cells.rotate, row)) - 1);
  const usual = defaultMaterial(draft);
  const named = usual ? textColumn(textsOf(cells.material).map((text) => text || usual)) : cells.material;
  const parts = { label: cells.label, w: cells.w, h: cells.h, quantity, rotate };
  const material = named.text ? named : undefined;
  return withWordsOf(draft, { name, unit, ...rulesOf(draft), parts: { ...parts, material } });
}

const sameTexts = (a: Cells["w"], b: Cells["w"]) =>
  a === b ||
  (a.text === b.text && a.ends.length === b.ends.length && a.ends.every((end, row) => end === b.ends[row]));

const PACKED_FIELDS = ["w", "h", "quantity", "rotate", "material"] as const;

/** Whether the two pose the same problem, so that a plan of the one is a plan of the other, bound and all. */
export function sameProblem(a: Draft, b: Draft): boolean {
  if (a === b) return true;
  const rules = (draft: Draft) => JSON.stringify([rulesOf(draft), defaultMaterial(draft)]);
  return PACKED_FIELDS.every((field) => sameTexts(a.cells[field], b.cells[field])) && rules(a) === rules(b);
}

/** Whether it has nothing worth coming back to. */
export const isEmptyJob = ({ name, stock, cells }: Draft) =>
  !name && stock.every(isBlankSheet) && Object.values(cells).every(({ text }) => !text);
