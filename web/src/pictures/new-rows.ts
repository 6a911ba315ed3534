/** What pictures that have just come in do to a draft. */
import { textColumn } from "snugpack/unstable";
import { type Box, whole } from "../drawing/view.ts";
import { type Draft, rowCount, withBlock } from "../job/draft.ts";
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

/** Whether the sizes show that the job was made with borders on: some rows do, and none shows otherwise. */
export function wasMadeWithBorders(draft: Draft): boolean {
  const { unit } = draft;
  const signs = pictureRows(draft).map(({ picture, size }) => {
    const sign = (crop: Box) => {
      const own = ownSize(picture, crop, unit);
      return Number(hasProportions(size, own, unit)) + Number(isSameSize(size, own, unit));
    };
    return sign(whole(picture)) - sign(chosenCrop(picture, { unit }));
  });
  return signs.some((sign) => sign > 0) && !signs.some((sign) => sign < 0);
}
