/** Lays the layouts of a plan out side by side on one plane, so that a plan is drawn as one strip is. */
import { layoutAt, type PlacementColumns, type PlanColumns } from "snugpack/unstable";
import type { Rectangles } from "../plan/planned.ts";
import { asDrawn } from "./bars.ts";
import type { Size } from "./view.ts";

export interface Spread extends Size {
  /** The plan's index of the first placement. */
  firstPiece: number;
  /** The plan's index of the first frame's layout. */
  firstLayout: number;
  /** The outline of each layout. */
  frames: Rectangles;
  placements: PlacementColumns;
  offcuts: Rectangles;
  /** In the job's unit: the room above each frame for its caption, and the least width that it has. */
  caption: Size;
}

/** One layout, in its own coordinates. Nothing is copied. */
export function spreadOfOne(plan: PlanColumns, layout: number): Spread {
  const { w, h, placements, offcuts } = layoutAt(asDrawn(plan), layout);
  const zero = new Float64Array(1);
  return {
    width: w,
    height: h,
    firstPiece: plan.layouts.placementsEnd[layout - 1] ?? 0,
    firstLayout: layout,
    frames: { x: zero, y: zero, w: Float64Array.of(w), h: Float64Array.of(h) },
    placements,
    offcuts,
    caption: { width: 0, height: 0 },
  };
}

export const CAPTION_PIXELS = 36;
const GUTTER_PIXELS = 18;
/** As shares of the largest frame. Among very many, captions get their room only by zooming in. */
const SHARE = { mostCaption: 0.3, mostGutter: 0.12, leastCell: 0.5 };
/** The numbers of columns that are tried, as multiples of the one that would do with no gaps. */
const TRIES = Array.from({ length: 12 }, (_, step) => 0.5 + step / 8);
/** Among more frames than this a part-filled last line hardly counts, and fewer tries and rounds are enough. */
const MANY_FRAMES = 200;

const largest = (values: Float64Array) => values.reduce((most, value) => Math.max(most, value), 0);

interface Frames {
  widths: Float64Array;
  heights: Float64Array;
  widest: number;
  /** The longest side of any. */
  longest: number;
}

/**
 * Sets frames as words are set in lines, in the screen's directions, for being shown at about `scale`. It runs
 * many times over all frames before the browser has compiled it, so its loop makes no arrays.
 */
function flow({ widths, heights, widest, longest }: Frames, columns: number, scale: number) {
  const gutter = Math.min(GUTTER_PIXELS / scale, SHARE.mostGutter * longest);
  const caption = {
    width: SHARE.leastCell * widest,
    height: Math.min((CAPTION_PIXELS + GUTTER_PIXELS / 2) / scale, SHARE.mostCaption * longest),
  };
  const lineLength = columns * (widest + gutter) * (1 + 1e-9);
  const [lefts, tops] = [new Float64Array(widths.length), new Float64Array(widths.length)];
  let [left, top, right, bottom] = [0, caption.height, 0, 0];
  for (let frame = 0; frame < widths.length; frame++) {
    const cell = Math.max(widths[frame] as number, caption.width) + gutter;
    if (left + cell > lineLength) {
      left = 0;
      top = bottom + caption.height;
    }
    lefts[frame] = left;
    tops[frame] = top;
    left += cell;
    right = Math.max(right, left - gutter);
    bottom = Math.max(bottom, top + (heights[frame] as number));
  }
  return { lefts, tops, caption, width: right, height: bottom };
}

/** The lines that let the frames be drawn largest in `room`. */
function bestFlow({ layouts }: PlanColumns, room: Size, sideways: boolean) {
  const [widths, heights] = sideways ? [layouts.h, layouts.w] : [layouts.w, layouts.h];
  const widest = largest(widths);
  const frames = { widths, heights, widest, longest: Math.max(widest, largest(heights)) };
  const scaleOf = ({ width, height }: Size) => Math.min(room.width / width, room.height / height);
  const area = widths.reduce((sum, width, frame) => sum + width * (heights[frame] as number), 0);
  const even = Math.sqrt((area * room.width) / room.height) / widest;
  const areMany = widths.length > MANY_FRAMES;
  const tries = (areMany ? TRIES.slice(3, 7) : TRIES).map((multiple) => {
    const columns = Math.max(1, Math.round(even * multiple));
    let lines = flow(frames, columns, Number.POSITIVE_INFINITY);
    // The gaps depend on the scale, and the scale on the gaps.
    for (let round = 0; round < (areMany ? 1 : 3); round++) lines = flow(frames, columns, scaleOf(lines));
    return { ...lines, scale: scaleOf(lines) };
  });
  return tries.reduce((best, next) => (next.scale > best.scale ? next : best));
}

/** The scale at which `spreadOfAll` fills `room`. */
export const scaleOfAll = (plan: PlanColumns, room: Size, sideways: boolean) =>
  bestFlow(asDrawn(plan), room, sideways).scale;

function moved<Table extends Rectangles>(table: Table, ends: Uint32Array, frames: Rectangles): Table {
  const [x, y] = [table.x.slice(), table.y.slice()];
  let row = 0;
  ends.forEach((end, frame) => {
    for (; row < end; row++) {
      x[row] = (x[row] as number) + (frames.x[frame] as number);
      y[row] = (y[row] as number) + (frames.y[frame] as number);
    }
  });
  return { ...table, x, y };
}

/** All layouts, in reading order for a view that is `sideways` or not, and shaped to fill `room`. */
export function spreadOfAll(source: PlanColumns, room: Size, sideways: boolean): Spread {
  const plan = asDrawn(source);
  const { lefts, tops, caption, width, height } = bestFlow(plan, room, sideways);
  const { w, h, placementsEnd, offcutsEnd } = plan.layouts;
  const frames = sideways
    ? { x: tops, y: lefts, w, h }
    : { x: lefts, y: tops.map((top, frame) => height - top - (h[frame] as number)), w, h };
  return {
    ...(sideways ? { width: height, height: width } : { width, height }),
    firstPiece: 0,
    firstLayout: 0,
    frames,
    placements: moved(plan.placements, placementsEnd, frames),
    offcuts: moved(plan.offcuts, offcutsEnd, frames),
    caption,
  };
}
