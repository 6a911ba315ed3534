/** Turns the wheel, drags, pinches and keys into moves of the viewport. */
import type { Viewport } from "./viewport.ts";

export interface Spot {
  left: number;
  top: number;
}

export const ZOOM_STEP = 1.5;
const PAN_STEP = 60;
/** A finger that moves less than this has tapped. */
const TAP_PIXELS = 6;
const WHEEL = { zoomPerPixel: 0.002, pinchPerPixel: 0.01, pixelsPerLine: 32, mostPixels: 240 };

function middleOf(spots: Spot[]): Spot & { distance: number } {
  const [a = { left: 0, top: 0 }, b = a] = spots;
  const distance = Math.hypot(a.left - b.left, a.top - b.top);
  return { left: (a.left + b.left) / 2, top: (a.top + b.top) / 2, distance };
}

/** A drag that moves something in the drawing, and not the view. */
export interface Drag {
  move(spot: Spot): void;
  drop(): void;
  cancel(): void;
}

interface Pointing {
  /** Is told where the user points, or that they no longer do. */
  point(spot?: Spot): void;
  tap(spot: Spot): void;
  grab(spot: Spot): Drag | undefined;
}

/** Listens until `signal` aborts. */
export function listenForGestures(
  canvas: HTMLCanvasElement,
  viewport: Viewport,
  { point, tap, grab }: Pointing,
  signal: AbortSignal,
): void {
  const pressed = new Map<number, Spot>();
  let travelled = 0;
  let drag: Drag | undefined;
  const spotOf = (event: MouseEvent): Spot => ({ left: event.offsetX, top: event.offsetY });
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ) => canvas.addEventListener(type, listener, { signal, passive: false });

  on("pointerdown", (event) => {
    if (event.button !== 0) return;
    canvas.setPointerCapture(event.pointerId);
    if (pressed.size === 0) travelled = 0;
    // A second finger makes a pinch of it.
    else drag?.cancel();
    drag = pressed.size === 0 ? grab(spotOf(event)) : undefined;
    pressed.set(event.pointerId, spotOf(event));
  });
  on("pointermove", (event) => {
    if (!pressed.has(event.pointerId)) return point(spotOf(event));
    const before = middleOf([...pressed.values()]);
    pressed.set(event.pointerId, spotOf(event));
    const after = middleOf([...pressed.values()]);
    travelled += Math.hypot(after.left - before.left, after.top - before.top);
    if (travelled < TAP_PIXELS && pressed.size === 1) return;
    point();
    if (drag) return drag.move(after);
    viewport.pan(after.left - before.left, after.top - before.top);
    if (before.distance > 0 && after.distance > 0)
      viewport.zoom(after.distance / before.distance, after.left, after.top);
  });
  on("pointerup", (event) => {
    if (!pressed.delete(event.pointerId)) return;
    if (drag && travelled >= TAP_PIXELS) drag.drop();
    else if (!drag && travelled < TAP_PIXELS) tap(spotOf(event));
    drag = undefined;
  });
  on("pointercancel", (event) => {
    pressed.delete(event.pointerId);
    drag?.cancel();
    drag = undefined;
  });
  on("pointerleave", (event) => event.pointerType !== "touch" && point());
  on("dblclick", (event) => viewport.zoom(2 * ZOOM_STEP, event.offsetX, event.offsetY));
  on("wheel", (event) => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : WHEEL.pixelsPerLine);
    const bounded = Math.max(-WHEEL.mostPixels, Math.min(WHEEL.mostPixels, pixels));
    // A pinch on a touchpad arrives as the wheel with Ctrl.
    const rate = event.ctrlKey ? WHEEL.pinchPerPixel : WHEEL.zoomPerPixel;
    point();
    viewport.zoom(Math.exp(-bounded * rate), event.offsetX, event.offsetY);
    viewport.pan(-event.deltaX, 0);
  });
}

export const VIEW_KEYS: Record<string, (viewport: Viewport) => void> = {
  arrowleft: (viewport) => viewport.pan(PAN_STEP, 0),
  arrowright: (viewport) => viewport.pan(-PAN_STEP, 0),
  arrowup: (viewport) => viewport.pan(0, PAN_STEP),
  arrowdown: (viewport) => viewport.pan(0, -PAN_STEP),
  "+": (viewport) => viewport.zoom(ZOOM_STEP),
  "=": (viewport) => viewport.zoom(ZOOM_STEP),
  "-": (viewport) => viewport.zoom(1 / ZOOM_STEP),
  "0": (viewport) => viewport.fit(),
  r: (viewport) => viewport.turn(),
};
