/** Reads drawings, shows what was understood, and adds the parts once the user agrees. */
import { render } from "preact";
import { draft, type ReadingReport } from "../../open-job/open-job.ts";
import type { DrawingReading } from "../../shape-reading/reading.ts";
import { count } from "../../shared/words.ts";
import { runTask, withProgress } from "../../tasks/index.ts";
import { addShapes } from "../adding.ts";
import { copiesOfPicture } from "../picture-rows.ts";
import { type Drawing, Drawings, piecesIn, shapesIn } from "./drawings.ts";
import { ImportDialog } from "./ImportDialog.tsx";
import { shownSides, unitOfShapes } from "./sizes.ts";

export interface Importing {
  /** Files that came along, and are no drawings. */
  strays?: File[];
  /** The shapes start a job of their own. */
  fresh?: boolean;
  /** The job has the files as pictures. Those that give shapes leave it, and pass their quantities on. */
  arePictures?: boolean;
}

const MOST_FILES = 500;
const MOST_NOTES = 5;

const fewOf = (notes: string[]) =>
  notes.length > MOST_NOTES + 1
    ? [...notes.slice(0, MOST_NOTES), `And ${notes.length - MOST_NOTES} more.`]
    : notes;

async function agreed(read: Drawing[], faults: string[], unit: string): Promise<Drawing[] | undefined> {
  const drawings = new Drawings(read, unit);
  const holder = document.body.appendChild(document.createElement("div"));
  const isTaken = await new Promise<boolean>((answer) =>
    render(<ImportDialog drawings={drawings} faults={fewOf(faults)} answer={answer} />, holder),
  );
  drawings.close();
  render(null, holder);
  holder.remove();
  return isTaken ? drawings.all.value : undefined;
}

/** What was assumed or left out stays in sight after the dialog has gone. */
function reportOf(taken: Drawing[], faults: string[], unit: string): ReadingReport {
  const sizes = taken.flatMap(({ reading }) => (reading.largest ? [reading.largest] : []));
  const largest = sizes.reduce((best, size) => (size[0] * size[1] > best[0] * best[1] ? size : best));
  const pieces = taken.reduce((sum, drawing) => sum + piecesIn(drawing), 0);
  const notes = taken.flatMap(({ file, chosen, reading: { scale, warnings } }) =>
    [...(scale.isStated || chosen.mm ? [] : [scale.reason]), ...warnings].map((note) =>
      taken.length > 1 ? `${file.name}: ${note}` : note,
    ),
  );
  return {
    source: taken.length > 1 ? count(taken.length, "file") : (taken[0]?.file.name ?? ""),
    format: `${count(pieces, "piece")}${pieces > 1 ? ", the largest" : " of"} ${shownSides(largest, unit)}`,
    notes: fewOf([...faults, ...notes]),
  };
}

export async function importDrawings(
  files: File[],
  { strays = [], fresh, arePictures }: Importing = {},
): Promise<boolean> {
  if (files.length > MOST_FILES) throw new Error(`At most ${MOST_FILES} drawings can be opened at once.`);
  const asked = files.map((file) => ({ file }));
  const readings = await withProgress("Reading the drawings", (watch) =>
    runTask("readDrawings", asked, watch),
  );
  if (!readings) return false;

  const [read, faults] = [[] as Drawing[], [] as string[]];
  for (const [i, file] of files.entries()) {
    const reading = readings[i] as DrawingReading | string;
    const copies = arePictures ? copiesOfPicture(draft.value, file.name) : 1;
    if (typeof reading !== "string") read.push({ file, chosen: {}, reading, copies });
    else faults.push(files.length + strays.length > 1 ? `${file.name} is left out. ${reading}` : reading);
  }
  if (read.length === 0) throw new Error(fewOf(faults).join(" "));
  for (const { name } of strays) faults.push(`${name} is left out. It is no drawing: open it by itself.`);

  const unit = unitOfShapes(fresh);
  const taken = await agreed(read, faults, unit);
  if (!taken) return false;
  const ofFiles = taken.map(shapesIn);
  const shapes = await withProgress("Making the outlines", (watch) =>
    runTask("rowsOfShapes", ofFiles, watch),
  );
  if (!shapes) return false;
  const [w, h] =
    taken.find(({ reading }) => reading.frame && reading.choices.frame === "sheet")?.reading.frame ?? [];
  const name = taken.length > 1 ? "" : taken[0]?.file.name.replace(/(?<=.)\.\w+$/, "");
  const giving = taken.filter((drawing) => piecesIn(drawing) > 0).map(({ file }) => file.name);
  await addShapes(shapes, {
    name,
    // A job of their own would leave the other pictures behind.
    fresh: fresh && !(arePictures && giving.length < files.length),
    pictures: arePictures ? giving : [],
    sheet: w && h ? { w, h } : undefined,
    report: reportOf(taken, faults, unit),
  });
  return true;
}
