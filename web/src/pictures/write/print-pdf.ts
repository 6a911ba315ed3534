/** Sheets as the pages of a PDF file (ISO 32000-1). */

import { PDFDocument, PDFHexString, PDFName, type PDFRef } from "@cantoo/pdf-lib";
import type { LayoutColumns } from "snugpack/unstable";
import type { Page } from "../../tasks/protocol.ts";
import { Refusal } from "../../tasks/refusal.ts";
import type { Bytes } from "../bytes.ts";
import type { Picture, Use } from "../picture.ts";
import { orientedPoint, type Point } from "../pixels/pixels.ts";
import { type Made, MOST_PDF_INCHES, type Piece, type PrintOrder, piecesOf } from "./order.ts";
import { type Embedded, embed } from "./pdf-images.ts";
import { sheetTitle } from "./sheets.ts";

const POINTS_PER_INCH = 72;
const MOST_PAGES = 10_000;
const OUTLINE_POINTS = 0.25;

/** The spot colour that the programs of print-and-cut machines take for a path to cut. It shows as magenta. */
const CUT_CONTOUR = [
  "Separation",
  "CutContour",
  "DeviceCMYK",
  { FunctionType: 2, Domain: [0, 1], C0: [0, 0, 0, 0], C1: [0, 1, 0, 0], N: 1 },
];

const rounded = (value: number) => Number(value.toFixed(6));
const numbers = (...values: number[]) => values.map(rounded).join(" ");

/** Takes a point of the sheet, from its upper left, to the page. */
type ToPage = (point: Point) => Point;

/** An image is the unit square, with its first row at the top. Three of its corners settle the matrix. */
function matrixOf(piece: Piece, { crop }: Use, { region, orientation }: Embedded, toPage: ToPage): string {
  const place = (corner: Point) => {
    const [x, y] = orientedPoint(corner, orientation);
    const inCrop: Point = [
      (region.left + x * region.width - crop.left) / crop.width,
      (region.top + y * region.height - crop.top) / crop.height,
    ];
    const [across, down] = orientedPoint(inCrop, piece.turn);
    return toPage([piece.left + across * piece.width, piece.top + down * piece.height]);
  };
  const [[x, y], right, up] = [place([0, 1]), place([1, 1]), place([0, 0])];
  return numbers(right[0] - x, right[1] - y, up[0] - x, up[1] - y, x, y);
}

function outlineOf({ left, top, width, height }: Piece, toPage: ToPage): string {
  const [[x, y], far] = [toPage([left, top + height]), toPage([left + width, top])];
  return `${numbers(x, y, far[0] - x, far[1] - y)} re S`;
}

interface Sheet {
  layout: LayoutColumns;
  pieces: Piece[];
}

function addPages(
  pdf: PDFDocument,
  { layout, pieces }: Sheet,
  images: Map<Picture, Embedded>,
  order: PrintOrder,
) {
  // A page measures at most 14,400 units. A longer one takes a unit of several points.
  const userUnit = Math.ceil(rounded((Math.max(layout.w, layout.h) * order.inches) / MOST_PDF_INCHES)) || 1;
  const scale = (order.inches * POINTS_PER_INCH) / userUnit;
  const toPage: ToPage = ([x, y]) => [(order.mirror ? layout.w - x : x) * scale, (layout.h - y) * scale];

  const XObject: Record<string, PDFRef> = {};
  const lines: string[] = [];
  for (const piece of pieces) {
    const image = piece.use && images.get(piece.use.picture);
    if (!piece.use || !image) continue;
    const name = `Im${image.ref.objectNumber}`;
    XObject[name] = image.ref;
    lines.push(`q ${matrixOf(piece, piece.use, image, toPage)} cm /${name} Do Q`);
  }
  if (order.outlines) {
    lines.push(`/Overprint gs /Cut CS 1 SCN ${numbers(OUTLINE_POINTS / userUnit)} w`);
    for (const piece of pieces) lines.push(outlineOf(piece, toPage));
  }

  const { context } = pdf;

  const forOutlines = { ColorSpace: { Cut: CUT_CONTOUR }, ExtGState: { Overprint: { OP: true, op: false } } };
  const entries = {
    Contents: context.register(context.flateStream(lines.join("\n"))),
    Resources: context.register(context.obj({ XObject, ...(order.outlines && forOutlines) })),
    ...(userUnit > 1 && { UserUnit: context.obj(userUnit) }),
  };
  for (let copy = 0; copy < layout.repeat; copy++) {
    const { node } = pdf.addPage([rounded(layout.w * scale), rounded(layout.h * scale)]);
    for (const [key, value] of Object.entries(entries)) node.set(PDFName.of(key), value);
  }
}

/** A viewer shows these in place of the pages' numbers (section 12.4.2). They agree with the names of the PNG files. */
function pageLabels({ layouts }: PrintOrder) {
  let firstPage = 0;
  const Nums = layouts.flatMap((sheet) => {
    const title = sheetTitle(sheet);
    const label =
      sheet.repeat > 1
        ? { P: PDFHexString.fromText(`${title}, copy `), S: "D" }
        : { P: PDFHexString.fromText(title) };
    const start = firstPage;
    firstPage += sheet.repeat;
    return [start, label];
  });
  return { Nums };
}

export async function printPdf(order: PrintOrder, page: Page): Promise<Made> {
  if (order.layouts.reduce((pages, { repeat }) => pages + repeat, 0) > MOST_PAGES)
    throw new Refusal(`It would have more than ${MOST_PAGES} pages. The PNG has equal sheets only once.`);
  const sheets = order.layouts.map((layout): Sheet => ({ layout, pieces: piecesOf(layout, order) }));
  const copies = new Map<Picture, Piece[]>();
  for (const piece of sheets.flatMap(({ pieces }) => pieces)) {
    if (!piece.use) continue;
    if (!copies.has(piece.use.picture)) copies.set(piece.use.picture, []);
    copies.get(piece.use.picture)?.push(piece);
  }

  const pdf = await PDFDocument.create({ updateMetadata: false });
  pdf.setTitle(order.stem);
  const materials = [...new Set(order.layouts.flatMap(({ material }) => material || []))];
  if (materials.length > 0) pdf.setSubject(materials.join(", "));
  pdf.catalog.set(PDFName.of("PageLabels"), pdf.context.obj(pageLabels(order)));
  pdf.setProducer("snugpack");
  pdf.catalog.set(PDFName.of("ViewerPreferences"), pdf.context.obj({ PrintScaling: "None" }));
  const images = new Map<Picture, Embedded>();
  for (const [picture, pieces] of copies) {
    images.set(picture, await embed(pdf.context, picture, pieces, order, page.paintSvg));
    page.progress(images.size / (copies.size + 1));
  }
  for (const sheet of sheets) addPages(pdf, sheet, images, order);
  const bytes = await pdf.save({ useObjectStreams: false, objectsPerTick: Infinity });
  return { file: new Blob([bytes as Bytes], { type: "application/pdf" }), ending: "pdf" };
}
