/** A layout's page: its drawing, its pieces and its cuts. A long one runs over several. */
import { type LayoutColumns, type LayoutSteps, layoutAt, layoutCount, type SawStep } from "snugpack/unstable";
import { markTurned, pieceLabeller } from "../drawing/labels.ts";
import { isStrip, type Planned, partAt, rectanglesOf, soleStrip, stockAt } from "../plan/planned.ts";
import { preparation, sheetWords } from "../plan/step-words.ts";
import { layoutWords, listed, partNumber, partTitle } from "../plan/wording.ts";
import { sides, size, sizeWithUnit } from "../shared/sizes.ts";
import { type Booklet, TYPE } from "./booklet.ts";
import { type Drawn, drawLayout, LABEL_TYPE, RULER_ROOM, tintOf } from "./layout-drawing.ts";
import { type Row, writeTable } from "./table.ts";
import { tilingOf } from "./tiling.ts";

const BAND_CAPTION = 15;
const KEY_HEIGHT = 20;
const LIST_TYPE = { ...TYPE.body, size: 8.5 };

function writeDrawing(booklet: Booklet, drawn: Drawn, onRoll: boolean, title: string): void {
  const { layout, notation } = drawn;
  const room = {
    width: booklet.body.width - RULER_ROOM.left,
    height: booklet.room - RULER_ROOM.bottom - BAND_CAPTION - KEY_HEIGHT,
  };
  const { scale, sideways, bands } = tilingOf(layout, onRoll, room);
  const height = scale * (sideways ? layout.w : layout.h);
  bands.forEach(([from, to], index) => {
    const width = scale * (to - from);
    const left = booklet.body.left + RULER_ROOM.left + (bands.length > 1 ? 0 : (room.width - width) / 2);
    if (bands.length > 1) {
      booklet.need(BAND_CAPTION + height + RULER_ROOM.bottom);
      const caption = `${title}, from ${size(from, notation)} to ${sizeWithUnit(to, notation)} (${index + 1} of ${bands.length})`;
      booklet.pen.write(caption, left, booklet.top + BAND_CAPTION / 2 - 1, { ...TYPE.body, bold: true });
      booklet.top += BAND_CAPTION;
    }
    const { top } = booklet;
    const view = { scale, sideways, x: left - scale * from, y: sideways ? top : top + height };
    drawLayout(booklet.pen, drawn, view, { left, top, width, height });
    booklet.top += height + RULER_ROOM.bottom;
  });
}

function writeKey(booklet: Booklet, { layout, steps }: Drawn): void {
  booklet.need(KEY_HEIGHT);
  const { pen, body, top } = booklet;
  const hasTurned = layout.placements.rotated.includes(1);
  if (hasTurned) markTurned(pen, body.left, top, LABEL_TYPE);
  const key = listed(
    hasTurned && "turned",
    "hatched: waste",
    steps.length > 0 && "white on black: the number of a cut",
  );
  pen.write(key, body.left + (hasTurned ? 11 : 0), top + 4.5, TYPE.small);
  booklet.top += KEY_HEIGHT;
}

function pieceRows({ job, notation }: Planned, { placements, offcuts }: LayoutColumns): Row[] {
  const counts = new Map<number, number>();
  for (const part of placements.part.toSorted()) counts.set(part, (counts.get(part) ?? 0) + 1);
  return [
    ...Array.from(counts, ([part, pieces]) => {
      const { w, h } = partAt(job, part);
      return { swatch: tintOf(part), cells: [partTitle(job, part), sides(w, h, notation), `${pieces}`] };
    }),
    ...rectanglesOf(offcuts).map(({ w, h }) => ({ cells: ["Offcut", sides(w, h, notation), "1"] })),
  ];
}

function cutRow({ notation }: Planned, step: SawStep, index: number): Row {
  const gives = [
    ...step.pieces.map(({ part }) => partNumber(part)),
    ...step.offcuts.map(() => "offcut"),
  ].join(", ");
  return {
    cells: [
      `${index + 1}`,
      `${size(step.panel.w, notation)} × ${size(step.panel.h, notation)}`,
      step.direction,
      sizeWithUnit(step.measure, notation),
      gives,
    ],
  };
}

export function writeLayout(booklet: Booklet, planned: Planned, index: number, sawn?: LayoutSteps): void {
  const { job, plan, notation } = planned;
  const layout = layoutAt(plan, index);
  const drawn = {
    layout,
    notation,
    steps: sawn?.steps ?? [],
    label: pieceLabeller(planned),
  };
  const { times, material, label, size: stock } = layoutWords(planned, index);
  const name = layoutCount(plan) > 1 ? `Layout ${index + 1}` : "Layout";

  booklet.newPage();
  booklet.paragraph(
    listed(layoutCount(plan) > 1 ? `${name} of ${layoutCount(plan)}` : name, times && `cut ${times}`),
    TYPE.heading,
  );
  booklet.paragraph(
    listed(sawn && layoutCount(plan) > 1 ? sheetWords(sawn) : material, label, stock),
    { ...TYPE.note, size: 10 },
    12,
    2,
  );
  writeDrawing(booklet, drawn, isStrip(stockAt(job, layout.stock)), name);
  writeKey(booklet, drawn);
  writeTable(booklet, {
    title: layout.repeat > 1 ? "Pieces from each sheet" : "Pieces",
    twoUp: true,
    type: LIST_TYPE,
    columns: [
      { title: "Part", weight: 5 },
      { title: "Size", weight: 4.4 },
      { title: "Count", weight: 1.1, align: "right" },
    ],
    // The checklist has those of a plan that is this one strip.
    rows: soleStrip(plan) ? [] : pieceRows(planned, layout),
  });
  const before = sawn && preparation(planned, sawn);
  if (before) booklet.paragraph(`Before the first cut: ${before}`, TYPE.body, 10);
  writeTable(booklet, {
    title: layoutCount(plan) > 1 ? `Cuts of layout ${index + 1}` : "Cuts",
    twoUp: true,
    ticked: true,
    type: LIST_TYPE,
    columns: [
      { title: "Cut", weight: 1.15, bold: true },
      { title: "Take the panel", weight: 4 },
      { title: "Way", weight: 1.7 },
      { title: "Set", weight: 2.6, align: "right", bold: true },
      { title: "Gives", weight: 2.4 },
    ],
    rows: drawn.steps.map((step, number) => cutRow(planned, step, number)),
  });
}
