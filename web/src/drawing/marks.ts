/** Marks on pieces and sheets, for the screen and the PDF alike: banded edges, grain, pins and defects. */

import type { Side } from "../job/draft.ts";
import { bandedSides, grainOf, pinnedPieces } from "../plan/markings.ts";
import { type Planned, type Rectangle, stockOfLayout } from "../plan/planned.ts";
import { widenerOf } from "./bars.ts";
import { outline, type Pen, type Point } from "./pen.ts";
import type { Theme } from "./theme.ts";
import { type Box, boxOf, grown, type View } from "./view.ts";

/** As multiples of the size of the type beside them. */
const EM = {
  band: 0.22,
  gap: 0.2,
  arrow: 1.3,
  head: 0.24,
  inset: 0.85,
  pin: 0.55,
  stroke: 0.09,
  leastMarked: 4.4,
};

/** On its side, the stock is turned clockwise. */
const SIDEWAYS: Record<Side, Side> = { left: "top", top: "right", right: "bottom", bottom: "left" };

export function markBanded(pen: Pen, box: Box, sides: Side[], depth: number, colour: string): void {
  const thickness = Math.min(depth, box.width / 4, box.height / 4);
  const edges: Record<Side, Box> = {
    left: { ...box, width: thickness },
    right: { ...box, left: box.left + box.width - thickness, width: thickness },
    top: { ...box, height: thickness },
    bottom: { ...box, top: box.top + box.height - thickness, height: thickness },
  };
  for (const side of sides) pen.fill(edges[side], colour);
}

/** An arrow with two heads, from its lower or left end. */
function markGrain(pen: Pen, [left, top]: Point, isLevel: boolean, em: number, colour: string): void {
  const at = (along: number, across: number): Point =>
    isLevel ? [left + along * em, top + across * em] : [left + across * em, top - along * em];
  const { arrow, head } = EM;
  const strokes = [
    [at(0, 0), at(arrow, 0)],
    [at(head, -head), at(0, 0), at(head, head)],
    [at(arrow - head, -head), at(arrow, 0), at(arrow - head, head)],
  ];
  for (const stroke of strokes) pen.line(stroke, colour, EM.stroke * em);
}

function markPinned(pen: Pen, [left, top]: Point, em: number, colour: string): void {
  const side = EM.pin * em;
  pen.fill({ left: left - side / 2, top: top - side / 2, width: side, height: side }, colour);
  pen.line(
    [
      [left, top],
      [left, top + 1.4 * side],
    ],
    colour,
    1.5 * EM.stroke * em,
  );
}

/**
 * Gives the function that marks a piece, by its index in the plan, in the box where it is drawn. A shape has only
 * a pin, and gives the room for that when asked.
 */
export function pieceMarker(planned: Planned) {
  const { job, plan } = planned;
  const [hasGrain, pinned] = [grainOf(planned), pinnedPieces(planned)];
  return (
    pen: Pen,
    at: Box | (() => Box),
    piece: number,
    { sideways }: View,
    em: number,
    theme: Theme,
  ): void => {
    const isShape = typeof at === "function";
    if (isShape && !pinned.has(piece)) return;
    const box = isShape ? at() : at;
    const part = plan.placements.part[piece] as number;
    const sides = isShape ? [] : bandedSides(job, part, plan.placements.rotated[piece] === 1);
    // A little inside, so that it is not taken for the neighbour's.
    const inner = grown(box, -Math.min(EM.gap * em, box.width / 8, box.height / 8));
    markBanded(
      pen,
      inner,
      sideways ? sides.map((side) => SIDEWAYS[side]) : sides,
      EM.band * em,
      theme.banding,
    );
    const inset = Math.min(EM.inset * em, box.width / 2, box.height / 2);
    if (pinned.has(piece)) markPinned(pen, [box.left + inset, box.top + inset], em, theme.label);
    if (Math.min(box.width, box.height) >= EM.leastMarked * em && hasGrain(part))
      markGrain(pen, [box.left + inset, box.top + box.height - inset], sideways, em, theme.label);
  };
}

/** `origin` is the layout's lower left corner on the plane. */
export function markDefects(
  pen: Pen,
  planned: Planned,
  layout: number,
  origin: Pick<Rectangle, "x" | "y">,
  view: View,
  em: number,
  theme: Theme,
): void {
  for (const defect of stockOfLayout(planned, layout).defects ?? []) {
    const { x, y, w, h } = widenerOf(
      planned.plan,
      layout,
    )({ x: Number(defect.x), y: Number(defect.y), w: Number(defect.w), h: Number(defect.h) });
    // A strip may end before its defect does.
    const length = Math.min(h, (planned.plan.layouts.h[layout] as number) - y);
    if (length <= 0) continue;
    const box = boxOf(view, { x: origin.x + x, y: origin.y + y, w, h: length });
    const [right, bottom, width] = [box.left + box.width, box.top + box.height, 1.5 * EM.stroke * em];
    pen.fill(box, theme.stock);
    outline(pen, box, theme.bound, width);
    pen.line(
      [
        [box.left, box.top],
        [right, bottom],
      ],
      theme.bound,
      width,
    );
    pen.line(
      [
        [box.left, bottom],
        [right, box.top],
      ],
      theme.bound,
      width,
    );
  }
}
