/** Pixels with straight alpha. A canvas multiplies colours by alpha, and so cannot give them back unchanged. */
import type { Box, Size } from "../../drawing/view.ts";

/** A view, so that cropping and turning copy nothing. Pixel x, y is at `origin + x * right + y * down`. */
export interface Pixels extends Size {
  /** Red in the lowest byte and alpha in the highest, which in memory is RGBA. */
  words: Uint32Array<ArrayBuffer>;
  origin: number;
  right: number;
  down: number;
}

export const areaOf = ({ width, height }: Size) => width * height;

export function pixelsOf({ width, height }: Size, buffer = new ArrayBuffer(4 * width * height)): Pixels {
  return { words: new Uint32Array(buffer), width, height, origin: 0, right: 1, down: width };
}

export function cropped(pixels: Pixels, { left, top, width, height }: Box): Pixels {
  return { ...pixels, width, height, origin: pixels.origin + left * pixels.right + top * pixels.down };
}

/** Turns and flips go by their numbers in EXIF, 1 to 8. Each is a transposition or none, and then flips. */
export const ORIENTATION = { upright: 1, mirrored: 2, upsideDown: 3, clockwise: 6, counterClockwise: 8 };
export const transposes = (orientation: number) => orientation >= 5;
const flipsAcross = (orientation: number) => [2, 3, 6, 7].includes(orientation);
const flipsDown = (orientation: number) => [3, 4, 7, 8].includes(orientation);

export function oriented(pixels: Pixels, orientation: number): Pixels {
  let { width, height, origin, right, down } = pixels;
  if (transposes(orientation)) [width, height, right, down] = [height, width, down, right];
  if (flipsAcross(orientation)) [origin, right] = [origin + (width - 1) * right, -right];
  if (flipsDown(orientation)) [origin, down] = [origin + (height - 1) * down, -down];
  return { words: pixels.words, width, height, origin, right, down };
}

export type Point = [x: number, y: number];

/** Where `oriented` takes a point of the unit square, with y running down. */
export function orientedPoint([across, down]: Point, orientation: number): Point {
  const [x, y] = transposes(orientation) ? [down, across] : [across, down];
  return [flipsAcross(orientation) ? 1 - x : x, flipsDown(orientation) ? 1 - y : y];
}

/** Replaces the pixels of `target`, whose rows must run left to right, from the given corner on. */
export function copy(source: Pixels, target: Pixels, left = 0, top = 0): void {
  const { words, width, right } = source;
  for (let y = 0; y < source.height; y++) {
    const from = source.origin + y * source.down;
    const to = target.origin + left + (top + y) * target.down;
    if (right === 1) target.words.set(words.subarray(from, from + width), to);
    else for (let x = 0; x < width; x++) target.words[to + x] = words[from + x * right] as number;
  }
}

/** The same pixels in an array that holds nothing else, row by row. */
export function compact(pixels: Pixels): Pixels {
  if (pixels.right === 1 && pixels.down === pixels.width && pixels.words.length === areaOf(pixels))
    return pixels;
  const target = pixelsOf(pixels);
  copy(pixels, target);
  return target;
}

/** The least box around all that is not wholly transparent, if anything is. */
export function inkOf({ words, width, height, origin, right, down }: Pixels): Box | undefined {
  let [first, last, top, bottom] = [width, -1, height, -1];
  for (let y = 0; y < height; y++) {
    const isClear = (x: number) => (words[origin + x * right + y * down] as number) >>> 24 === 0;
    let [start, end] = [0, width - 1];
    while (start < width && isClear(start)) start++;
    if (start === width) continue;
    while (end > last && isClear(end)) end--;
    [first, last, top, bottom] = [Math.min(first, start), Math.max(last, end), Math.min(top, y), y];
  }
  return last < 0 ? undefined : { left: first, top, width: last - first + 1, height: bottom - top + 1 };
}

/** Small enough for the canvas of any browser, and to be painted without holding up the page. */
const CANVAS_TILE: Size = { width: 2048, height: 1024 };

/** Puts together what a canvas paints a tile at a time. */
export async function fromTiles(size: Size, paint: (tile: Box) => Promise<ImageData>): Promise<Pixels> {
  const target = pixelsOf(size);
  for (let top = 0; top < size.height; top += CANVAS_TILE.height) {
    for (let left = 0; left < size.width; left += CANVAS_TILE.width) {
      const width = Math.min(CANVAS_TILE.width, size.width - left);
      const height = Math.min(CANVAS_TILE.height, size.height - top);
      const tile = await paint({ left, top, width, height });
      copy(pixelsOf(tile, tile.data.buffer), target, left, top);
    }
  }
  return target;
}
