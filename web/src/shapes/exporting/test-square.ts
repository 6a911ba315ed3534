import { outline } from "../../drawing/pen.ts";
import { INK, TYPE } from "../../pdf/booklet.ts";
import type { PagePen } from "../../pdf/page-pen.ts";
import { MM } from "../../shape-writing/tiles.ts";

/** The ruler that the job's owner has at hand. `step` is the finest that a tile's frame needs of it. */
export const RULERS = {
  metric: { unit: "mm", points: MM, square: 50, step: 5 },
  imperial: { unit: "in", points: 72, square: 2, step: 0.25 },
};
export type Ruler = (typeof RULERS)["metric"];

export const squareSide = ({ square, points }: Ruler) => square * points;

export function drawTestSquare(pen: PagePen, ruler: Ruler, left: number, top: number): void {
  const side = squareSide(ruler);
  outline(pen, { left, top, width: side, height: side }, INK.text, 0.5);
  const [x, y] = [left + side / 2, top + side / 2];
  pen.write("Test square", x, y - 8, { ...TYPE.note, align: "center" });
  pen.write(`${ruler.square} × ${ruler.square} ${ruler.unit}`, x, y + 8, {
    ...TYPE.heading,
    align: "center",
  });
}
