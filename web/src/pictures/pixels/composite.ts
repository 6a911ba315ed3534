/** Puts pixels over others: Porter and Duff's "over", on straight alpha. */
import type { Box } from "../../drawing/view.ts";
import { type Matrix, mapped } from "../../geometry/plane.ts";
import type { Pixels } from "./pixels.ts";
import { catmullRom } from "./resample.ts";

const byteOf = (value: number) => (value < 0 ? 0 : value > 255 ? 255 : (value + 0.5) | 0);
const wordOf = (red: number, green: number, blue: number, alpha: number) =>
  byteOf(red) | (byteOf(green) << 8) | (byteOf(blue) << 16) | (byteOf(alpha) << 24);

/** Over a clear pixel, the upper one stays as it is. */
function over(upper: number, lower: number): number {
  const cover = upper >>> 24;
  if (cover === 0) return lower;
  if (cover === 255 || lower >>> 24 === 0) return upper;
  const rest = (lower >>> 24) * (1 - cover / 255);
  const mixed = (shift: number) =>
    (((upper >> shift) & 255) * cover + ((lower >> shift) & 255) * rest) / (cover + rest);
  return wordOf(mixed(0), mixed(8), mixed(16), cover + rest);
}

/** The rows of `target` must run left to right. */
export function layOver(source: Pixels, target: Pixels, left: number, top: number): void {
  const { words, width, right } = source;
  for (let y = 0; y < source.height; y++) {
    const from = source.origin + y * source.down;
    const to = target.origin + left + (top + y) * target.down;
    for (let x = 0; x < width; x++)
      target.words[to + x] = over(words[from + x * right] as number, target.words[to + x] as number);
  }
}

const TAPS = 4;
const around = new Int32Array(TAPS * TAPS);
const acrossWeights = new Float64Array(TAPS);

/** Bicubic, with colours weighted by alpha. Beyond its edges the source is clear. */
function sampled({ words, width, height, origin, right, down }: Pixels, x: number, y: number): number {
  const left = Math.floor(x - 1.5);
  const top = Math.floor(y - 1.5);
  if (left <= -TAPS || top <= -TAPS || left >= width || top >= height) return 0;
  let differs = 0;
  for (let row = top, tap = 0; row < top + TAPS; row++) {
    for (let column = left; column < left + TAPS; column++, tap++) {
      const isInside = row >= 0 && row < height && column >= 0 && column < width;
      around[tap] = isInside ? (words[origin + column * right + row * down] as number) : 0;
      differs |= (around[tap] as number) ^ (around[0] as number);
    }
  }
  if (differs === 0) return around[0] as number;

  for (let column = 0; column < TAPS; column++)
    acrossWeights[column] = catmullRom(Math.abs(left + column + 0.5 - x));
  let red = 0;
  let green = 0;
  let blue = 0;
  let alpha = 0;
  for (let row = 0, tap = 0; row < TAPS; row++) {
    const downWeight = catmullRom(Math.abs(top + row + 0.5 - y));
    for (let column = 0; column < TAPS; column++, tap++) {
      const word = around[tap] as number;
      const weight = (word >>> 24) * downWeight * (acrossWeights[column] as number);
      red += (word & 255) * weight;
      green += ((word >> 8) & 255) * weight;
      blue += ((word >> 16) & 255) * weight;
      alpha += weight;
    }
  }
  return alpha <= 0.5 ? 0 : wordOf(red / alpha, green / alpha, blue / alpha, alpha);
}

/** Fills `box` of `target` from where `toSource` takes each pixel. The source must be no finer than the target. */
export function layAskew(source: Pixels, target: Pixels, box: Box, toSource: Matrix): void {
  const [stepX, stepY] = toSource;
  for (let row = box.top; row < box.top + box.height; row++) {
    const [x, y] = mapped(toSource, [box.left + 0.5, row + 0.5]);
    const to = target.origin + box.left + row * target.down;
    for (let column = 0; column < box.width; column++) {
      const word = sampled(source, x + column * stepX, y + column * stepY);
      target.words[to + column] = over(word, target.words[to + column] as number);
    }
  }
}
