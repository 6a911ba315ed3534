/** Where a picture has ink, on a grid of cells. */
import type { Size } from "../../drawing/view.ts";
import type { Pixels } from "../pixels/pixels.ts";

export interface Mask extends Size {
  /** Row by row from the top: 1 or 0. */
  cells: Uint8Array;
}

/** `size` in the same proportions, with a longer side of `side`. */
export function withLongSide({ width, height }: Size, side: number): Size {
  const scale = side / Math.max(width, height);
  return { width: Math.ceil(width * scale), height: Math.ceil(height * scale) };
}

/** A cell is set if any pixel that is not wholly transparent reaches into it. */
export function maskOf({ words, width, height, origin, right, down }: Pixels, size: Size): Mask {
  const cells = new Uint8Array(size.width * size.height);
  for (let y = 0; y < height; y++) {
    const hasInk = (x: number) => (words[origin + x * right + y * down] as number) >>> 24 > 0;
    const [top, bottom] = [Math.floor((y * size.height) / height), ((y + 1) * size.height) / height];
    for (let x = 0; x < width; x++) {
      if (!hasInk(x)) continue;
      const first = Math.floor((x * size.width) / width);
      while (x < width && hasInk(x)) x++;
      const end = Math.ceil((x * size.width) / width);
      for (let row = top; row < bottom; row++)
        cells.fill(1, row * size.width + first, row * size.width + end);
    }
  }
  return { ...size, cells };
}

/** The length of all its edges, in cells. */
export function edgeLength({ cells, width }: Mask): number {
  let length = 0;
  for (let at = width; at < cells.length; at++)
    length += Number(cells[at] !== cells[at - 1]) + Number(cells[at] !== cells[at - width]);
  return length;
}
