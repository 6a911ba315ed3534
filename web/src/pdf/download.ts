/** The choices for a plan's PDF, and its download. */

import { computed, signal } from "@preact/signals";
import { stepsOf } from "snugpack/unstable";
import { partDrawings } from "../drawing/shown-artwork.ts";
import { planned } from "../drawing/viewing.ts";
import { download } from "../open-job/downloads.ts";
import { notation } from "../open-job/open-job.ts";
import { onDemand } from "../shared/on-demand.ts";
import { isImperial } from "../shared/sizes.ts";
import { MOST_LABELS, type PaperName } from "./request.ts";

export const chosenPaper = signal<PaperName | undefined>(undefined);
export const wantsLabels = signal(false);

export const paper = computed(() => chosenPaper.value ?? (isImperial(notation.value.unit) ? "Letter" : "A4"));
export const mayLabel = computed(() => !planned.value || planned.value.plan.summary.placed <= MOST_LABELS);

const taskCode = onDemand(() => import("../tasks/index.ts"));

export const downloadPdf = () =>
  download(async ({ job, plan }) => {
    const labels = wantsLabels.value && mayLabel.value;
    const steps = job.cuts === "guillotine" ? await stepsOf(job, plan) : [];
    const drawings =
      job.parts.drawing && Array.from(job.parts.quantity, (_, part) => partDrawings.value?.(job, part));
    const request = { job, plan, steps, drawings, notation: notation.value, paper: paper.value, labels };
    const { runTask, withProgress } = await taskCode.load();
    const file = await withProgress("Writing the PDF", (watch) => runTask("planPdf", request, watch));
    return file && { file, ending: ".pdf" };
  });
