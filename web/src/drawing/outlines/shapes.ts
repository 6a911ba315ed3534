/** The pieces that are not their boxes: where they lie on screen, and how they are painted. It loads on demand. */
import type { JobColumns, Outline, PlacementColumns } from "snugpack/unstable";
import { angleAt, outlineAt } from "../../geometry/placing.ts";
import type { Matrix } from "../../geometry/plane.ts";
import { hasOutline } from "../../plan/planned.ts";
import {
  boxAt,
  type Context,
  type DrawingOf,
  fillOfPart,
  OUTLINED_FROM,
  type Pieces,
  piecesIn,
  type ShapedPieces,
} from "../pieces.ts";
import { type Box, toScreen, type View } from "../view.ts";
import { engraverOf, LEAST_ENGRAVED, ringsRoundTexts } from "./engraving.ts";
import { Figure } from "./figure.ts";
import { isMaterial, mappedRings } from "./material.ts";

export interface Pose {
  x: number;
  y: number;
  angle: number;
}

export const poseAt = (placements: PlacementColumns, row: number): Pose => ({
  x: placements.x[row] as number,
  y: placements.y[row] as number,
  angle: angleAt(placements, row),
});

function onScreen([a, b, c, d, e, f]: Matrix, { scale: s, x, y, sideways }: View): Matrix {
  return sideways
    ? [s * b, s * a, s * d, s * c, x + s * f, y + s * e]
    : [s * a, -s * b, s * c, -s * d, x + s * e, y - s * f];
}

/** Of a pixel. Browsers have a far quicker way for lines up to one pixel wide, which rounding must not miss. */
const HAIRLINE = 0.99;

/** Marks are fainter than labels, which may lie over them. Past the most pieces, none has them. A label avoids so many texts. */
const ENGRAVING = { opacity: 0.5, mostPieces: 300, mostAvoided: 50 };

export class Shapes implements ShapedPieces {
  readonly #engravers = new Map<number, ReturnType<typeof engraverOf> | undefined>();
  readonly #figures: Figure[] = [];

  constructor(readonly job: JobColumns) {}

  figureOf(part: number): Figure {
    this.#figures[part] ??= new Figure(outlineAt(this.job, part));
    return this.#figures[part];
  }

  has(placements: PlacementColumns, row: number): boolean {
    const angle = angleAt(placements, row);
    return (angle !== 0 && angle !== 90) || hasOutline(this.job, placements.part[row] as number);
  }

  placing(part: number, { x, y, angle }: Pose): Matrix {
    const [a, b, c, d, e, f] = this.figureOf(part).placing(angle);
    return [a, b, c, d, e + x, f + y];
  }

  /** From a piece's outline to the screen. */
  matrixOf(placements: PlacementColumns, row: number, view: View): Matrix {
    return onScreen(this.placing(placements.part[row] as number, poseAt(placements, row)), view);
  }

  ringsOnScreen(part: number, pose: Pose, view: View, fineness = 1): Outline {
    const rings = this.figureOf(part).ringsAt(fineness * view.scale);
    return mappedRings(rings, onScreen(this.placing(part, pose), view));
  }

  /** Whether a point of the plane is on the material of a part that lies so. */
  covers(part: number, pose: Pose, at: { x: number; y: number }): boolean {
    const [cos, sin, , , e, f] = this.placing(part, pose);
    const [x, y] = [at.x - e, at.y - f];
    return isMaterial(this.figureOf(part).outline, cos * x + sin * y, cos * y - sin * x);
  }

  coversAt = (placements: PlacementColumns, row: number, at: { x: number; y: number }) =>
    !this.has(placements, row) || this.covers(placements.part[row] as number, poseAt(placements, row), at);

  roomOf(placements: PlacementColumns, row: number, view: View): Box {
    if (!this.has(placements, row)) return boxAt(placements, row, view);
    const pose = poseAt(placements, row);
    const { x, y, w, h } = this.figureOf(placements.part[row] as number).room(pose.angle);
    return toScreen(view, pose.x + x, pose.y + y, w, h);
  }

  paint(context: Context, pieces: Pieces, view: View, rows: number[]): number[] {
    const { spread, theme } = pieces;
    const { placements } = spread;
    const outlinedFrom = (OUTLINED_FROM * theme.edgeWidth) / view.scale;
    let lastFill: string | undefined;
    context.save();
    context.strokeStyle = theme.edge;
    context.lineJoin = "round";
    context.lineWidth = (HAIRLINE * theme.edgeWidth) / view.scale;
    const others = rows.filter((row) => {
      if (!this.has(placements, row)) return true;
      const part = placements.part[row] as number;
      const [fill, path] = [fillOfPart(pieces, part), this.figureOf(part).pathAt(view.scale)];
      if (fill !== lastFill) context.fillStyle = lastFill = fill;
      context.setTransform(...this.matrixOf(placements, row, view));
      context.fill(path, "evenodd");
      if (Math.min(placements.w[row] as number, placements.h[row] as number) >= outlinedFrom)
        context.stroke(path);
      return false;
    });
    context.restore();
    return others;
  }

  /** Draws in the coordinates of the piece's outline. */
  #within(
    context: Context,
    placements: PlacementColumns,
    row: number,
    view: View,
    draw: (of: Figure) => void,
  ) {
    context.save();
    context.transform(...this.matrixOf(placements, row, view));
    draw(this.figureOf(placements.part[row] as number));
    context.restore();
  }

  highlight(context: Context, { spread, theme, pixelRatio }: Pieces, row: number, view: View): void {
    this.#within(context, spread.placements, row, view, (figure) => {
      Object.assign(context, { strokeStyle: theme.pointer, lineJoin: "round", lineWidth: 2 / view.scale });
      context.stroke(figure.pathAt(pixelRatio * view.scale));
    });
  }

  engrave(context: Context, drawingOf: DrawingOf, pieces: Pieces, view: View, area: Box): void {
    const { spread, markedPart, theme } = pieces;
    const { placements } = spread;
    const rows = piecesIn(pieces, view, area).filter(
      (row) =>
        view.scale * Math.max(placements.w[row] as number, placements.h[row] as number) >=
          LEAST_ENGRAVED.piece &&
        (markedPart === undefined || placements.part[row] === markedPart),
    );
    if (rows.length > ENGRAVING.mostPieces) return;
    context.save();
    context.strokeStyle = context.fillStyle = theme.label;
    context.globalAlpha = ENGRAVING.opacity;
    context.lineWidth = HAIRLINE / view.scale / pieces.pixelRatio;
    for (const row of rows) {
      const part = placements.part[row] as number;
      if (!this.#engravers.has(part)) {
        const drawing = drawingOf(this.job, part);
        this.#engravers.set(part, drawing && engraverOf(drawing));
        const figure = this.figureOf(part);
        if (drawing)
          figure.room = figure.roomsBeside(ringsRoundTexts(drawing).slice(0, ENGRAVING.mostAvoided));
      }
      this.#within(context, placements, row, view, () => this.#engravers.get(part)?.(context, view.scale));
    }
    context.restore();
  }

  /** A picture fills the box of its part's outline, and turns with it. */
  paintPicture(context: Context, image: ImageBitmap, { spread }: Pieces, row: number, view: View): void {
    this.#within(context, spread.placements, row, view, ({ box: { x, y, w, h } }) => {
      context.scale(1, -1);
      context.drawImage(image, x, -y - h, w, h);
    });
  }
}

const known = new WeakMap<JobColumns["parts"], Shapes>();

export function shapesOf(job: JobColumns): Shapes {
  if (!known.has(job.parts)) known.set(job.parts, new Shapes(job));
  return known.get(job.parts) as Shapes;
}
