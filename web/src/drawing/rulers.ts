import { bareNumber } from "../shared/words.ts";
import type { Pen, Type } from "./pen.ts";
import type { Box, View } from "./view.ts";

/** As multiples of the type's size. */
const EM = {
  leastStep: 5,
  longTick: 0.6,
  shortTick: 0.27,
  tickWidth: 0.09,
  toBottomText: 1.45,
  toLeftText: 0.85,
};

interface Axis {
  /** Where zero is on screen, and the pixels for a unit: negative if the values grow upwards. */
  zero: number;
  scale: number;
  /** The stretch of the screen that the ruler covers. */
  from: number;
  to: number;
}

/** Rounds up to 1, 2 or 5 times a power of ten. */
export function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return ([1, 2, 5].find((times) => times * power >= least) ?? 10) * power;
}

/** Numbered ticks a round step apart, and small ones between them. */
function ticks({ zero, scale, from, to }: Axis, leastStep: number): { at: number; text?: string }[] {
  const numbered = roundStep(leastStep / Math.abs(scale));
  const divisions = numbered.toExponential(0).startsWith("2") ? 4 : 5;
  const step = numbered / divisions;
  const ends = [(from - zero) / scale, (to - zero) / scale];
  const first = Math.max(0, Math.ceil(Math.min(...ends) / step - 1e-6));
  const last = Math.floor(Math.max(...ends) / step + 1e-6);
  return Array.from({ length: to < from ? 0 : Math.max(0, last - first + 1) }, (_, index) => {
    const value = (first + index) * step;
    const text = (first + index) % divisions === 0 ? bareNumber(Number(value.toPrecision(14))) : undefined;
    return { at: zero + value * scale, text };
  });
}

interface Rulers {
  /** The part of the stock that is measured. The rulers lie along its left and lower edges. */
  box: Box;
  /** From the box to the ticks. */
  gap: number;
  /** The room for the numbers on the left. Longer ones are set smaller. */
  textWidth: number;
  unit: string;
  type: Type;
  tickColour: string;
  /** For a bar, whose width is not drawn to scale. */
  onlyAlong?: boolean;
}

export function paintRulers(
  pen: Pen,
  view: View,
  { box, gap, textWidth, unit, type, tickColour, onlyAlong }: Rulers,
): void {
  const em = type.size;
  const [left, bottom] = [Math.round(box.left - gap), Math.round(box.top + box.height + gap)];
  const [thin, step] = [EM.tickWidth * em, EM.leastStep * em];
  const lengthOf = (text?: string) => (text ? EM.longTick : EM.shortTick) * em;
  const within = (text: string, room: number) => ({
    ...type,
    size: Math.min(em, Math.round((2 * em * room) / pen.widthOf(text, type)) / 2),
  });
  const [textLeft, textTop] = [left - EM.toLeftText * em, bottom + EM.toBottomText * em];

  for (const { at, text } of ticks(
    {
      zero: view.x,
      scale: view.scale,
      from: box.left,
      to: onlyAlong && !view.sideways ? -Infinity : box.left + box.width,
    },
    step,
  )) {
    pen.fill({ left: Math.round(at), top: bottom, width: thin, height: lengthOf(text) }, tickColour);
    if (text) pen.write(text, at, textTop, { ...within(text, step - em / 2), align: "center" });
  }
  const down = view.sideways ? view.scale : -view.scale;
  for (const { at, text } of ticks(
    {
      zero: view.y,
      scale: down,
      from: box.top,
      to: onlyAlong && view.sideways ? -Infinity : box.top + box.height,
    },
    step,
  )) {
    pen.fill(
      { left: left - lengthOf(text), top: Math.round(at), width: lengthOf(text), height: thin },
      tickColour,
    );
    if (text) pen.write(text, textLeft, at, { ...within(text, textWidth), align: "right" });
  }
  if (unit) pen.write(unit, textLeft, textTop, { ...within(unit, textWidth), bold: true, align: "right" });
}
