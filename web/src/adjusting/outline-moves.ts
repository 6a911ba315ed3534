/** What moving and turning a piece come to where its material is nested. */
import { layoutAt, type PieceIndex } from "snugpack/unstable";
import { type Figure, remembered } from "../drawing/outlines/figure.ts";
import { mappedRings } from "../drawing/outlines/material.ts";
import { poseAt, shapesOf } from "../drawing/outlines/shapes.ts";
import { turnedBox } from "../geometry/placing.ts";
import { allowedAngles } from "../plan/angles.ts";
import { type Planned, partAt, type Rectangle, rectangleAt } from "../plan/planned.ts";
import { FLOAT_NOISE } from "../shared/sizes.ts";
import { Body } from "./body.ts";
import { type Nest, nestled, slidInNest } from "./nestling.ts";
import { type Axis, type Surroundings, tidy } from "./snapping.ts";

export const isNestedPart = ({ job, plan }: Planned, part: number) =>
  plan.nested?.includes(partAt(job, part).material) ?? false;

const FREE_TURN_DEGREES = 15;
export const withinTurn = (degrees: number) => tidy(((degrees % 360) + 360) % 360);

/** The next one that way round. A part with only one gets a quarter turn, for the core to say why it may not. */
export function nextAngle(allowed: number[] | undefined, angle: number, way: 1 | -1): number {
  const steps = Array.from({ length: 360 / FREE_TURN_DEGREES }, (_, step) => step * FREE_TURN_DEGREES);
  const ahead = (other: number) => withinTurn(way * (other - angle));
  const [next] = (allowed ?? steps).filter(ahead).sort((a, b) => ahead(a) - ahead(b));
  return next ?? withinTurn(angle + way * 90);
}

const bodies = new WeakMap<Figure, (angle: number) => Body>();

function bodyOf(figure: Figure, angle: number): Body {
  const at =
    bodies.get(figure) ??
    remembered((degrees: number) => new Body(mappedRings(figure.outline, figure.placing(degrees))));
  bodies.set(figure, at);
  return at(angle);
}

const powerOfTenBelow = (length: number) => Number(`1e${Math.floor(Math.log10(length))}`);

/** A step is at most this share of the part's longer side, and has at least so many grains. */
const FINENESS = { stepOfSide: 1 / 20, grainsInStep: 50 };

export interface Aimed extends Rectangle {
  layout: number;
  angle: number;
}

/** The moves of one piece. `usualStep` is that of the job's unit. */
export function outlineMoves(
  { job, plan }: Planned,
  moved: PieceIndex,
  part: number,
  usualStep: number,
  surroundingsOf: (layout: number) => Surroundings,
) {
  const shapes = shapesOf(job);
  const figure = shapes.figureOf(part);
  const step = Math.min(
    usualStep,
    powerOfTenBelow(FINENESS.stepOfSide * Math.max(figure.box.w, figure.box.h)),
  );
  const grain = powerOfTenBelow(step / FINENESS.grainsInStep);

  function nestOf({ layout, angle }: Aimed): Nest {
    const [{ usable, defects, spacing }, { placements }] = [surroundingsOf(layout), layoutAt(plan, layout)];
    // Touching cannot be told from overlapping here, and at odd angles the core rounds against a move.
    const gapAt = (other: number) =>
      spacing > 0 && angle % 90 === 0 && other % 90 === 0 ? spacing * (1 - FLOAT_NOISE) : spacing + grain / 2;
    const pieces = Array.from(placements.part, (other, row) => ({
      ...rectangleAt(placements, row),
      gap: gapAt(poseAt(placements, row).angle),
      body: () => bodyOf(shapes.figureOf(other), poseAt(placements, row).angle),
    }));
    const [own] = layout === moved.layout ? pieces.splice(moved.piece, 1) : [];
    const flaws = defects.map((defect) => {
      const { w, h } = defect;
      const body = new Body([
        [
          [0, 0],
          [w, 0],
          [w, h],
          [0, h],
        ],
      ]);
      return { ...defect, gap: grain / 2, body: () => body };
    });
    const isUnturned = own && poseAt(placements, moved.piece).angle === angle;
    return { usable, grain, obstacles: [...pieces, ...flaws], home: isUnturned ? [own.x, own.y] : undefined };
  }

  const placed = (at: Aimed) => ({ ...at, body: () => bodyOf(figure, at.angle) });

  function snapped(at: Aimed, reach: number): Aimed {
    const [x, y] = nestled(nestOf(at), placed(at), reach, step);
    return { ...at, x, y };
  }

  function slid(at: Aimed, axis: Axis, way: 1 | -1): Aimed {
    const end = (plan.layouts.h[at.layout] as number) + Number(job.spacing);
    const [x, y] = slidInNest(nestOf(at), placed(at), axis, way, end);
    return { ...at, x, y };
  }

  /** About the middle of its box. */
  function turned(at: Aimed, angle: number): Aimed {
    const box = turnedBox(figure.outline, angle);
    // At odd angles the core's box is a hair larger, and must still be inside the margins.
    const [w, h] = [box.w, box.h].map((side) =>
      tidy(angle % 90 ? (Math.floor(side / grain + 0.5) + 1) * grain : side),
    ) as [number, number];
    return snapped({ ...at, angle, w, h, x: at.x + (at.w - w) / 2, y: at.y + (at.h - h) / 2 }, 0);
  }

  const holds = (at: Aimed, spot: { x: number; y: number }) => shapes.covers(part, at, spot);
  return { step, allowed: allowedAngles(job, part), snapped, slid, turned, holds };
}
