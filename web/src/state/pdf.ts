/** The choices for a plan's PDF, and its download. */

import { computed, signal } from "@preact/signals";
import { onDemand } from "../on-demand.ts";
import { MOST_LABELS, type PaperName } from "../pdf/request.ts";
import { placedCount } from "../plan/totals.ts";
import { isImperial } from "../sizes.ts";
import { download } from "./downloads.ts";
import { planned } from "./viewing.ts";
import { notation } from "./workspace.ts";

export const chosenPaper = signal<PaperName | undefined>(undefined);
export const wantsLabels = signal(false);

export const paper = computed(() => chosenPaper.value ?? (isImperial(notation.value.unit) ? "Letter" : "A4"));
export const mayLabel = computed(() => !planned.value || placedCount(planned.value.plan) <= MOST_LABELS);

const taskCode = onDemand(() => import("../tasks/index.ts"));

export const downloadPdf = () =>
  download(async ({ job, plan }) => {
    const labels = wantsLabels.value && mayLabel.value;
    const request = { job, plan, notation: notation.value, paper: paper.value, labels };
    const { runTask, withProgress } = await taskCode.load();
    const file = await withProgress("Writing the PDF", (watch) => runTask("planPdf", request, watch));
    return file && { file, ending: ".pdf" };
  });
