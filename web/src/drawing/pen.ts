/** What labels and rulers need of a surface, so that the screen and the PDF share them. */
import type { Context } from "./pieces.ts";
import { FONT } from "./theme.ts";
import type { Box } from "./view.ts";

export interface Type {
  size: number;
  colour: string;
  bold?: boolean;
}

export interface Setting extends Type {
  /** Which point of the text's middle line is given. The left end by default. */
  align?: "center" | "right";
  upwards?: boolean;
}

export type Point = [left: number, top: number];

/** Positions count from the upper left. */
export interface Pen {
  widthOf(text: string, type: Type): number;
  write(text: string, left: number, top: number, setting: Setting): void;
  fill(box: Box, colour: string): void;
  line(points: Point[], colour: string, width: number): void;
}

export const fontOf = ({ size, bold }: Type) => `${bold ? 600 : 400} ${size}px ${FONT}`;

const MOST_KNOWN_WIDTHS = 20_000;
/** Every frame of a pan measures the same texts. */
const knownWidths = new Map<string, number>();

export function canvasPen(context: Context): Pen {
  return {
    widthOf(text, type) {
      const key = `${type.size} ${type.bold} ${text}`;
      let width = knownWidths.get(key);
      if (width === undefined) {
        context.font = fontOf(type);
        width = context.measureText(text).width;
        if (knownWidths.size >= MOST_KNOWN_WIDTHS) knownWidths.clear();
        knownWidths.set(key, width);
      }
      return width;
    },
    write(text, left, top, setting) {
      context.font = fontOf(setting);
      context.fillStyle = setting.colour;
      context.textAlign = setting.align ?? "left";
      context.textBaseline = "middle";
      const [x, y] = [Math.round(left), Math.round(top)];
      if (!setting.upwards) return context.fillText(text, x, y + 1);
      context.save();
      context.transform(0, -1, 1, 0, x, y);
      context.fillText(text, 0, 1);
      context.restore();
    },
    fill({ left, top, width, height }, colour) {
      context.fillStyle = colour;
      context.fillRect(left, top, width, height);
    },
    line(points, colour, width) {
      context.strokeStyle = colour;
      context.lineWidth = width;
      context.beginPath();
      for (const [left, top] of points) context.lineTo(left, top);
      context.stroke();
    },
  };
}

export function outline(
  pen: Pen,
  { left, top, width, height }: Box,
  colour: string,
  lineWidth: number,
): void {
  const [right, bottom] = [left + width, top + height];
  pen.line(
    [
      [left, top],
      [right, top],
      [right, bottom],
      [left, bottom],
      [left, top],
      [right, top],
    ],
    colour,
    lineWidth,
  );
}
