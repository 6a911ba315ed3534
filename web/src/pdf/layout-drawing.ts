/** Draws a layout, or one band of a long one, with its cuts numbered. */
import type { LayoutColumns, SawStep } from "snugpack/unstable";
import { labelOffcut, leastLabelled, type pieceLabeller } from "../drawing/labels.ts";
import { markDefects, type pieceMarker } from "../drawing/marks.ts";
import { LEAST_ENGRAVED, markedLines } from "../drawing/outlines/engraving.ts";
import { mappedRings } from "../drawing/outlines/material.ts";
import { poseAt, type Shapes } from "../drawing/outlines/shapes.ts";
import type { Pen, Point } from "../drawing/pen.ts";
import { boxAt, rowsIn } from "../drawing/pieces.ts";
import { paintRulers } from "../drawing/rulers.ts";
import { fillOf, PAPER } from "../drawing/theme.ts";
import { type Box, boxOf, grown, overlap, type View } from "../drawing/view.ts";
import { kindOfLayout, type Planned, rectangleAt } from "../plan/planned.ts";
import { offcutShown } from "../plan/wording.ts";
import { INK, TYPE } from "./booklet.ts";
import { channelsOf } from "./lettering.ts";
import type { PagePen } from "./page-pen.ts";
import type { PdfRequest } from "./request.ts";

export const RULER_ROOM = { left: 30, bottom: 24 };
export const LABEL_TYPE = { size: 7.5, colour: INK.text };
const HATCH_PITCH = 4;
/** Outlines are as smooth as a printer with so many dots to a point shows them. */
const DOTS_IN_POINT = 8;
const BADGE = {
  height: 8,
  padding: 1.6,
  step: 3,
  type: { size: 6, bold: true, colour: "#ffffff", align: "center" },
} as const;

/** Half as strong as on screen, which spares ink and keeps small type clear in grey. */
export const tintOf = (part: number) =>
  `#${channelsOf(fillOf(PAPER, part))
    .map((channel) => ((channel + 255) >> 1).toString(16))
    .join("")}`;

export interface Drawn {
  planned: Planned;
  index: number;
  /** These two are as drawn, which for a bar is wider. */
  layout: LayoutColumns;
  steps: SawStep[];
  shapes?: Shapes;
  drawings?: PdfRequest["drawings"];
  mark: ReturnType<typeof pieceMarker>;
  label: ReturnType<typeof pieceLabeller>;
}

function hatch(pen: PagePen, { left, top, width, height }: Box): void {
  for (let start = left - height; start < left + width; start += HATCH_PITCH)
    pen.line(
      [
        [start, top + height],
        [start + height, top],
      ],
      PAPER.hatch,
      0.4,
    );
}

const boxAround = ([left, top]: Point, width: number, height: number): Box => ({
  left: left - width / 2,
  top: top - height / 2,
  width,
  height,
});
const touches = (a: Box, b: Box) => overlap(a, b).width > 0 && overlap(a, b).height > 0;

/** Each number sits on its cut, as near to one end as other numbers and the labels let it. One that finds no room is left out. */
function drawCuts(pen: PagePen, steps: SawStep[], view: View, band: Box, written: Box[]): void {
  const cuts = steps
    .map((step, index) => ({
      box: overlap(boxOf(view, step.kerf), band),
      isUpright: (step.direction === "along") !== view.sideways,
      text: `${index + 1}`,
    }))
    .filter(({ box, isUpright }) =>
      isUpright ? box.width >= 0 && box.height > 0.01 : box.height >= 0 && box.width > 0.01,
    )
    .map(({ box: { left, top, width, height }, isUpright, text }) => {
      const length = isUpright ? height : width;
      const at = (distance: number): Point =>
        isUpright ? [left + width / 2, top + distance] : [left + distance, top + height / 2];
      pen.line([at(0), at(length)], INK.text, 0.8);
      return { at, length, text };
    });
  const badges: Box[] = [];
  for (const { at, length, text } of cuts) {
    const width = Math.max(BADGE.height, pen.widthOf(text, BADGE.type) + 2 * BADGE.padding);
    const first = Math.min(BADGE.height, length / 2);
    const places = Array.from({ length: Math.ceil((length - first) / BADGE.step) }, (_, step) =>
      at(first + step * BADGE.step),
    );
    const boxes = places.map((place) => boxAround(place, width, BADGE.height));
    const isClearOf = (others: Box[]) => (box: Box) =>
      !others.some((other) => touches(grown(box, 0.5), other));
    const badge =
      boxes.find((box) => isClearOf(badges)(box) && isClearOf(written)(box)) ?? boxes.find(isClearOf(badges));
    if (!badge) continue;
    badges.push(badge);
    pen.fill(badge, INK.text);
    pen.write(text, badge.left + width / 2, badge.top + BADGE.height / 2, BADGE.type);
  }
}

/** A pen that notes where it has written. */
const noting = (pen: Pen, written: Box[]): Pen => ({
  widthOf: (text, type) => pen.widthOf(text, type),
  fill: (box, colour) => pen.fill(box, colour),
  write(text, left, top, setting) {
    const [length, depth] = [pen.widthOf(text, setting), setting.size];
    written.push(
      setting.upwards ? boxAround([left, top], depth, length) : boxAround([left, top], length, depth),
    );
    pen.write(text, left, top, setting);
  },
  line(points, colour, width) {
    for (const point of [points[0], points[points.length >> 1]])
      if (point) written.push(boxAround(point, 3, 3));
    pen.line(points, colour, width);
  },
});

/** `band` is the box of the page that the view fills. */
export function drawLayout(
  pen: PagePen,
  { planned, index, layout, steps, shapes, drawings, label, mark }: Drawn,
  view: View,
  band: Box,
): void {
  const { placements, offcuts } = layout;
  const { notation, plan } = planned;
  const isBar = kindOfLayout(planned, index) === "bar";
  const firstPiece = plan.layouts.placementsEnd[index - 1] ?? 0;
  const inside = grown(band, -0.01);
  const [pieces, leftOver] = [rowsIn(placements, view, inside), rowsIn(offcuts, view, inside)];
  const roomOf = (piece: number) => shapes?.roomOf(placements, piece, view) ?? boxAt(placements, piece, view);
  pen.within(band, () => hatch(pen, band));
  // A band's own ends stay open, so that they are not taken for cuts.
  pen.within(grown(band, 0.4), () => {
    for (const row of leftOver) pen.frame(boxAt(offcuts, row, view), PAPER.stock, PAPER.ruler, 0.4);
    for (const piece of pieces) {
      const box = boxAt(placements, piece, view);
      const part = placements.part[piece] as number;
      const ink = [tintOf(part), PAPER.edge, Math.min(0.4, box.width / 8, box.height / 8)] as const;
      const isShape = shapes?.has(placements, piece);
      if (shapes && isShape)
        pen.shape(shapes.ringsOnScreen(part, poseAt(placements, piece), view, DOTS_IN_POINT), ...ink);
      else pen.frame(box, ...ink);
      const drawing = drawings?.[part];
      if (shapes && drawing && Math.max(box.width, box.height) >= LEAST_ENGRAVED.piece) {
        const lines = markedLines(drawing, 1 / DOTS_IN_POINT / view.scale);
        for (const line of mappedRings(lines, shapes.matrixOf(placements, piece, view)))
          pen.line(line, PAPER.ruler, 0.25);
      }
      mark(pen, isShape ? () => roomOf(piece) : box, firstPiece + piece, view, LABEL_TYPE.size, PAPER);
    }
    markDefects(pen, planned, index, { x: 0, y: 0 }, view, LABEL_TYPE.size, PAPER);
    pen.frame(boxOf(view, { x: 0, y: 0, w: layout.w, h: layout.h }), undefined, INK.text, 0.8);
  });
  const written: Box[] = [];
  const labelPen = steps.length > 0 ? noting(pen, written) : pen;
  // The number of a cut reaches half its height into the pieces on either side.
  const clearOfCuts = (box: Box) => {
    const spare = (Math.min(box.width, box.height) - 1.5 * LABEL_TYPE.size) / 2;
    return steps.length > 0 ? grown(box, -Math.max(0, Math.min(spare, BADGE.height / 2 - 1))) : box;
  };
  for (const piece of pieces) {
    const box = overlap(roomOf(piece), band);
    if (Math.min(box.width, box.height) >= leastLabelled(LABEL_TYPE))
      label(
        labelPen,
        clearOfCuts(box),
        placements.part[piece] as number,
        placements.rotated[piece] === 1 && !shapes?.has(placements, piece),
        LABEL_TYPE,
      );
  }
  for (const row of leftOver) {
    const box = overlap(boxAt(offcuts, row, view), band);
    const { w, h } = offcutShown(plan, rectangleAt(offcuts, row));
    labelOffcut(labelPen, clearOfCuts(box), isBar ? { h } : { w, h }, notation, TYPE.small);
  }
  drawCuts(pen, steps, view, band, written);
  const type = { ...TYPE.small, size: 6.5 };
  paintRulers(pen, view, {
    box: band,
    gap: 3,
    textWidth: RULER_ROOM.left - 6,
    unit: notation.unit,
    onlyAlong: isBar,
    type,
    tickColour: INK.muted,
  });
}
