/** Against fingerprinting, a browser may give other pixels than were drawn on a canvas. */

const PROBE_SIDE = 64;
/** Some browsers shift a few colours by this many of 255 steps, which is less than they differ among themselves. */
const UNSEEN_STEPS = 3;
const CHANNELS = 4;

export function contextOf(size: { width: number; height: number }): OffscreenCanvasRenderingContext2D {
  const context = new OffscreenCanvas(size.width, size.height).getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("The browser has no memory left for a canvas.");
  return context;
}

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

/** Why `what` cannot be made here. Nothing where a canvas gives back what was drawn. */
export function canvasFault(what: string): string | undefined {
  isTrusted ||= givesPixelsBack();
  return isTrusted
    ? undefined
    : `This browser falsifies what is drawn on a canvas, to resist fingerprinting, so ${what} would come out ` +
        "wrong. Allow this site to read canvas data, or use another browser.";
}
