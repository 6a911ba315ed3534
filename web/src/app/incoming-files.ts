/** Where files go that are chosen, dropped or pasted. */

import { batchPlace } from "../batch/place.ts";
import { openBatch, openFile } from "../files/files.ts";
import { hasShapes } from "../job/draft.ts";
import { notifyFailure } from "../notices/notices.ts";
import { draft } from "../open-job/open-job.ts";
import { pictureCode } from "../pictures/code.ts";
import { DRAWINGS_FILE, isArchive, isPicture } from "../pictures/kinds.ts";
import { question } from "../reading/reading.ts";
import { importShapes, isCad, isSvg } from "../shapes/importing/code.ts";
import { enqueueOpening } from "../shared/queue.ts";

function openWithPictures(files: File[]): Promise<boolean> {
  question.value?.answer();
  // Pictures may join the job that lies behind a batch, which must then come into sight.
  batchPlace.value = undefined;
  return enqueueOpening(async () => {
    try {
      return await (await pictureCode.load()).openFiles(files);
    } catch (error) {
      notifyFailure("pictures", "The files could not be read", error);
      return false;
    }
  });
}

function openDrawings(files: File[]): void {
  const isDrawing = (file: File) => isCad(file) || isSvg(file);
  batchPlace.value = undefined;
  importShapes(files.filter(isDrawing), { strays: files.filter((file) => !isDrawing(file)) });
}

export function openFiles(files: File[]): void {
  const [first, second] = files;
  // An SVG may be artwork or parts. The company that it comes in, or the job, says which.
  if (files.some(isCad) || (first && files.every(isSvg) && hasShapes(draft.value))) openDrawings(files);
  else if (files.some((file) => isPicture(file) || isArchive(file) || file.name === DRAWINGS_FILE))
    openWithPictures(files);
  else if (second) openBatch(files);
  else if (first) openFile(first);
}
