/** The files that are made of a plan and its pictures. */

import { exportPlan, type JobColumns, type LayoutColumns, type PlanColumns } from "snugpack/unstable";
import { textsOf } from "../job/draft.ts";
import { isCutRoll } from "../job/stock.ts";
import { type Download, fileStem } from "../open-job/downloads.ts";
import { draft, type Result } from "../open-job/open-job.ts";
import { layoutsOf } from "../plan/planned.ts";
import { shortestReach, unplacedCount } from "../plan/totals.ts";
import { count, enumerated } from "../shared/words.ts";
import { withProgress } from "../tasks/Progress.tsx";
import { runTask, type Watch } from "../tasks/run.ts";
import { bundleFiles } from "./bundle.ts";
import { missingNames, namesInUse, pictures, readLibrary } from "./library.ts";
import { DEFAULT_DPI, type Picture } from "./picture.ts";
import { pictureOfPart } from "./previews.ts";
import { choices, DPI_RANGE, isSoundDpi } from "./print-choices.ts";
import { inchesIn } from "./units.ts";
import { type Made, MOST_PDF_INCHES, type PrintChoices, type PrintOrder } from "./write/order.ts";
import { clearSpool, SPOOL_LIFE_MILLISECONDS } from "./write/spool.ts";

/** Of a roll's lengths, the one that is least filled comes last and ends with its pieces. */
function printedLayouts(job: JobColumns, plan: PlanColumns): LayoutColumns[] {
  const layouts = layoutsOf(plan);
  if (!isCutRoll(job)) return layouts;
  const reachOf = ({ placements: { y, h } }: LayoutColumns) =>
    y.reduce((reach, bottom, piece) => Math.max(reach, bottom + (h[piece] as number)), 0);
  const last = layouts.reduce((least, layout) => (reachOf(layout) <= reachOf(least) ? layout : least));
  const others = layouts.map((layout) => (layout === last ? { ...last, repeat: last.repeat - 1 } : layout));
  return [...others.filter(({ repeat }) => repeat > 0), { ...last, repeat: 1, h: shortestReach(job, plan) }];
}

function orderOf({ job, plan }: Result, chosen: PrintChoices, suffix = ""): PrintOrder {
  if (missingNames.value.length > 0)
    throw new Error(`Its pictures are not all here. Drop ${enumerated(missingNames.value)} onto the page.`);
  if (!isSoundDpi(chosen.dpi)) throw new Error(`Choose from ${DPI_RANGE.min} to ${DPI_RANGE.max} dpi.`);
  const inches = inchesIn(job.unit, chosen.dpi);
  if (!inches) throw new Error("The job has no unit, and so no printed size. Choose one, such as mm or in.");
  return {
    ...chosen,
    stem: fileStem(job) + suffix,
    unit: job.unit,
    inches,
    spacing: Number(job.spacing),
    layouts: printedLayouts(job, plan),
    uses: Array.from(job.parts.quantity, (_, part) => pictureOfPart(job, part, draft.value.keepBorders)),
  };
}

function warningsOn({ plan }: Result, { uses, layouts, inches }: PrintOrder, made: Made): string[] {
  const blank = uses.filter((use) => !use).length;
  const unplaced = unplacedCount(plan);
  const profiled = [
    ...new Set(uses.flatMap((use) => (use?.picture.colours === "profile" ? [use.name] : []))),
  ];
  const isLong =
    made.ending === "pdf" && layouts.some(({ w, h }) => Math.max(w, h) * inches > MOST_PDF_INCHES + 1e-6);
  return [
    unplaced > 0 && `It lacks the ${count(unplaced, "piece")} for which the stock ran out.`,
    blank > 0 && `It is blank where ${count(blank, "part")} without a picture would be.`,
    made.dropsProfiles &&
      profiled.length > 0 &&
      `A PNG has one colour profile for all, so that of ${enumerated(profiled)} is lost and colours may shift. The PDF keeps each.`,
    isLong &&
      `A page longer than ${MOST_PDF_INCHES} in needs a larger unit, which some programs ignore. If yours shows it too small, set a greatest length under More options.`,
  ].filter((warning) => warning !== false && warning !== undefined);
}

/** Writes a file once all pictures are there that can be. */
function writing(title: string, write: (watch: Watch) => Promise<Download>): Promise<Download | undefined> {
  return withProgress(`Writing the ${title}`, async (watch) => {
    await readLibrary();
    return write(watch);
  }).finally(() => setTimeout(clearSpool, SPOOL_LIFE_MILLISECONDS));
}

export const printFile = (shown: Result, format: "PDF" | "PNG") =>
  writing(format, async (watch) => {
    const suffix = choices.value.mirror ? "-print-mirrored" : "-print";
    const order = orderOf(shown, choices.value, suffix);
    const made = await runTask(format === "PDF" ? "printPdf" : "printPng", order, watch);
    return { file: made.file, ending: `${suffix}.${made.ending}`, warnings: warningsOn(shown, order, made) };
  });

export const atlasFile = (shown: Result, format: "PNG" | "JSON") =>
  writing("atlas", async (watch) => {
    const order = orderOf(shown, { dpi: DEFAULT_DPI, mirror: false, outlines: false });
    const labels = textsOf(shown.job.parts.label);
    const made = await (format === "PNG"
      ? runTask("printPng", order, watch)
      : runTask("atlas", { order, labels }, watch));
    return { file: made.file, ending: `.${made.ending}`, warnings: warningsOn(shown, order, made) };
  });

export const bundleFile = ({ job, plan }: Result) =>
  writing(".zip", async (watch) => {
    const present = namesInUse.value.flatMap((name): [string, Picture][] => {
      const picture = pictures.value.get(name);
      return picture ? [[name, picture]] : [];
    });
    const jobFile = new Blob([await exportPlan(job, plan, "layout")]);
    const files = bundleFiles(fileStem(job), jobFile, present, !draft.value.keepBorders);
    const missing = missingNames.value;
    const warnings = missing.length > 0 ? [`It lacks ${enumerated(missing)}.`] : [];
    return { file: await runTask("zip", files, watch), ending: ".snugpack.zip", warnings };
  });
