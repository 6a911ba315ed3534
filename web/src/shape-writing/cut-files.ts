/** A plan as the SVG or DXF files that a cutter takes. */
import { strToU8, zipSync } from "fflate";
import { layoutCount } from "snugpack/unstable";
import { inUnit } from "../shared/sizes.ts";
import { enumerated, fileWords } from "../shared/words.ts";
import type { Page } from "../tasks/protocol.ts";
import { writeDxf } from "./dxf.ts";
import { pensFor } from "./pens.ts";
import { type Plot, plotOf } from "./plot.ts";
import { type DrawnPlan, sheetDrawer, timesToCut } from "./sheet.ts";
import { writeSvg } from "./svg.ts";
import { inchesIn } from "./units.ts";

const FORMATS = {
  svg: { write: writeSvg, type: "image/svg+xml" },
  dxf: { write: writeDxf, type: "image/vnd.dxf" },
};

export interface CutOrder extends DrawnPlan {
  format: keyof typeof FORMATS;
  /** A file for each layout, in a .zip. */
  apart: boolean;
  /** The edges of the stock, its defects and the pieces' names. */
  guides: boolean;
}

function unitFor(unit: string): [Plot["unit"], times: number] {
  if (["mm", "cm", "m"].includes(unit)) return ["mm", inUnit(1, unit, "mm")];
  const inches = inchesIn(unit);
  return inches ? ["in", inches] : ["", 1];
}

/** `ending` is all of the file's name that follows the job's. */
export function cutFiles(order: CutOrder, page?: Pick<Page, "progress">) {
  const { job, plan, format } = order;
  const [unit, times] = unitFor(job.unit);
  const [sheetAt, pens] = [sheetDrawer(order, times), pensFor(order.drawings)];
  const layouts = Array.from({ length: layoutCount(plan) }, (_, layout) => layout);
  const textOf = (chosen: number[]) => {
    const plot = plotOf(chosen.map(sheetAt), pens, order.guides);
    return FORMATS[format].write({ title: job.name, unit, ...plot });
  };

  const warnings = [
    unit ? "" : "The job has no unit, so the file states none: choose the scale where you open it.",
    pens.movedMarks
      ? `Some marks had the layer and colour of a cut. They are on the layer ${pens.movedMarks.layer}, in a colour of their own.`
      : "",
    pens.layersInCutColour.length
      ? `The marks on ${enumerated(pens.layersInCutColour)} have the colour of a cut. A program that goes by colour will cut them.`
      : "",
  ].filter(Boolean);

  if (!order.apart || layouts.length === 1) {
    const often = layouts.length === 1 ? fileWords(timesToCut(order, 0)) : "";
    const file = new Blob([textOf(layouts)], { type: FORMATS[format].type });
    return { file, ending: `${often && `-${often}`}.${format}`, warnings };
  }
  const entries = layouts.map((layout) => {
    page?.progress(layout / layouts.length);
    const number = String(layout + 1).padStart(String(layouts.length).length, "0");
    const material = fileWords(plan.tallies[plan.layouts.material[layout] as number]?.material ?? "");
    const name = ["layout", number, material, fileWords(timesToCut(order, layout) || "cut once")];
    return [`${name.filter(Boolean).join("-")}.${format}`, strToU8(textOf([layout]))];
  });
  const bytes = zipSync(Object.fromEntries(entries)) as Uint8Array<ArrayBuffer>;
  return { file: new Blob([bytes], { type: "application/zip" }), ending: `-${format}.zip`, warnings };
}
