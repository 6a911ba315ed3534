/**
 * Decodes a PNG a row at a time, straight into the one array of its pixels. No library that was tried can stand
 * here. For a picture of 11 megapixels this takes 54 MB, fast-png 8 takes 135 MB and png-codec 179 MB, which a long
 * sheet cannot afford. fast-png also fails on an interlaced picture of 4 bits, and UPNG makes a clear black opaque.
 */

import { Unzlib } from "fflate";
import type { Size } from "../../drawing/view.ts";
import { damaged } from "../../tasks/refusal.ts";
import { type Bytes, viewOf } from "../bytes.ts";
import { type Pixels, pixelsOf } from "../pixels/pixels.ts";

export interface PngData extends Size {
  depth: number;
  colourType: number;
  isInterlaced: boolean;
  palette?: Bytes;
  transparency?: Bytes;
  compressed: Bytes[];
}

/** By colour type: grey, RGB, palette, grey with alpha, RGBA. */
export const CHANNELS: Record<number, number> = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };
const PALETTE = 3;

type Pass = [left: number, top: number, right: number, down: number];
const ADAM7: Pass[] = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

/** Inflating makes at most about a thousand times as much of it. */
const SLICE_BYTES = 16_384;

/** Gives a function that fills an array with the next inflated bytes. */
function inflating(compressed: Bytes[]): (target: Bytes) => void {
  let ready: Uint8Array = new Uint8Array();
  let [chunk, offset] = [0, 0];
  const inflater = new Unzlib((data) => (ready = data));
  return (target) => {
    for (let filled = 0; filled < target.length; ) {
      if (ready.length === 0) {
        const data = compressed[chunk];
        if (!data) throw damaged();
        const slice = data.subarray(offset, offset + SLICE_BYTES);
        [chunk, offset] = offset + SLICE_BYTES < data.length ? [chunk, offset + SLICE_BYTES] : [chunk + 1, 0];
        inflater.push(slice, chunk === compressed.length);
      }
      const taken = ready.subarray(0, target.length - filled);
      target.set(taken, filled);
      filled += taken.length;
      ready = ready.subarray(taken.length);
    }
  };
}

function paeth(left: number, above: number, corner: number): number {
  const toLeft = Math.abs(above - corner);
  const toAbove = Math.abs(left - corner);
  const toCorner = Math.abs(left + above - 2 * corner);
  if (toLeft <= toAbove && toLeft <= toCorner) return left;
  return toAbove <= toCorner ? above : corner;
}

/** Both rows begin with `step` zeros, which stand for the pixel left of the first. */
function unfilter(filter: number, row: Bytes, previous: Bytes, step: number): void {
  if (filter > 4) throw damaged();
  if (filter === 0) return;
  for (let at = step; at < row.length; at++) {
    const left = row[at - step] as number;
    const above = previous[at] as number;
    let guess = filter === 1 ? left : above;
    if (filter === 3) guess = (left + above) >> 1;
    else if (filter === 4) guess = paeth(left, above, previous[at - step] as number);
    row[at] = (row[at] as number) + guess;
  }
}

const word = (red: number, green: number, blue: number, alpha: number) =>
  red | (green << 8) | (blue << 16) | (alpha << 24);

type Read = (row: Bytes, index: number) => number;

function sampleReader(depth: number): Read {
  if (depth === 8) return (row, index) => row[index] as number;
  if (depth === 16) return (row, index) => ((row[2 * index] as number) << 8) | (row[2 * index + 1] as number);
  const most = 2 ** depth - 1;
  return (row, index) =>
    ((row[(index * depth) >> 3] as number) >> (8 - depth - ((index * depth) & 7))) & most;
}

function pixelReader({ depth, colourType, palette, transparency }: PngData, shift: number): Read {
  const sample = sampleReader(depth);
  if (colourType === PALETTE) {
    if (!palette) throw damaged();
    const colours = Int32Array.from({ length: 256 }, (_, entry) => {
      const [red = 0, green = 0, blue = 0] = palette.subarray(3 * entry, 3 * entry + 3);
      return word(red, green, blue, transparency?.[entry] ?? 255);
    });
    return (row, x) => colours[sample(row, x)] as number;
  }
  const channels = CHANNELS[colourType] as number;
  const [hasAlpha, next] = [channels % 2 === 0, channels < 3 ? 0 : 1];
  const [clearRed, clearGreen, clearBlue] = [0, next, 2 * next].map((channel) =>
    transparency?.length === 2 * channels ? viewOf(transparency).getUint16(2 * channel) : -1,
  );
  const [factor, dropped] = depth === 16 ? [1, shift] : [255 / (2 ** depth - 1), 0];
  const byte = (value: number) => ((value * factor) >> dropped) & 255;
  return (row, x) => {
    const red = sample(row, x * channels);
    const green = sample(row, x * channels + next);
    const blue = sample(row, x * channels + 2 * next);
    const keyed = red === clearRed && green === clearGreen && blue === clearBlue ? 0 : 255;
    const alpha = hasAlpha ? byte(sample(row, (x + 1) * channels - 1)) : keyed;
    return word(byte(red), byte(green), byte(blue), alpha);
  };
}

/** Of 16 bits a channel, the 8 from bit `shift` up are kept. */
export function decodePng(png: PngData, shift = 8): Pixels {
  const pixels = pixelsOf(png);
  const bits = png.depth * (CHANNELS[png.colourType] as number);
  const step = Math.ceil(bits / 8);
  const isRgba = png.colourType === 6 && png.depth === 8;
  const [fill, pixelAt, filter] = [inflating(png.compressed), pixelReader(png, shift), new Uint8Array(1)];
  const passes: Pass[] = png.isInterlaced ? ADAM7 : [[0, 0, 1, 1]];
  for (const [left, top, right, down] of passes) {
    const width = Math.ceil((png.width - left) / right);
    let row = new Uint8Array(step + Math.ceil((width * bits) / 8));
    let previous = row.slice();
    for (let y = top; y < png.height && width > 0; y += down) {
      const data = row.subarray(step);
      fill(filter);
      fill(data);
      unfilter(filter[0] as number, row, previous, step);
      const start = y * png.width + left;
      if (isRgba && right === 1) pixels.words.set(new Uint32Array(row.buffer, step), start);
      else for (let x = 0; x < width; x++) pixels.words[start + x * right] = pixelAt(data, x);
      [row, previous] = [previous, row];
    }
  }
  return pixels;
}
