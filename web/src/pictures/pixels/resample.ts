/** Bicubic scaling (Catmull-Rom). Colours are weighted by alpha, so that what is transparent leaves no fringe. */
import { type Box, type Size, whole } from "../../drawing/view.ts";
import { cropped, type Pixels, pixelsOf } from "./pixels.ts";

const RADIUS = 2;

export function catmullRom(distance: number): number {
  if (distance < 1) return (1.5 * distance - 2.5) * distance * distance + 1;
  return distance < RADIUS ? ((2.5 - 0.5 * distance) * distance - 4) * distance + 2 : 0;
}

/** For each of `count` new pixels from `start` on: the first of its `taps` old pixels, and their weights. */
function filterOf(oldLength: number, newLength: number, start: number, count: number) {
  const step = oldLength / newLength;
  const spread = Math.max(1, step);
  const taps = Math.min(oldLength, Math.ceil(2 * RADIUS * spread));
  const firsts = new Int32Array(count);
  const weights = new Float32Array(count * taps);
  for (let pixel = 0; pixel < count; pixel++) {
    const centre = (start + pixel + 0.5) * step - 0.5;
    const first = Math.max(0, Math.min(oldLength - taps, Math.floor(centre - RADIUS * spread) + 1));
    const own = weights.subarray(pixel * taps, (pixel + 1) * taps);
    let sum = 0;
    for (let tap = 0; tap < taps; tap++) {
      own[tap] = catmullRom(Math.abs(first + tap - centre) / spread);
      sum += own[tap] as number;
    }
    for (let tap = 0; tap < taps; tap++) own[tap] = (own[tap] as number) / sum;
    firsts[pixel] = first;
  }
  return { taps, firsts, weights };
}

type Filter = ReturnType<typeof filterOf>;

/** Adds a row of `source` to `sums`, which has four numbers a pixel. */
function addRow(
  { words, origin, right, down, width }: Pixels,
  y: number,
  weight: number,
  sums: Float32Array,
) {
  for (let at = 0, from = origin + y * down; at < 4 * width; at += 4, from += right) {
    const word = (words[from] as number) | 0;
    const alpha = (word >>> 24) * weight;
    if (alpha === 0) continue;
    sums[at] = (sums[at] as number) + (word & 255) * alpha;
    sums[at + 1] = (sums[at + 1] as number) + ((word >> 8) & 255) * alpha;
    sums[at + 2] = (sums[at + 2] as number) + ((word >> 16) & 255) * alpha;
    sums[at + 3] = (sums[at + 3] as number) + alpha;
  }
}

function scaleRow(sums: Float32Array, { taps, firsts, weights }: Filter, row: Uint8ClampedArray): void {
  const leftmost = firsts[0] as number;
  for (let x = 0; x < firsts.length; x++) {
    let red = 0;
    let green = 0;
    let blue = 0;
    let alpha = 0;
    for (let tap = 0, at = 4 * ((firsts[x] as number) - leftmost); tap < taps; tap++, at += 4) {
      const weight = weights[x * taps + tap] as number;
      red += (sums[at] as number) * weight;
      green += (sums[at + 1] as number) * weight;
      blue += (sums[at + 2] as number) * weight;
      alpha += (sums[at + 3] as number) * weight;
    }
    if (alpha <= 0.5) continue;
    row[4 * x] = red / alpha;
    row[4 * x + 1] = green / alpha;
    row[4 * x + 2] = blue / alpha;
    row[4 * x + 3] = alpha;
  }
}

/** The pixels in `box` of `source` scaled to `size`. At its own size they are its own. */
export function resampled(source: Pixels, size: Size, box: Box = whole(size)): Pixels {
  if (size.width === source.width && size.height === source.height) return cropped(source, box);
  const across = filterOf(source.width, size.width, box.left, box.width);
  const down = filterOf(source.height, size.height, box.top, box.height);
  const left = across.firsts[0] as number;
  const width = (across.firsts.at(-1) as number) + across.taps - left;
  const columns = cropped(source, { left, top: 0, width, height: source.height });

  const target = pixelsOf(box);
  const sums = new Float32Array(4 * width);
  down.firsts.forEach((first, y) => {
    sums.fill(0);
    for (let tap = 0; tap < down.taps; tap++)
      addRow(columns, first + tap, down.weights[y * down.taps + tap] as number, sums);
    scaleRow(sums, across, new Uint8ClampedArray(target.words.buffer, 4 * y * box.width, 4 * box.width));
  });
  return target;
}
