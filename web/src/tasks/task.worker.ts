/**
 * Each task fetches only its own code, and those that use one library share it. Nothing may import from this
 * module: WebKit would run it a second time.
 */

import type { FromWorker, Page, Painted, SvgRequest, ToWorker } from "./protocol.ts";
import { Refusal } from "./refusal.ts";

const pictures = () => import("../pictures/tasks.ts");
const drawings = () => import("../shape-reading/tasks.ts");

const TASKS = {
  readDrawings: async () => (await drawings()).readDrawings,
  rowsOfShapes: async () => (await drawings()).rowsOfShapes,
  readWorkbook: async () => (await import("../spreadsheet/read-workbook.ts")).readWorkbook,
  planPdf: async () => (await import("../pdf/plan-pdf.ts")).planPdf,
  cutFiles: async () => (await import("../shape-writing/cut-files.ts")).cutFiles,
  trueSizePdf: async () => (await import("../shapes/exporting/true-size-pdf.ts")).trueSizePdf,
  printPdf: async () => (await import("../pictures/write/print-pdf.ts")).printPdf,
  printPng: async () => (await pictures()).printPng,
  contoursSvg: async () => (await pictures()).contoursSvg,
  outlineAll: async () => (await import("../pictures/outlines/task.ts")).outlineAll,
  atlas: async () => (await pictures()).atlas,
  inspectAll: async () => (await pictures()).inspectAll,
  zip: async () => (await pictures()).zip,
  unzip: async () => (await import("../pictures/read/archive.ts")).unzip,
};

export type Tasks = typeof TASKS;

const send = (message: FromWorker) => postMessage(message);

/** A task waits for each drawing before it asks for the next. */
async function paintSvg(paint: SvgRequest): Promise<ImageData> {
  send({ paint });
  const { data } = await new Promise<MessageEvent<Painted>>((resolve) =>
    addEventListener("message", resolve, { once: true }),
  );
  if (typeof data.painted === "string") throw new Refusal(data.painted);
  return data.painted;
}

const page: Page = { paintSvg, progress: (progress) => send({ progress }) };

self.onmessage = async ({ data }: MessageEvent<ToWorker>) => {
  if ("painted" in data) return;
  try {
    const task = await TASKS[data.task as keyof Tasks]().catch(() => {
      throw new Error("The code for this could not be fetched. It needs a connection the first time.");
    });
    send({ output: await task(data.input as never, page) });
  } catch (error) {
    send({ error: error instanceof Error ? error.message : String(error) });
  }
};
