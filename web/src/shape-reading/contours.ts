/** Closed outlines, which lies in which, and where they cross. */

import { boxOfLine, indexed, sidesOf } from "../geometry/boxes.ts";
import { boxOfCurves, flattened } from "../geometry/curves.ts";
import { type Box, between, type Point, signedArea } from "../geometry/plane.ts";
import { SAME_LINE } from "./graph.ts";
import { lengthAlong, lengthOn, meeting, Region } from "./region.ts";
import type { Stroke } from "./source.ts";

/** In millimetres. */
export const FLATNESS = 0.005;
export const SLACK = SAME_LINE + 2 * FLATNESS;
/** A shorter loop is a cutter's turn at a corner, or a slip that does no harm. */
const LEAST_LOOP = 2;

export class Contour {
  readonly stroke: Stroke;
  /** Anticlockwise, with the first point repeated. */
  readonly ring: Point[];
  readonly box: Box;
  readonly length: number;
  readonly area: number;
  readonly region: Region;
  readonly selfCrossings: Point[];

  constructor(stroke: Stroke) {
    this.stroke = stroke;
    this.ring = [...flattened(stroke, FLATNESS), stroke.start];
    const area = signedArea(this.ring);
    if (area < 0) this.ring.reverse();
    this.area = Math.abs(area);
    this.box = boxOfCurves([stroke]);
    this.length = lengthAlong(this.ring);
    this.region = new Region([this.ring], SLACK);
    this.selfCrossings = this.region.lines.flatMap((line) =>
      this.region.near(boxOfLine(line.from, line.to)).flatMap((other) => {
        const share = other.before > line.before ? meeting(line, other, 1e-6) : undefined;
        if (share === undefined) return [];
        const at = between(line.from, line.to, share);
        const loop =
          other.before + lengthAlong([other.from, at]) - line.before - lengthAlong([line.from, at]);
        return Math.min(loop, this.length - loop) > LEAST_LOOP ? [at] : [];
      }),
    );
  }

  /** A line that is drawn there and back encloses nothing. The lobes of a figure of eight may cancel, though. */
  get isHollow(): boolean {
    return (
      this.area > this.length * FLATNESS ||
      (this.selfCrossings.length > 0 && Math.min(...sidesOf(this.box)) > SLACK)
    );
  }
}

export interface Nested {
  contour: Contour;
  /** 0 for one that lies in no other. */
  depth: number;
  parent?: Nested;
  children: Nested[];
  /** It reaches over its parent's edge. */
  isBite?: boolean;
}

/** Of a line that crosses a part's edge, this much must lie within the part for it to be a bite out of it. */
export const BITE = 0.45;

/** The largest comes first, and what is drawn twice comes once. */
export function nested(contours: Contour[]): { all: Nested[]; crossings: Point[] } {
  const bySize = contours.toSorted((a, b) => b.area - a.area);
  const near = indexed([...bySize.keys()], (i) => (bySize[i] as Contour).box);
  const [placed, crossings] = [new Map<number, Nested>(), [] as Point[]];

  function place(contour: Contour): Nested | undefined {
    const larger = near(contour.box, SLACK).filter((i) => placed.has(i));
    for (const i of larger.sort((a, b) => b - a)) {
      const other = placed.get(i) as Nested;
      const stretches = other.contour.region.stretchesOf(contour.ring);
      const [inside, outside] = [lengthOn(stretches, "in"), lengthOn(stretches, "out")];
      if (inside + outside === 0 && other.contour.area - contour.area <= SLACK * contour.length)
        return undefined;
      if (inside > 0 && outside > 0) {
        const leaving = stretches.findIndex(({ side }) => side !== stretches[0]?.side);
        crossings.push(stretches[leaving]?.start as Point);
      }
      if (outside === 0 || (other.depth % 2 === 0 && inside > BITE * (inside + outside)))
        return { contour, depth: other.depth + 1, parent: other, children: [], isBite: outside > 0 };
    }
    return { contour, depth: 0, children: [] };
  }

  for (const [i, contour] of bySize.entries()) {
    const found = place(contour);
    if (!found) continue;
    placed.set(i, found);
    found.parent?.children.push(found);
    for (const at of contour.selfCrossings) crossings.push(at);
  }
  return { all: [...placed.values()], crossings };
}
