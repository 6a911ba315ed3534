/** A layout's page: its drawing, its pieces and its cuts. A long one runs over several. */
import {
  type LayoutColumns,
  type LayoutSteps,
  layoutAt,
  layoutCount,
  type SawStep,
  type StockKind,
} from "snugpack/unstable";
import { asDrawn, stepAsDrawn } from "../drawing/bars.ts";
import { markTurned } from "../drawing/labels.ts";
import { bandedSides, cutSizesOf, grainOf } from "../plan/markings.ts";
import { kindOfLayout, type Planned, rectanglesOf, soleStrip, stockOfLayout } from "../plan/planned.ts";
import { preparation, sheetWords } from "../plan/step-words.ts";
import {
  layoutWords,
  lengthShown,
  listed,
  offcutShown,
  partNumber,
  partSizer,
  partTitle,
  sizeOnStock,
} from "../plan/wording.ts";
import { size, sizeWithUnit } from "../shared/sizes.ts";
import { type Booklet, TYPE } from "./booklet.ts";
import { type Drawn, drawLayout, LABEL_TYPE, RULER_ROOM, tintOf } from "./layout-drawing.ts";
import { type Row, writeTable } from "./table.ts";
import { type Tiling, tilingsOf } from "./tiling.ts";

const BAND_CAPTION = 15;
const KEY_HEIGHT = 20;
/** Bars follow each other on a page that has this much room left. */
const ROOM_FOR_BAR = 260;
const LIST_TYPE = { ...TYPE.body, size: 8.5 };

const roomOf = (booklet: Booklet) => ({
  width: booklet.body.width - RULER_ROOM.left,
  height: booklet.room - RULER_ROOM.bottom - BAND_CAPTION - KEY_HEIGHT,
});

function writeDrawing(
  booklet: Booklet,
  drawn: Drawn,
  { scale, sideways, bands }: Tiling,
  title: string,
): void {
  const [{ layout }, { notation }, room] = [drawn, drawn.planned, roomOf(booklet)];
  const height = scale * (sideways ? layout.w : layout.h);
  bands.forEach(([from, to], index) => {
    const width = scale * (to - from);
    const left = booklet.body.left + RULER_ROOM.left + (bands.length > 1 ? 0 : (room.width - width) / 2);
    if (bands.length > 1) {
      booklet.need(BAND_CAPTION + height + RULER_ROOM.bottom);
      const caption = `${title}, from ${size(from, notation)} to ${sizeWithUnit(lengthShown(drawn.planned.plan, to), notation)} (${index + 1} of ${bands.length})`;
      booklet.pen.write(caption, left, booklet.top + BAND_CAPTION / 2 - 1, { ...TYPE.body, bold: true });
      booklet.top += BAND_CAPTION;
    }
    const { top } = booklet;
    const view = { scale, sideways, x: left - scale * from, y: sideways ? top : top + height };
    drawLayout(booklet.pen, drawn, view, { left, top, width, height });
    booklet.top += height + RULER_ROOM.bottom;
  });
}

function writeKey(booklet: Booklet, { planned, index, layout, steps, shapes }: Drawn): void {
  booklet.need(KEY_HEIGHT);
  const { pen, body, top } = booklet;
  const hasTurned = layout.placements.rotated.some(
    (isTurned, piece) => isTurned && !shapes?.has(layout.placements, piece),
  );
  if (hasTurned) markTurned(pen, body.left, top, LABEL_TYPE);
  const key = listed(
    hasTurned && "turned",
    "hatched: waste",
    layout.placements.part.some(grainOf(planned)) && "arrow: grain",
    layout.placements.part.some((part) => bandedSides(planned.job, part).length > 0) && "thick edge: banded",
    Boolean(stockOfLayout(planned, index).defects?.length) && "crossed: defect",
    steps.length > 0 && "white on black: the number of a cut",
  );
  pen.write(key, body.left + (hasTurned ? 11 : 0), top + 4.5, TYPE.small);
  booklet.top += KEY_HEIGHT;
}

function pieceRows(planned: Planned, layout: LayoutColumns, kind: StockKind): Row[] {
  const { job, notation } = planned;
  const [cutSizes, sized] = [cutSizesOf(layout), partSizer(planned)];
  const counts = new Map<number, number>();
  for (const part of layout.placements.part.toSorted()) counts.set(part, (counts.get(part) ?? 0) + 1);
  return [
    ...Array.from(counts, ([part, pieces]) => ({
      swatch: tintOf(part),
      cells: [partTitle(job, part), sized(part, cutSizes.get(part)), `${pieces}`],
    })),
    ...rectanglesOf(layout.offcuts).map((offcut) => ({
      cells: ["Offcut", sizeOnStock(kind, offcutShown(planned.plan, offcut), notation), "1"],
    })),
  ];
}

function cutRow({ notation }: Planned, kind: StockKind, step: SawStep, index: number): Row {
  const gives = [
    ...step.pieces.map(({ part }) => partNumber(part)),
    ...step.offcuts.map(() => "offcut"),
  ].join(", ");
  return {
    cells: [
      `${index + 1}`,
      `${kind === "bar" ? "" : `${size(step.panel.w, notation)} × `}${size(step.panel.h, notation)}`,
      kind === "bar" ? "" : step.direction,
      sizeWithUnit(step.measure, notation),
      gives,
    ],
  };
}

export function writeLayout(
  booklet: Booklet,
  tools: Pick<Drawn, "planned" | "shapes" | "drawings" | "label" | "mark">,
  index: number,
  sawn?: LayoutSteps,
): void {
  const { planned } = tools;
  const { job, plan } = planned;
  const [layout, kind, steps] = [layoutAt(plan, index), kindOfLayout(planned, index), sawn?.steps ?? []];
  const drawn = {
    ...tools,
    index,
    layout: layoutAt(asDrawn(plan), index),
    steps: steps.map((step) => stepAsDrawn(plan, index, step)),
  };
  const { done, times, material, label, size: stock } = layoutWords(planned, index);
  const name = layoutCount(plan) > 1 ? `Layout ${index + 1}` : "Layout";

  if (kind === "bar" && index > 0 && kindOfLayout(planned, index - 1) === "bar") booklet.need(ROOM_FOR_BAR);
  else booklet.newPage();
  booklet.paragraph(
    listed(
      layoutCount(plan) > 1 ? `${name} of ${layoutCount(plan)}` : name,
      done ? "already cut" : times && `cut ${times}`,
    ),
    TYPE.heading,
  );
  booklet.paragraph(
    listed(sawn && layoutCount(plan) > 1 ? sheetWords(sawn) : material, label, stock),
    { ...TYPE.note, size: 10 },
    12,
    2,
  );
  for (const tiling of tilingsOf(drawn.layout, kind, roomOf(booklet)))
    writeDrawing(booklet, drawn, tiling, name);
  writeKey(booklet, drawn);
  writeTable(booklet, {
    title: layout.repeat > 1 ? `Pieces from each ${kind}` : "Pieces",
    twoUp: true,
    type: LIST_TYPE,
    columns: [
      { title: "Part", weight: 5 },
      { title: job.parts.edges ? "Cut size" : "Size", weight: 4.4 },
      { title: "Count", weight: 1.1, align: "right" },
    ],
    // The checklist has those of a plan that is this one strip.
    rows: soleStrip(plan) ? [] : pieceRows(planned, layout, kind),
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
      { title: kind === "bar" ? "Take the length" : "Take the panel", weight: 4 },
      { title: "Way", weight: 1.7 },
      { title: "Set", weight: 2.6, align: "right", bold: true },
      { title: "Gives", weight: 2.4 },
    ],
    rows: steps.map((step, number) => cutRow(planned, kind, step, number)),
  });
}
