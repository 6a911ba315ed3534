/** A layout with each piece's own drawing at its place. All that is written of shapes starts from here. */

import { type JobColumns, layoutAt, type Outline, textAt } from "snugpack/unstable";
import { edgesOf, isMaterial, poleOf } from "../drawing/outlines/material.ts";
import { polyline } from "../geometry/curves.ts";
import { type DrawnPath, type PartDrawing, transformed } from "../geometry/part-drawing.ts";
import { angleAt, outlineAt, placingOf } from "../geometry/placing.ts";
import { type Box, distance, inTurn, mapped, nearestOnLine, type Point, scale } from "../geometry/plane.ts";
import { allowedAngles } from "../plan/angles.ts";
import { isCut, type Planned, type Rectangle, rectangleAt, stockOfLayout } from "../plan/planned.ts";
import { layoutWords, listed } from "../plan/wording.ts";
import { count, partName } from "../shared/words.ts";

export interface DrawnPlan extends Planned {
  /** By part, in the coordinates of its outline. A part with none is drawn as its rings. */
  drawings: (PartDrawing | undefined)[];
}

interface Room {
  centre: Point;
  radius: number;
}

export interface Piece {
  name: string;
  drawing: PartDrawing;
  box: Box;
  /** The largest circle within its material. */
  room: () => Room;
  /** It may only lie one way, or end over end. */
  hasGrain: boolean;
}

/** With y upwards, from the lower left. */
export interface Sheet {
  w: number;
  h: number;
  isStrip: boolean;
  caption: string;
  pieces: Piece[];
  defects: Box[];
}

export const cornersOf = ({ minX, minY, maxX, maxY }: Box): Point[] => [
  [minX, minY],
  [maxX, minY],
  [maxX, maxY],
  [minX, maxY],
];

const boxOf = ({ x, y, w, h }: Rectangle, times = 1): Box => ({
  minX: x * times,
  minY: y * times,
  maxX: (x + w) * times,
  maxY: (y + h) * times,
});

function drawingOfRings(outline: Outline): PartDrawing {
  const paths = outline.map((ring): DrawnPath => {
    const isHole = isMaterial(
      outline.filter((other) => other !== ring),
      ...(ring[0] as Point),
    );
    return {
      ...polyline(ring, true),
      role: isHole ? "inner" : "outer",
      layer: "",
      colour: "#000000",
    };
  });
  return { format: "snugpack-drawing", version: 1, paths, texts: [] };
}

const hasGrain = (job: JobColumns, part: number) =>
  new Set(allowedAngles(job, part)?.map((angle) => ((angle % 180) + 180) % 180)).size === 1;

function roomIn(outline: Outline): Room {
  const centre = poleOf(outline);
  const radius = edgesOf(outline).reduce(
    (least, edge) => Math.min(least, distance(centre, nearestOnLine(centre, ...edge))),
    Infinity,
  );
  return { centre, radius };
}

function shapeOf(outline: Outline, drawing = drawingOfRings(outline)) {
  let room: Room | undefined;
  return { outline, drawing, room: () => (room ??= roomIn(outline)) };
}

/** Such as "cut 3 times", and "" for once. */
export function timesToCut(of: Planned, layout: number): string {
  const repeat = of.plan.layouts.repeat[layout] as number;
  return isCut(of, layout) ? "already cut" : repeat > 1 ? `cut ${count(repeat, "time")}` : "";
}

/** Gives the function that draws a layout, at `times` the job's numbers. */
export function sheetDrawer(of: DrawnPlan, times: number): (layout: number) => Sheet {
  const { job, plan, drawings } = of;
  const shapes = new Map<number, ReturnType<typeof shapeOf>>();

  function placed(part: number, at: Rectangle, angle: number) {
    // Banding makes a rectangle smaller than its part.
    const isUpright = !(job.parts.outline && textAt(job.parts.outline, part)) && angle % 90 === 0;
    if (isUpright) return { ...shapeOf([cornersOf(boxOf(at))]), matrix: scale(times) };
    const shape = shapes.get(part) ?? shapeOf(outlineAt(job, part), drawings[part]);
    shapes.set(part, shape);
    return { ...shape, matrix: inTurn(placingOf(shape.outline, { ...at, angle }), scale(times)) };
  }

  return (layout) => {
    const { w, h, placements } = layoutAt(plan, layout);
    const pieces = Array.from(placements.part, (part, piece): Piece => {
      const at = rectangleAt(placements, piece);
      const { drawing, room, matrix } = placed(part, at, angleAt(placements, piece));
      return {
        name: partName(textAt(job.parts.label, part), part),
        drawing: transformed(drawing, matrix),
        box: boxOf(at, times),
        room: () => ({ centre: mapped(matrix, room().centre), radius: room().radius * times }),
        hasGrain: hasGrain(job, part),
      };
    });
    const stock = stockOfLayout(of, layout);
    const defects = (stock.defects ?? [])
      .filter(({ y }) => +y < h)
      .map((at) =>
        boxOf({ x: +at.x, y: +at.y, w: Math.min(+at.w, w - +at.x), h: Math.min(+at.h, h - +at.y) }, times),
      );
    const { material, label, size } = layoutWords(of, layout);
    const caption = listed(`Layout ${layout + 1}`, timesToCut(of, layout), material, label, size);
    return { w: w * times, h: h * times, isStrip: stock.h === undefined, caption, pieces, defects };
  };
}

/** The height of capitals at which a text stays within a circle, in a common sans-serif type. */
export function heightWithin(radius: number, text: string): number {
  const widths = [...text].reduce((sum, letter) => sum + (letter > "\u2e7f" ? 1.5 : 0.9), 0);
  return (1.8 * radius) / Math.hypot(Math.max(widths, 4), 1.5);
}
