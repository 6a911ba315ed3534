/** Files of the plan on screen. */
import { exportJob, exportPlan, type JobColumns, type PlanFormat } from "snugpack/unstable";
import { announcement, dismiss, notify, notifyFailure } from "../notices/notices.ts";
import { fileWords } from "../shared/words.ts";
import { currentResult, type Result } from "./open-job.ts";

/** The browser reads the blob after the click has returned. */
const BLOB_LIFE_MILLISECONDS = 60_000;

export function saveFile(file: Blob, name: string): void {
  const anchor = document.createElement("a");
  anchor.href = URL.createObjectURL(file);
  anchor.download = name;
  anchor.click();
  setTimeout(() => URL.revokeObjectURL(anchor.href), BLOB_LIFE_MILLISECONDS);
}

export const fileStem = ({ name }: Pick<JobColumns, "name">) => fileWords(name) || "layout";

export interface Download {
  file: Blob;
  /** All of its name that follows the job's, such as "-print.png". */
  ending: string;
  /** Where the file is not all that its owner may take it for. */
  warnings?: string[];
}

/** Saves what `make` gives. It gives nothing if the user cancelled. */
export async function download(make: (of: Result) => Promise<Download | undefined>): Promise<void> {
  const shown = currentResult.value;
  if (!shown) return;
  dismiss("download");
  try {
    const made = await make(shown);
    if (!made) return;
    const [name, text] = [fileStem(shown.job) + made.ending, made.warnings?.join(" ")];
    saveFile(made.file, name);
    announcement.value = `Downloaded ${name}.`;
    if (text) notify({ topic: "download", tone: "warning", title: `Check ${name}`, text });
  } catch (error) {
    notifyFailure("download", "The file could not be made", error);
  }
}

const FILE_TYPES: Record<PlanFormat | "job", [ending: string, type: string]> = {
  svg: ["svg", "image/svg+xml"],
  dxf: ["dxf", "image/vnd.dxf"],
  csv: ["csv", "text/csv"],
  cuts: ["cuts.csv", "text/csv"],
  json: ["json", "application/json"],
  plan: ["plan.json", "application/json"],
  layout: ["snugpack.json", "application/json"],
  job: ["job.json", "application/json"],
};

export function downloadAs(format: PlanFormat | "job"): Promise<void> {
  const [ending, type] = FILE_TYPES[format];
  return download(async ({ job, plan }) => {
    const bytes = await (format === "job" ? exportJob(job) : exportPlan(job, plan, format));
    return { file: new Blob([bytes], { type }), ending: `.${ending}` };
  });
}
