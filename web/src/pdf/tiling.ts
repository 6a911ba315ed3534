/** Chooses the scale at which a layout is printed, and cuts it into bands if no page holds it legibly. */
import type { LayoutColumns, StockKind } from "snugpack/unstable";
import { roundStep } from "../drawing/rulers.ts";
import type { Size } from "../drawing/view.ts";

export interface Tiling {
  /** Points for a unit of the job. */
  scale: number;
  sideways: boolean;
  /** The stretches of the layout, from left to right, that are drawn one below the other. */
  bands: [from: number, to: number][];
}

/** In points, for the short side of all but the smallest pieces: room for one line of type, and for two. */
const PIECE = { least: 11, good: 22, smallestShare: 0.1 };
/** In points. A roll that is drawn narrower is a sliver. */
const STRIP = { least: 130, good: 280 };
/** A drawing within this share of the page's height leaves room for its lists. */
const UPPER_SHARE = 0.6;
/** The most that a bar is drawn wide. */
const BAR_POINTS = 32;
const LEAST_GAIN = 1.3;
const MOST_BANDS = 200;
const STEPS_IN_BAND = 12;

const quantile = (values: Float64Array, share: number) =>
  values.toSorted()[Math.floor(share * values.length)] as number;

const shortSidesOf = ({ w, h }: LayoutColumns["placements"]) =>
  w.map((across, piece) => Math.min(across, h[piece] as number));

function inOnePiece({ w, h }: LayoutColumns, room: Size): Tiling {
  const [upright, lying] = [
    Math.min(room.width / w, room.height / h),
    Math.min(room.width / h, room.height / w),
  ];
  return lying > 1.05 * upright
    ? { scale: lying, sideways: true, bands: [[0, h]] }
    : { scale: upright, sideways: false, bands: [[0, w]] };
}

function legibly(layout: LayoutColumns, isStrip: boolean, room: Size): Tiling {
  const { w, h, placements } = layout;
  const [short, long] = [Math.min(w, h), Math.max(w, h)];
  const small = quantile(shortSidesOf(placements), PIECE.smallestShare);
  // Widening a roll stops where a typical piece would take half a band.
  const widened = (points: number) =>
    isStrip && h > w ? Math.min(points / w, room.width / 2 / quantile(placements.h, 0.5)) : 0;
  const least = Math.max(PIECE.least / small, widened(STRIP.least));

  const upper = inOnePiece(layout, { ...room, height: UPPER_SHARE * room.height });
  if (upper.scale >= least) return upper;
  const whole = inOnePiece(layout, room);
  if (whole.scale >= least) return whole;

  const most = Math.min(room.height / short, (MOST_BANDS * room.width) / long);
  const scale = Math.min(most, Math.max(PIECE.good / small, widened(STRIP.good)));
  if (scale < LEAST_GAIN * whole.scale) return whole;
  // Bands end on round numbers of the ruler.
  const step = roundStep(room.width / scale / STEPS_IN_BAND);
  const length = Math.floor(room.width / scale / step) * step;
  const bands = Array.from({ length: Math.ceil(long / length - 1e-9) }, (_, band): [number, number] => [
    band * length,
    Math.min(long, (band + 1) * length),
  ]);
  return { scale, sideways: h >= w, bands };
}

/** A sheet or a bar is always seen whole on one page. Bands follow it only if most of its pieces are too small to read. */
export function tilingsOf(layout: LayoutColumns, kind: StockKind, room: Size): Tiling[] {
  const { h, placements } = layout;
  if (kind === "bar")
    return [{ scale: Math.min(room.width / h, BAR_POINTS / layout.w), sideways: true, bands: [[0, h]] }];
  const legible = legibly(layout, kind === "strip", room);
  if (kind === "strip" || legible.bands.length === 1) return [legible];
  const whole = inOnePiece(layout, room);
  return whole.scale * quantile(shortSidesOf(placements), 0.5) >= PIECE.least ? [whole] : [whole, legible];
}
