/** A label for each piece, sheet by sheet as they are cut, on the commonest adhesive labels of either paper. */
import { markBanded } from "../drawing/marks.ts";
import { outline, type Type } from "../drawing/pen.ts";
import type { Box } from "../drawing/view.ts";
import { bandedSides, bandingWords, cutSizesOf } from "../plan/markings.ts";
import { kindOfLayout, layoutsOf, type Planned, partAt } from "../plan/planned.ts";
import { isolated, listed, partSizer, partTitle } from "../plan/wording.ts";
import { jobName } from "../shared/words.ts";
import { type Booklet, INK, TYPE, wrapped } from "./booklet.ts";
import { tintOf } from "./layout-drawing.ts";
import type { PaperName, PdfRequest } from "./request.ts";

const [INCH, MM] = [72, 72 / 25.4];
const COLUMNS = 3;
/** Avery L7160 and 5160, which are centred on their paper and have no gap between rows. */
const GRIDS: Record<PaperName, { rows: number; width: number; height: number; pitch: number }> = {
  A4: { rows: 7, width: 63.5 * MM, height: 38.1 * MM, pitch: 66.04 * MM },
  Letter: { rows: 10, width: 2.625 * INCH, height: INCH, pitch: 2.75 * INCH },
};
/** Printers miss by a millimetre or two. */
const PADDING = 7;
const STRIPE = { width: 4, room: 10 };
/** The part in outline, upright as it is given, with its banded edges. */
const SKETCH = { long: 22, short: 14, band: 2.5, room: 26 };
const LINE_SPACING = 1.22;

function* piecesOf(planned: Planned): Generator<{ part: number; source: string }> {
  const layouts = layoutsOf(planned.plan);
  for (const [layout, { repeat, placements }] of layouts.entries()) {
    for (let copy = 1; copy <= repeat; copy++) {
      const source = listed(
        layouts.length > 1 && `layout ${layout + 1}`,
        repeat > 1 && `${kindOfLayout(planned, layout)} ${copy} of ${repeat}`,
      );
      for (const part of placements.part.toSorted()) yield { part, source };
    }
  }
}

function writeSketch({ pen }: Booklet, { job }: Planned, label: Box, part: number): void {
  const { w, h } = partAt(job, part);
  const [width, height] = [w >= h ? SKETCH.long : SKETCH.short, h >= w ? SKETCH.long : SKETCH.short];
  const box = { left: label.left + label.width - PADDING - width, top: label.top + PADDING, width, height };
  outline(pen, box, INK.muted, 0.4);
  markBanded(pen, box, bandedSides(job, part), SKETCH.band, INK.text);
}

interface Sizes {
  cut: string;
  finished: string;
}

function writeLabel(
  booklet: Booklet,
  planned: Planned,
  box: Box,
  part: number,
  sizes: Sizes,
  source: string,
): void {
  const [{ pen }, { job }] = [booklet, planned];
  const banding = bandingWords(job, part);
  if (banding) writeSketch(booklet, planned, box, part);
  const [left, width] = [
    box.left + PADDING + STRIPE.room,
    box.width - 2 * PADDING - STRIPE.room - (banding ? SKETCH.room : 0),
  ];
  const texts: [text: string, type: Type, mostLines: number][] = [
    [partTitle(job, part), TYPE.subheading, banding && box.height <= INCH ? 1 : 2],
    [banding ? `Cut ${sizes.cut}` : sizes.finished, { size: 10.5, colour: INK.text }, 1],
    [banding && `Finished ${sizes.finished}`, TYPE.small, 1],
    [banding, TYPE.small, box.height <= INCH ? 1 : 2],
    [listed(isolated(partAt(job, part).material), source), TYPE.small, 1],
    [isolated(jobName(job.name)), TYPE.small, 1],
  ];
  const lines = texts.flatMap(([text, type, most]) =>
    text ? wrapped(pen, text, type, width, most).map((line) => ({ line, type })) : [],
  );
  const height = lines.reduce((sum, { type }) => sum + LINE_SPACING * type.size, 0);
  let top = box.top + (box.height - height) / 2;
  pen.fill({ left: box.left + PADDING, top, width: STRIPE.width, height }, tintOf(part));
  for (const { line, type } of lines) {
    pen.write(line, left, top + (LINE_SPACING * type.size) / 2, type);
    top += LINE_SPACING * type.size;
  }
}

export function writeLabels(booklet: Booklet, request: PdfRequest): void {
  const { rows, width, height, pitch } = GRIDS[request.paper];
  const left = (booklet.paper.width - (COLUMNS - 1) * pitch - width) / 2;
  const top = (booklet.paper.height - rows * height) / 2;
  const [sized, cutSizes] = [partSizer(request), cutSizesOf(request.plan)];
  let labelled = 0;
  for (const { part, source } of piecesOf(request)) {
    const place = labelled++ % (rows * COLUMNS);
    if (place === 0) booklet.newPage({ footer: false });
    const box = {
      left: left + (place % COLUMNS) * pitch,
      top: top + Math.floor(place / COLUMNS) * height,
      width,
      height,
    };
    writeLabel(
      booklet,
      request,
      box,
      part,
      { cut: sized(part, cutSizes.get(part)), finished: sized(part) },
      source,
    );
  }
}
