/** Gives marks, open lines and text to the parts that they lie on. */

import { boxOfLine, indexed } from "../geometry/boxes.ts";
import { boxOfCurves } from "../geometry/curves.ts";
import type { DrawnPath, DrawnText } from "../geometry/part-drawing.ts";
import { mappedVector, type Point, plus, turn } from "../geometry/plane.ts";
import { traced } from "../geometry/slicing.ts";
import { BITE, type Contour, FLATNESS, SLACK } from "./contours.ts";
import { lengthAlong, lengthOn, Region, type Stretch } from "./region.ts";
import type { Stroke } from "./source.ts";

/** In millimetres. A mark that is no longer than this may stick out of its part, as a notch does. */
const LONGEST_NOTCH = 25;

export class Part {
  readonly outer: Contour;
  readonly holes: Contour[];
  readonly marks: DrawnPath[] = [];
  readonly texts: DrawnText[] = [];
  private region?: Region;

  constructor(outer: Contour, holes: Contour[]) {
    this.outer = outer;
    this.holes = holes;
  }

  get material(): Region {
    this.region ??= new Region([this.outer.ring, ...this.holes.map(({ ring }) => ring.toReversed())], SLACK);
    return this.region;
  }
}

export const pathOf = ({ start, segments, closed, pen }: Stroke, role: DrawnPath["role"]): DrawnPath => ({
  role,
  ...pen,
  start,
  segments,
  closed,
});

function runsOnMaterial(stretches: Stretch[]): [from: number, to: number][] {
  const runs: [number, number][] = [];
  for (const [i, { side, from, to }] of stretches.entries()) {
    if (side === "out") continue;
    const isNew = (stretches[i - 1]?.side ?? "out") === "out";
    runs.push([isNew ? from : (runs.pop()?.[0] as number), to]);
  }
  return runs;
}

export type Fate = "kept" | "trimmed" | "doubled" | "stray";

export function markerOf(parts: Part[]) {
  const near = indexed(parts, ({ outer }) => outer.box);

  /** What reaches beyond a part is trimmed, or it would be drawn or cut on the part's new neighbour. */
  function mark(stroke: Stroke, isCut: boolean): Fate {
    const { points, slice } = traced(stroke, FLATNESS);
    const length = lengthAlong(points);
    const isFilled = stroke.paint === "fill" && stroke.closed && !isCut;
    const path = {
      ...pathOf(stroke, "mark"),
      ...(isCut && { slit: true as const }),
      ...(isFilled && { fill: stroke.pen.colour, group: stroke.group }),
    };
    const hits = near(boxOfCurves([stroke]), SLACK)
      .map((part) => {
        const stretches = part.material.stretchesOf(points);
        return { part, stretches, inside: lengthOn(stretches, "in"), held: lengthOn(stretches, "in", "on") };
      })
      .sort((a, b) => b.held + b.inside - a.held - a.inside);
    const [best] = hits;
    if (!best) return "stray";
    const isWhole = length - best.held <= SLACK;
    if (isWhole && isCut && best.inside === 0 && points.every((p) => best.part.material.touches(p)))
      return "doubled";
    const isNotch =
      !isCut && length <= LONGEST_NOTCH && points.some((p) => best.part.material.sideOf(p) !== "out");
    const isMostlyHeld = hits.reduce((sum, { held }) => sum + held, 0) >= BITE * length;
    if (isWhole || isNotch || (isFilled && best.inside >= length / 2)) {
      best.part.marks.push(path);
      return "kept";
    }
    const isSlitNotch = length <= LONGEST_NOTCH && best.inside > 0;
    if (isFilled || !(isMostlyHeld || isSlitNotch)) return "stray";
    for (const { part, stretches, inside } of hits)
      if (inside > 0 || part === best.part)
        for (const run of runsOnMaterial(stretches)) part.marks.push({ ...path, ...slice(...run) });
    return "trimmed";
  }

  /** By its middle, for which the width of its letters is guessed, or else by its anchor. */
  function write(text: DrawnText): boolean {
    const ahead = { start: 1, middle: 0, end: -1 }[text.anchor] * 0.35 * text.text.length;
    const middle = plus(
      text.at,
      mappedVector(turn(text.angle), [ahead, text.mirrored ? -0.5 : 0.5]),
      text.height,
    );
    const partAt = (p: Point) => near(boxOfLine(p)).find((part) => part.material.sideOf(p) !== "out");
    const part = partAt(middle) ?? partAt(text.at);
    part?.texts.push(text);
    return part !== undefined;
  }

  return { mark, write };
}
