/** The rows of a draft that have pictures, and edits to them. */
import { textColumn } from "snugpack/unstable";
import type { Box, Size } from "../drawing/view.ts";
import { cellAt, type Draft, type Field, hasOutlines, rowAt, textsOf, withBlock } from "../job/draft.ts";
import { isPlainNumber } from "../job/units.ts";
import { pictures } from "./library.ts";
import { DEFAULT_DPI, LOW_DPI, type Picture } from "./picture.ts";
import { areaOf } from "./pixels/pixels.ts";
import {
  chosenCrop,
  cropOf,
  dpiOf,
  hasBorders,
  hasProportions,
  isSameSize,
  ownSize,
  sizeText,
} from "./printed-size.ts";
import { inchesIn } from "./units.ts";

/** A row whose picture is there and whose size is sound. */
export interface PictureRow {
  row: number;
  picture: Picture;
  size: Size;
  crop: Box;
  dpi?: number;
  isStretched: boolean;
}

const lengthOf = (text: string) => (isPlainNumber(text) ? Number(text) : 0);

export function pictureRow(draft: Draft, row: number): PictureRow | undefined {
  const { picture: name, w, h } = rowAt(draft.cells, row);
  const [picture, size] = [pictures.value.get(name), { width: lengthOf(w), height: lengthOf(h) }];
  if (!picture || !size.width || !size.height) return undefined;
  const crop = cropOf(picture, size, draft);
  const isStretched = !hasProportions(size, ownSize(picture, crop, draft.unit), draft.unit);
  return { row, picture, size, crop, isStretched, dpi: dpiOf(picture, crop, size, draft.unit) };
}

export const pictureRows = (draft: Draft) =>
  textsOf(draft.cells.picture).flatMap((name, row) => (name && pictureRow(draft, row)) || []);

const pictureOutlines = ({ cells }: Draft) =>
  textsOf(cells.outline).map((outline, row) => (cellAt(cells, row, "picture") ? outline : ""));

/** A link or a job's JSON has the outlines, and not the choice. */
export const isNested = (draft: Draft) =>
  draft.finishing?.nests === true || (hasOutlines(draft) && pictureOutlines(draft).some(Boolean));

/** Pictures, or those of these `names`, lose their outlines. Where they are nested, they get new ones. */
export function withoutOutlines(draft: Draft, names?: ReadonlyMap<string, unknown>): Draft {
  if (!isNested(draft)) return draft;
  const isKept = (name: string) => !name || names?.has(name) === false;
  const texts = textsOf(draft.cells.outline).map((outline, row) =>
    isKept(cellAt(draft.cells, row, "picture")) ? outline : "",
  );
  return {
    ...withBlock(draft, 0, { outline: textColumn(texts) }),
    finishing: { ...draft.finishing, nests: true },
  };
}

export const isCoarse = ({ dpi }: PictureRow) => dpi !== undefined && dpi < LOW_DPI;

/** `sizeOf` gives a row's new size in the unit of `to`, or nothing to leave it. */
function resized(from: Draft, to: Draft, sizeOf: (row: PictureRow) => Size | undefined): Draft {
  const [widths, heights] = [textsOf(from.cells.w), textsOf(from.cells.h)];
  for (const found of pictureRows(from)) {
    const size = sizeOf(found);
    if (!size) continue;
    widths[found.row] = sizeText(size.width, to.unit);
    heights[found.row] = sizeText(size.height, to.unit);
  }
  return withBlock(to, 0, { w: textColumn(widths), h: textColumn(heights) });
}

export const ownSizeIn = (draft: Draft, picture: Picture) =>
  ownSize(picture, chosenCrop(picture, draft), draft.unit);

/** Brings the other side of the pictures in `rows` rows into proportion with `field`. */
export function inProportion(draft: Draft, first: number, field: Field, rows = 1): Draft {
  if ((field !== "w" && field !== "h") || draft.cells.picture.text === "") return draft;
  const other = field === "w" ? "h" : "w";
  const texts = Array.from({ length: rows }, (_, offset) => {
    const cells = rowAt(draft.cells, first + offset);
    const [picture, length] = [pictures.value.get(cells.picture), lengthOf(cells[field])];
    if (!picture || !length) return cells[other];
    const { width, height } = ownSizeIn(draft, picture);
    const [own, ownOther] = field === "w" ? [width, height] : [height, width];
    // Its own size, typed as it was shown, brings back its own resolution.
    const isOwn = length === Number(sizeText(own, draft.unit));
    return sizeText(isOwn ? ownOther : (length * ownOther) / own, draft.unit);
  });
  return withBlock(draft, first, { [other]: textColumn(texts) });
}

/** The artwork stays as large as it is, and the part grows or shrinks around it. */
export function withBorders(draft: Draft, keepBorders: boolean): Draft {
  const to = { ...draft, keepBorders };
  return resized(draft, to, ({ picture, size, crop }) => {
    if (!hasBorders(picture) || areaOf(crop) === areaOf(chosenCrop(picture, to))) return undefined;
    if (isSameSize(size, ownSize(picture, crop, draft.unit), draft.unit)) return ownSizeIn(to, picture);
    const { width, height } = chosenCrop(picture, to);
    return { width: (size.width * width) / crop.width, height: (size.height * height) / crop.height };
  });
}

export const withoutCoarse = (draft: Draft) =>
  resized(draft, draft, (row) =>
    isCoarse(row) ? ownSize({ ...row.picture, dpi: finer(row.picture) }, row.crop, draft.unit) : undefined,
  );

/** The usual resolution, in a picture whose pixels may not be square. */
function finer({ dpi = { x: 1, y: 1 } }: Picture) {
  const factor = DEFAULT_DPI / Math.min(dpi.x, dpi.y);
  return { x: dpi.x * factor, y: dpi.y * factor };
}

/** Each keeps within the size that it had. */
export const unstretched = (draft: Draft) =>
  resized(draft, draft, ({ picture, size, isStretched }) => {
    const own = ownSizeIn(draft, picture);
    const scale = Math.min(size.width / own.width, size.height / own.height);
    return isStretched ? { width: own.width * scale, height: own.height * scale } : undefined;
  });

/** A common roll of transfer film, in inches, and a texture that every graphics card takes. */
const FILM = { width: 22, spacing: 0.25, margin: 0.25 };
const ATLAS = { width: "2048", spacing: "2", margin: "0" };
const RULES = ["width", "spacing", "margin"] as const;

export function usualRules(unit: string): typeof ATLAS {
  const inches = inchesIn(unit);
  if (unit === "px" || !inches) return ATLAS;
  const inUnit = (length: number) => sizeText(length / inches, unit);
  return { width: inUnit(FILM.width), spacing: inUnit(FILM.spacing), margin: inUnit(FILM.margin) };
}

/** To or from px, pictures take their own size anew. */
export function withUnit(draft: Draft, unit: string): Draft {
  const to = { ...draft, unit };
  const crossesPx = (unit === "px") !== (draft.unit === "px") && inchesIn(unit) !== undefined;
  if (!crossesPx || pictureRows(draft).length === 0) return to;
  const [before, after] = [usualRules(draft.unit), usualRules(unit)];
  for (const rule of RULES) if (draft[rule] === before[rule]) to[rule] = after[rule];
  // Lengths of the one kind mean nothing in the other.
  if (to.finishing) to.finishing = { nests: to.finishing.nests };
  return resized(draft, to, ({ picture }) => ownSizeIn(to, picture));
}

/** Rows take the successors of their pictures, and keep their widths. Sprites take the new size in pixels. */
export function withNewPictures(draft: Draft, successors: ReadonlyMap<string, string>): Draft {
  const names = textsOf(draft.cells.picture);
  const to = withBlock(withoutOutlines(draft, successors), 0, {
    picture: textColumn(names.map((name) => successors.get(name) ?? name)),
  });
  return resized(draft, to, ({ row, size, crop }) => {
    const successor = pictures.value.get(successors.get(names[row] ?? "") ?? "");
    if (!successor) return undefined;
    const own = ownSizeIn(draft, successor);
    const scale = size.width / (draft.unit === "px" ? crop.width : own.width);
    return { width: own.width * scale, height: own.height * scale };
  });
}
