/** A piece's bleed: an image under its artwork, in which the colours of the edge go on outwards. */
import type { Outline } from "snugpack/unstable";
import type { Box, Size } from "../../drawing/view.ts";
import { grownOutline, type Shape } from "../outlines/contour.ts";
import { MEGA } from "../picture.ts";
import { bleed } from "../pixels/bleed.ts";
import { copy, type Pixels, type Point, pixelsOf } from "../pixels/pixels.ts";
import type { PrintOrder } from "./order.ts";

/** It has only streaks of colour, and may be coarser than the artwork. */
const MOST = { pixels: 2 * MEGA, rim: 100 };
/** So many pixels of it lie under the artwork's edge, which is half transparent. */
const UNDERLAP = 4;
const [OPAQUE, COLOUR] = [0xff000000, 0x00ffffff];

/** The size is that of the artwork within it, in pixels, and `rim` is added on all sides. */
export interface Halo extends Size {
  rim: number;
  /** In its pixels. */
  outline: Outline;
  outer: Outline;
  /** Where it lies in the unit square of the artwork. */
  box: Box;
}

/** Nothing unless the order has bleed. */
export function haloOf(shape: Shape, { finish, inches, dpi }: PrintOrder): Halo | undefined {
  if (!finish?.bleed) return undefined;
  const reach = (finish.cut ?? 0) + finish.bleed;
  const area = (shape.width + 2 * reach) * (shape.height + 2 * reach);
  const scale = Math.min(inches * dpi, MOST.rim / reach, Math.sqrt(MOST.pixels / area));
  const [width, height] = [Math.ceil(shape.width * scale), Math.ceil(shape.height * scale)];
  const [across, down] = [width / shape.width, height / shape.height];
  const rim = Math.ceil(reach * Math.max(across, down)) + 1;
  const inPixels = (rings: Outline) =>
    rings.map((ring) => ring.map(([x, y]): Point => [rim + x * across, rim + (shape.height - y) * down]));
  const [left, top] = [-rim / width, -rim / height];
  return {
    ...{ width, height, rim },
    outline: inPixels(shape.outline),
    outer: inPixels(grownOutline(shape, reach, inches)),
    box: { left, top, width: 1 - 2 * left, height: 1 - 2 * top },
  };
}

/** 1 for each pixel whose centre is inside an odd number of the rings. */
function filled(rings: Outline, { width, height }: Size): Uint8Array {
  const inside = new Uint8Array(width * height);
  for (const ring of rings) {
    ring.forEach(([x, y], at) => {
      const [lastX, lastY] = ring.at(at - 1) as Point;
      for (let row = Math.round(Math.min(y, lastY)); row < Math.round(Math.max(y, lastY)); row++) {
        const crossing = row * width + Math.round(x + ((row + 0.5 - y) * (lastX - x)) / (lastY - y));
        inside[crossing] = (inside[crossing] as number) ^ 1;
      }
    });
  }
  for (let at = 1; at < inside.length; at++) inside[at] = (inside[at] as number) ^ (inside[at - 1] as number);
  return inside;
}

/** Spreads inwards from beyond the outline until it meets ink, so that what the artwork encloses stays clear. */
function coveredBy(halo: Halo, image: Pixels): Uint8Array {
  const [inner, outer] = [filled(halo.outline, image), filled(halo.outer, image)];
  const covered = outer.map((isWithin, at) => isWithin & ~(inner[at] as number));
  const steps = [1, -1, image.width, -image.width];
  const spread = (from: number[], mayEnter: (at: number) => boolean, reached: number[]) => {
    for (const at of from) {
      for (const step of steps) {
        if (covered[at + step] || !inner[at + step] || !mayEnter(at + step)) continue;
        covered[at + step] = 1;
        reached.push(at + step);
      }
    }
    return reached;
  };
  let front: number[] = [];
  for (let at = 0; at < covered.length; at++) if (covered[at]) front.push(at);
  spread(front, (at) => image.words[at] === 0, front);
  for (let depth = 0; depth < UNDERLAP; depth++) front = spread(front, (at) => image.words[at] !== 0, []);
  return covered;
}

/** The outermost pixels mix the colours of shapes that lie on each other, and would leave streaks. Hairlines stay. */
function clearFringe({ words, width }: Pixels): void {
  const alphaAt = (at: number) => (words[at] as number) >>> 24;
  const steps = [1, -1, width, -width];
  const fringe: number[] = [];
  for (let at = width; at < words.length - width; at++) {
    const alpha = alphaAt(at);
    if (alpha === 0 || alpha === 255) continue;
    const around = steps.map((step) => alphaAt(at + step));
    if (around.includes(0) && Math.max(...around) > alpha) fringe.push(at);
  }
  for (const at of fringe) words[at] = 0;
}

/** `artwork` has the halo's size. */
export function paintedHalo(halo: Halo, artwork: Pixels): Pixels {
  const image = pixelsOf({ width: halo.width + 2 * halo.rim, height: halo.height + 2 * halo.rim });
  const { words } = image;
  copy(artwork, image, halo.rim, halo.rim);
  // The faint end of a soft edge has no colour to speak of.
  const faint = words.reduce((most, word) => Math.max(most, word >>> 24), 0) / 2;
  if (faint === 0) return image;
  for (let at = 0; at < words.length; at++) if ((words[at] as number) >>> 24 < faint) words[at] = 0;
  const covered = coveredBy(halo, image);
  clearFringe(image);
  bleed([image], 2 ** 16 - 1);
  for (let at = 0; at < words.length; at++)
    words[at] = covered[at] ? (words[at] as number) | OPAQUE : (words[at] as number) & COLOUR;
  return image;
}
