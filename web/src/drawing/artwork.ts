import { type Artwork, boxAt, type Context, type Pieces, piecesIn } from "./pieces.ts";
import { turnsClockwise } from "./turning.ts";
import type { Box, View } from "./view.ts";

const MOST_PICTURES = 1500;
const FADED_OPACITY = 0.25;

/** Stretches each part's picture over its pieces, turned as they are. */
export function paintArtwork(
  context: Context,
  artwork: Artwork,
  pieces: Pieces,
  view: View,
  area: Box,
  unit: string,
): void {
  const { placements } = pieces.spread;
  const inView = piecesIn(pieces, view, area, { shortest: 2, most: MOST_PICTURES + 1 });
  if (inView.length > MOST_PICTURES) return;
  context.imageSmoothingQuality = "high";
  for (const piece of inView) {
    const part = placements.part[piece] as number;
    const image = artwork(part);
    if (!image?.width) continue;
    context.globalAlpha = pieces.markedPart === undefined || pieces.markedPart === part ? 1 : FADED_OPACITY;
    if (pieces.shapes?.has(placements, piece)) {
      pieces.shapes.paintPicture(context, image, pieces, piece, view);
      continue;
    }
    const { left, top, width, height } = boxAt(placements, piece, view);
    const quarters =
      Number(view.sideways) + (placements.rotated[piece] ? (turnsClockwise(unit) ? 1 : -1) : 0);
    const [w, h] = quarters % 2 === 0 ? [width, height] : [height, width];
    context.save();
    context.translate(left + width / 2, top + height / 2);
    context.rotate((quarters * Math.PI) / 2);
    // Enlarged sprites keep their pixels sharp.
    context.imageSmoothingEnabled = unit !== "px" || w < 2 * image.width;
    context.drawImage(image, -w / 2, -h / 2, w, h);
    context.restore();
  }
  context.globalAlpha = 1;
}
