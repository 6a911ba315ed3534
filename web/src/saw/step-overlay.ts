/** Shows one step at the saw: the panel to take, the cut, the measure to set, and the piece that comes off. */

import type { SawStep } from "snugpack/unstable";
import { outline, type Pen, type Point } from "../drawing/pen.ts";
import type { Overlay } from "../drawing/scene.ts";
import type { Theme } from "../drawing/theme.ts";
import { type Box, boxOf, grown, overlap, type View } from "../drawing/view.ts";
import type { Rectangle } from "../plan/planned.ts";
import { type Notation, size } from "../shared/sizes.ts";

/** A cut, or with only a panel the trimming of the margins. */
type ShownStep = SawStep | Pick<SawStep, "panel">;

const BLADE_PIXELS = 3;
const PIECE_PIXELS = 4;
const OVERRUN_PIXELS = 10;
const TAG = { height: 22, padding: 7 };

/** What must be in sight for a step: of a panel that is very long, the end where the cut is. */
function sightOf(step: ShownStep): Rectangle {
  const { panel } = step;
  if (!("kerf" in step)) return panel;
  const along = step.direction === "along";
  const length = Math.max(2 * step.measure, 2.5 * (along ? panel.h : panel.w));
  return along ? { ...panel, w: Math.min(panel.w, length) } : { ...panel, h: Math.min(panel.h, length) };
}

function veilAround(pen: Pen, hole: Box, area: Box, colour: string): void {
  const [right, bottom] = [hole.left + hole.width, hole.top + hole.height];
  const bands: Box[] = [
    { ...area, height: hole.top - area.top },
    { ...area, top: bottom, height: area.top + area.height - bottom },
    { ...hole, left: area.left, width: hole.left - area.left },
    { ...hole, left: right, width: area.left + area.width - right },
  ];
  for (const band of bands) if (band.width > 0 && band.height > 0) pen.fill(band, colour);
}

/** A line from the panel's edge to the blade, with its length on a tag. */
function paintMeasure(pen: Pen, side: Box, isUpright: boolean, text: string, theme: Theme): void {
  const type = { size: 14, bold: true, colour: theme.backdrop };
  const width = pen.widthOf(text, type) + 2 * TAG.padding;
  // At one end of the cut, since labels have the middle.
  const [x, y] = isUpright
    ? [side.left + side.width / 2, Math.max(side.top, TAG.height / 2)]
    : [side.left + Math.min(side.width / 2, width / 2 + 2), side.top + side.height / 2];
  const ends: Point[] = isUpright
    ? [
        [side.left, y],
        [side.left + side.width, y],
      ]
    : [
        [x, side.top],
        [x, side.top + side.height],
      ];
  pen.line(ends, theme.blade, 2);
  for (const [left, top] of ends)
    pen.fill({ left: left - 3, top: top - 3, width: 6, height: 6 }, theme.blade);
  // The tag stands beside a line that it would hide.
  const left = !isUpright && side.height < 2 * TAG.height ? x + width / 2 + 6 : x;
  const top = isUpright && side.width < width + TAG.height ? y + TAG.height / 2 + 6 : y;
  pen.fill({ left: left - width / 2, top: top - TAG.height / 2, width, height: TAG.height }, theme.blade);
  pen.write(text, left, top, { ...type, align: "center" });
}

function paintStep(
  pen: Pen,
  step: ShownStep,
  notation: Notation,
  view: View,
  screen: Box,
  theme: Theme,
): void {
  const area = grown(screen, 2 * OVERRUN_PIXELS);
  const panel = overlap(boxOf(view, step.panel), area);
  if (panel.width < 0 || panel.height < 0) return;
  if (!("kerf" in step)) {
    outline(pen, panel, theme.blade, BLADE_PIXELS);
    return;
  }
  veilAround(pen, panel, area, theme.veil);
  outline(pen, panel, theme.pointer, 2);
  for (const piece of step.pieces) {
    const box = grown(overlap(boxOf(view, piece), area), -PIECE_PIXELS);
    if (box.width > 0 && box.height > 0) outline(pen, box, theme.finished, PIECE_PIXELS);
  }

  const isUpright = (step.direction === "along") !== view.sideways;
  const kerf = boxOf(view, step.kerf);
  const widen = Math.max(0, BLADE_PIXELS - (isUpright ? kerf.width : kerf.height)) / 2;
  const [across, down] = isUpright ? [widen, OVERRUN_PIXELS] : [OVERRUN_PIXELS, widen];
  const blade = overlap(area, {
    left: kerf.left - across,
    top: kerf.top - down,
    width: kerf.width + 2 * across,
    height: kerf.height + 2 * down,
  });
  if (blade.width > 0 && blade.height > 0) pen.fill(blade, theme.blade);
  const side = overlap(boxOf(view, step.measured), area);
  if (side.width > 0 && side.height > 0)
    paintMeasure(pen, side, isUpright, size(step.measure, notation), theme);
}

export const overlayOf = (step: ShownStep, notation: Notation): Overlay => ({
  sight: sightOf(step),
  paint: (pen, view, screen, theme) => paintStep(pen, step, notation, view, screen, theme),
});
