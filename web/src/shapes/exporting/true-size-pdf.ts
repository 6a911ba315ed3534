/** A plan at true size: each layout on one page for a projector or plotter, or in tiles for a printer. */

import { PageSizes, PDFDocument, PDFName, PDFNumber, PrintScaling } from "@cantoo/pdf-lib";
import { layoutCount } from "snugpack/unstable";
import { boxAround } from "../../geometry/plane.ts";
import { TYPE, wrapped } from "../../pdf/booklet.ts";
import { Lettering } from "../../pdf/lettering.ts";
import { PagePen } from "../../pdf/page-pen.ts";
import type { PaperName } from "../../pdf/request.ts";
import { isolated } from "../../plan/wording.ts";
import { cornersOf, type DrawnPlan, type Sheet, sheetDrawer } from "../../shape-writing/sheet.ts";
import { MM, tileCount, tilesOver } from "../../shape-writing/tiles.ts";
import { inchesIn } from "../../shape-writing/units.ts";
import { isImperial } from "../../shared/sizes.ts";
import { NAME_AND_VERSION } from "../../shared/version.ts";
import { count, jobName } from "../../shared/words.ts";
import type { Page } from "../../tasks/protocol.ts";
import { patternOf, type Surface } from "./pattern.ts";
import { drawTestSquare, RULERS, type Ruler, squareSide } from "./test-square.ts";
import { writeTiles } from "./tile-pages.ts";

export interface TrueSizeOrder extends DrawnPlan {
  /** None for one page to a layout. */
  paper?: PaperName;
}

/** In units of the page, which are points unless its UserUnit says otherwise: 200 in. */
const LONGEST_SIDE = 14_400;
/** Two reams. */
const MOST_TILES = 1000;
/** Above the sheet, for the test square and the caption. */
const HEAD = { margin: 8 * MM, leastWidth: 150 * MM };

/** The page is as wide as the stock, so that it fits a roll of that width, and starts at the same corner. */
function writeWhole(title: string, sheet: Sheet, ruler: Ruler, newPage: (size: [number, number]) => Surface) {
  const [side, width] = [squareSide(ruler), Math.max(sheet.w, HEAD.leastWidth)];
  const surface = newPage([width, sheet.h + side + 2 * HEAD.margin]);
  const { pen } = surface;
  drawTestSquare(pen, ruler, HEAD.margin, HEAD.margin);
  const left = side + 2 * HEAD.margin;
  [isolated(title), sheet.caption, "Print or project at 100%, and measure the square."]
    .flatMap((text) => wrapped(pen, text, TYPE.heading, width - left - HEAD.margin, 2))
    .forEach((line, row) => {
      pen.write(line, left, HEAD.margin + 8 + 20 * row, { ...TYPE.heading, bold: false });
    });
  patternOf(sheet)(surface, { minX: 0, minY: 0, maxX: width, maxY: sheet.h + HEAD.margin / 2 }, [0, 0]);
}

export async function trueSizePdf(order: TrueSizeOrder, page: Page) {
  const { job, plan, paper } = order;
  const inches = inchesIn(job.unit);
  if (!inches)
    throw new Error("The job has no unit, so it has no true size. Choose a unit, and solve again.");
  const [title, ruler] = [jobName(job.name), RULERS[isImperial(job.unit) ? "imperial" : "metric"]];
  const sheetAt = sheetDrawer(order, 72 * inches);
  const sheets = Array.from({ length: layoutCount(plan) }, (_, layout) => {
    const sheet = sheetAt(layout);
    const used = boxAround(sheet.pieces.flatMap(({ box }) => cornersOf(box)));
    return { sheet, tiles: paper && tilesOver(used, PageSizes[paper], ruler.step * ruler.points) };
  });
  const allTiles = sheets.reduce((sum, { tiles }) => sum + (tiles ? tileCount(tiles) : 0), 0);
  if (allTiles > MOST_TILES)
    throw new Error(
      `It would take ${count(allTiles, "tile")}, and the limit is ${MOST_TILES.toLocaleString("en")}. Check the job's unit, or take the PDF at true size to a plotter.`,
    );

  const document = await PDFDocument.create({ updateMetadata: false });
  document.setTitle(title, { showInWindowTitleBar: true });
  document.setCreator(NAME_AND_VERSION);
  document.catalog.getOrCreateViewerPreferences().setPrintScaling(PrintScaling.None);
  const lettering = new Lettering(document);
  let last: PagePen | undefined;
  function newPage(size: [number, number]): Surface {
    last?.flush();
    page.progress(document.getPageCount() / (allTiles + sheets.length));
    last = new PagePen(document.addPage(size), lettering);
    return { pen: last, height: size[1] };
  }
  for (const { sheet, tiles } of sheets) {
    if (tiles) writeTiles({ title, sheet, tiles, ruler }, newPage);
    else writeWhole(title, sheet, ruler, newPage);
  }
  last?.flush();

  const long = document.getPages().filter((one) => Math.max(one.getWidth(), one.getHeight()) > LONGEST_SIDE);
  for (const one of long) {
    const userUnit = Math.ceil(Math.max(one.getWidth(), one.getHeight()) / LONGEST_SIDE);
    one.scale(1 / userUnit, 1 / userUnit);
    one.node.set(PDFName.of("UserUnit"), PDFNumber.of(userUnit));
  }
  const bytes = await document.save({ objectsPerTick: Number.POSITIVE_INFINITY });
  return {
    file: new Blob([bytes as Uint8Array<ArrayBuffer>], { type: "application/pdf" }),
    ending: paper ? `-tiles-${paper}.pdf` : "-true-size.pdf",
    warnings: long.length
      ? [
          "A page is longer than 200 in, and some programs show such a page too small. Measure the test square.",
        ]
      : [],
  };
}
