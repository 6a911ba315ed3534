/** Sheets as the pages of a PDF file (ISO 32000-1). */

import { PDFDocument, PDFHexString, PDFName, type PDFRef } from "@cantoo/pdf-lib";
import type { Box } from "../../drawing/view.ts";
import { type Matrix, mapped } from "../../geometry/plane.ts";
import { NAME_AND_VERSION } from "../../shared/version.ts";
import type { Page } from "../../tasks/protocol.ts";
import { Refusal } from "../../tasks/refusal.ts";
import type { Bytes } from "../bytes.ts";
import type { Bend, Contour, Shape } from "../outlines/contour.ts";
import type { Picture } from "../picture.ts";
import { ORIENTATION, orientedPoint, type Point } from "../pixels/pixels.ts";
import { circleOf, contourMaker, followsOutlines, innerFirst, marksOf } from "./cutting.ts";
import { frameWithin } from "./frames.ts";
import { haloOf } from "./halo.ts";
import {
  type Made,
  MOST_PDF_INCHES,
  type NamedSheet,
  OUTLINE_POINTS,
  type Piece,
  type PrintOrder,
  piecesOf,
} from "./order.ts";
import { type Embedded, embed, embedHalo } from "./pdf-images.ts";
import { sheetTitle } from "./sheets.ts";

const POINTS_PER_INCH = 72;
const MOST_PAGES = 10_000;
/** Of the black ink alone, which a cutter's sensor reads best. */
const BLACK = "0 0 0 1 k";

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
function matrixOf(frame: Matrix, orientation: number, toPage: ToPage): string {
  const place = (corner: Point) => toPage(mapped(frame, orientedPoint(corner, orientation)));
  const [[x, y], right, up] = [place([0, 1]), place([1, 1]), place([0, 0])];
  return numbers(right[0] - x, right[1] - y, up[0] - x, up[1] - y, x, y);
}

/** Where `region` of a picture lies in the unit square of `crop`. */
const shareOf = (region: Box, crop: Box): Box => ({
  left: (region.left - crop.left) / crop.width,
  top: (region.top - crop.top) / crop.height,
  width: region.width / crop.width,
  height: region.height / crop.height,
});

function pathOf(bends: Bend[], toPage: ToPage): string {
  const at = (...points: Point[]) =>
    points
      .flatMap(toPage)
      .map((value) => Number(value.toFixed(3)))
      .join(" ");
  const steps = bends.map(([start, ...curve], bend) => `${at(start)} ${bend ? "l" : "m"} ${at(...curve)} c`);
  return `${steps.join("\n")} h`;
}

function outlineOf({ left, top, width, height }: Piece, toPage: ToPage): string {
  const [[x, y], far] = [toPage([left, top + height]), toPage([left + width, top])];
  return `${numbers(x, y, far[0] - x, far[1] - y)} re S`;
}

interface Sheet {
  layout: NamedSheet;
  pieces: Piece[];
}

/** What all pages draw on. */
interface Shared {
  images: Map<Picture, Embedded>;
  /** By part. */
  halos: Map<number, { ref: PDFRef; box: Box }>;
  contourAt: (piece: Piece) => Contour;
}

function addPages(
  pdf: PDFDocument,
  { layout, pieces }: Sheet,
  { images, halos, contourAt }: Shared,
  order: PrintOrder,
) {
  // A page measures at most 14,400 units. A longer one takes a unit of several points.
  const userUnit = Math.ceil(rounded((Math.max(layout.w, layout.h) * order.inches) / MOST_PDF_INCHES)) || 1;
  const scale = (order.inches * POINTS_PER_INCH) / userUnit;
  const toPage: ToPage = ([x, y]) => [(order.mirror ? layout.w - x : x) * scale, (layout.h - y) * scale];

  const XObject: Record<string, PDFRef> = {};
  const lines: string[] = [];
  function draw({ frame }: Piece, ref: PDFRef, box: Box, orientation = ORIENTATION.upright) {
    const name = `Im${ref.objectNumber}`;
    XObject[name] = ref;
    lines.push(`q ${matrixOf(frameWithin(frame, box), orientation, toPage)} cm /${name} Do Q`);
  }
  for (const piece of pieces) {
    const halo = halos.get(piece.part);
    if (halo) draw(piece, halo.ref, halo.box);
  }
  for (const piece of pieces) {
    const image = piece.use && images.get(piece.use.picture);
    if (piece.use && image) draw(piece, image.ref, shareOf(image.region, piece.use.crop), image.orientation);
  }
  for (const mark of marksOf(layout, order)) lines.push(`${BLACK} ${pathOf(circleOf(mark), toPage)} f`);
  const isCut = order.outlines || order.finish?.cut !== undefined;
  if (isCut) {
    lines.push(`/Overprint gs /Cut CS 1 SCN ${numbers(OUTLINE_POINTS / userUnit)} w`);
    if (followsOutlines(order))
      for (const path of innerFirst(pieces, order).flatMap(contourAt))
        lines.push(`${pathOf(path, toPage)} S`);
    else for (const piece of pieces) lines.push(outlineOf(piece, toPage));
  }

  const { context } = pdf;

  const forOutlines = { ColorSpace: { Cut: CUT_CONTOUR }, ExtGState: { Overprint: { OP: true, op: false } } };
  const entries = {
    Contents: context.register(context.flateStream(lines.join("\n"))),
    Resources: context.register(context.obj({ XObject, ...(isCut && forOutlines) })),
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
  pdf.setProducer(NAME_AND_VERSION);
  pdf.catalog.set(PDFName.of("ViewerPreferences"), pdf.context.obj({ PrintScaling: "None" }));
  const images = new Map<Picture, Embedded>();
  const shared: Shared = { images, halos: new Map(), contourAt: contourMaker(order) };
  for (const [picture, pieces] of copies) {
    images.set(picture, await embed(pdf.context, picture, pieces, order, page.paintSvg));
    for (const [part, use] of new Map(pieces.map(({ part, use }) => [part, use]))) {
      const halo = haloOf(order.shapes[part] as Shape, order);
      if (use && halo)
        shared.halos.set(part, {
          ref: await embedHalo(pdf.context, use, halo, page.paintSvg),
          box: halo.box,
        });
    }
    page.progress(images.size / (copies.size + 1));
  }
  for (const sheet of sheets) addPages(pdf, sheet, shared, order);
  const bytes = await pdf.save({ useObjectStreams: false, objectsPerTick: Infinity });
  return { file: new Blob([bytes as Bytes], { type: "application/pdf" }), ending: "pdf" };
}
