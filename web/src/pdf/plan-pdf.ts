/** Makes the PDF of a plan: what to buy, each layout with its cuts, a checklist, and labels if asked. */

import { layoutCount } from "snugpack/unstable";
import { pieceLabeller } from "../drawing/labels.ts";
import { pieceMarker } from "../drawing/marks.ts";
import { Shapes } from "../drawing/outlines/shapes.ts";
import { jobName } from "../shared/words.ts";
import type { Page } from "../tasks/protocol.ts";
import { Booklet } from "./booklet.ts";
import { checklistFits, writeChecklist } from "./checklist.ts";
import { writeLabels } from "./label-sheets.ts";
import { writeLayout } from "./layout-pages.ts";
import type { PdfRequest } from "./request.ts";
import { writeSummary } from "./summary.ts";

export async function planPdf(request: PdfRequest, page: Page): Promise<Blob> {
  const booklet = await Booklet.open(jobName(request.job.name), request.paper);
  writeSummary(booklet, request);
  const sharesFirstPage = checklistFits(booklet, request);
  if (sharesFirstPage) writeChecklist(booklet, request);
  const shapes = request.plan.placements.angle && new Shapes(request.job);
  const tools = {
    planned: request,
    shapes,
    drawings: request.drawings,
    label: pieceLabeller(request),
    mark: pieceMarker(request),
  };
  const layouts = layoutCount(request.plan);
  for (let layout = 0; layout < layouts; layout++) {
    writeLayout(booklet, tools, layout, request.steps[layout]);
    page.progress((layout + 1) / (layouts + 1));
  }
  if (!sharesFirstPage) {
    booklet.newPage();
    writeChecklist(booklet, request);
  }
  if (request.labels) writeLabels(booklet, request);
  return booklet.close();
}
