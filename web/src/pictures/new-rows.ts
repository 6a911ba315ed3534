/** What pictures that have just come in do to a draft. */

import { textColumn } from "snugpack/unstable";
import { type Box, type Size, whole } from "../drawing/view.ts";
import { type Draft, rowAt, rowCount, textsOf, withBlock } from "../job/draft.ts";
import type { Wanted } from "./matching.ts";
import { stemOf } from "./names.ts";
import type { Picture } from "./picture.ts";
import { chosenCrop, hasProportions, isSameSize, ownSize, sizeText } from "./printed-size.ts";
import { ownSizeIn, pictureRows } from "./rows.ts";

/** Adds a row for each, at its own size. */
export function withPictures(draft: Draft, added: [name: string, picture: Picture][]): Draft {
  const sizes = added.map(([, picture]) => ownSizeIn(draft, picture));
  return withBlock(draft, rowCount(draft.cells), {
    label: textColumn(added.map(([name]) => stemOf(name))),
    w: textColumn(sizes.map(({ width }) => sizeText(width, draft.unit))),
    h: textColumn(sizes.map(({ height }) => sizeText(height, draft.unit))),
    quantity: textColumn(added.map(() => "1")),
    picture: textColumn(added.map(([name]) => name)),
  });
}

/** 2 where `size` is that of `crop` at the picture's resolution, 1 where it has its proportions, and else 0. */
function fitOf(picture: Picture, crop: Box, size: Size, unit: string): number {
  const own = ownSize(picture, crop, unit);
  return Number(hasProportions(size, own, unit)) + Number(isSameSize(size, own, unit));
}

/** Whether the sizes show that the job was made with borders on: some rows do, and none shows otherwise. */
export function wasMadeWithBorders(draft: Draft): boolean {
  const { unit } = draft;
  const signs = pictureRows(draft).map(
    ({ picture, size }) =>
      fitOf(picture, whole(picture), size, unit) - fitOf(picture, chosenCrop(picture, { unit }), size, unit),
  );
  return signs.some((sign) => sign > 0) && !signs.some((sign) => sign < 0);
}

/** What the draft knows of the pictures of these names. */
export function wantedIn({ cells, unit, checksums }: Draft, names: string[]): Wanted[] {
  const all = textsOf(cells.picture);
  return names.map((name) => {
    const { w, h } = rowAt(cells, all.indexOf(name));
    const size = { width: Number(w), height: Number(h) };
    const crops = (picture: Picture) => [whole(picture), chosenCrop(picture, { unit })];
    return {
      name,
      checksum: checksums?.get(name),
      fitOf: (picture) => Math.max(...crops(picture).map((crop) => fitOf(picture, crop, size, unit))),
    };
  });
}
