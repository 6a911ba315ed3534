import type { Box, Size } from "../drawing/view.ts";
import { Refusal } from "./refusal.ts";

const PROBE_SIDE = 64;
/** Some browsers shift a few colours by this many of 255 steps, which is less than they differ among themselves. */
const UNSEEN_STEPS = 3;
const CHANNELS = 4;

function contextOf({ width, height }: Size): OffscreenCanvasRenderingContext2D {
  const context = new OffscreenCanvas(width, height).getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("The browser has no memory left for a canvas.");
  return context;
}

/** Against fingerprinting, a browser may give other pixels than were drawn. */
function givesPixelsBack(): boolean {
  const context = contextOf({ width: PROBE_SIDE, height: PROBE_SIDE });
  const isAlpha = (at: number) => at % CHANNELS === CHANNELS - 1;
  const drawn = context.createImageData(PROBE_SIDE, PROBE_SIDE);
  drawn.data.set(drawn.data.map((_, at) => (isAlpha(at) ? 255 : at % 251)));
  context.putImageData(drawn, 0, 0);
  return context
    .getImageData(0, 0, PROBE_SIDE, PROBE_SIDE)
    .data.every(
      (value, at) => Math.abs(value - (drawn.data[at] as number)) <= (isAlpha(at) ? 0 : UNSEEN_STEPS),
    );
}

let isTrusted = false;

/** The pixels of a canvas of `size`, on which `image` fills `frame`. */
export function painted(image: CanvasImageSource, frame: Box, size: Size): ImageData {
  isTrusted ||= givesPixelsBack();
  if (!isTrusted)
    throw new Refusal(
      "This browser falsifies what is drawn on a canvas, to resist fingerprinting, so an SVG or a CMYK picture " +
        "would print wrong. Allow this site to read canvas data, or use another browser.",
    );
  const context = contextOf(size);
  context.drawImage(image, frame.left, frame.top, frame.width, frame.height);
  return context.getImageData(0, 0, size.width, size.height);
}
