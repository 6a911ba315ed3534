/** Where files go that are chosen, dropped or pasted. */
import { onDemand } from "../on-demand.ts";
import { isArchive, isPicture } from "../pictures/kinds.ts";
import { batchPlace } from "./batches.ts";
import { notifyFailure } from "./notices.ts";
import { openBatch, openFile } from "./opening.ts";
import { question } from "./reading.ts";
import { openInTurn } from "./turns.ts";

export const pictureCode = onDemand(() => import("../pictures/index.ts"));

function openWithPictures(files: File[]): Promise<boolean> {
  question.value?.answer();
  // Pictures may join the job that lies behind a batch, which must then come into sight.
  batchPlace.value = undefined;
  return openInTurn(async () => {
    try {
      return await (await pictureCode.load()).openFiles(files);
    } catch (error) {
      notifyFailure("pictures", "The files could not be read", error);
      return false;
    }
  });
}

export function openFiles(files: File[]): void {
  const [first, second] = files;
  if (files.some((file) => isPicture(file) || isArchive(file))) openWithPictures(files);
  else if (second) openBatch(files);
  else if (first) openFile(first);
}
