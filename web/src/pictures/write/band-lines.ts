/** Cut outlines and marks in a band of a PNG, which begins at row `bandTop` of its sheet. */
import { type Box, overlap, whole } from "../../drawing/view.ts";
import type { Contour } from "../outlines/contour.ts";
import type { Pixels, Point } from "../pixels/pixels.ts";
import type { Mark } from "./cutting.ts";

const MAGENTA = 0xffff00ff;

/** Artwork is never covered. */
function fillClear(band: Pixels, bandTop: number, box: Box): void {
  const { left, top, width, height } = overlap({ ...box, top: box.top - bandTop }, whole(band));
  for (let y = top; y < top + height; y++)
    for (let at = y * band.down + left; at < y * band.down + left + width; at++)
      if ((band.words[at] as number) >>> 24 === 0) band.words[at] = MAGENTA;
}

/** A line just inside `box`. */
export function drawOutline(band: Pixels, bandTop: number, box: Box, line: number): void {
  const sides = [
    { ...box, height: line },
    { ...box, width: line },
    { ...box, top: box.top + box.height - line, height: line },
    { ...box, left: box.left + box.width - line, width: line },
  ];
  for (const side of sides) fillClear(band, bandTop, side);
}

/** Its curves are so flat that the polygon of their handles stands for them. */
export function drawContour(band: Pixels, bandTop: number, contour: Contour, line: number): void {
  for (const points of contour.map((path) => path.flat())) {
    points.forEach(([x, y], at) => {
      const [lastX, lastY] = points.at(at - 1) as Point;
      const steps = Math.ceil(Math.hypot(lastX - x, lastY - y));
      for (let step = 0; step < steps; step++) {
        const left = Math.round(x + ((lastX - x) * step) / steps - line / 2);
        const top = Math.round(y + ((lastY - y) * step) / steps - line / 2);
        fillClear(band, bandTop, { left, top, width: line, height: line });
      }
    });
  }
}

export function drawMark(band: Pixels, bandTop: number, { centre: [x, y], radius }: Mark): void {
  const side = Math.ceil(2 * radius) + 1;
  const box = {
    left: Math.floor(x - radius),
    top: Math.floor(y - radius) - bandTop,
    width: side,
    height: side,
  };
  const { left, top, width, height } = overlap(box, whole(band));
  for (let row = top; row < top + height; row++) {
    for (let column = left; column < left + width; column++) {
      const cover = radius + 0.5 - Math.hypot(column + 0.5 - x, bandTop + row + 0.5 - y);
      if (cover > 0) band.words[row * band.down + column] = Math.round(255 * Math.min(1, cover)) << 24;
    }
  }
}
