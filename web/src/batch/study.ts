/** The researcher's table of a batch: the user's own results beside it, and its files. */
import { Zip, ZipDeflate } from "fflate";
import { exportStudy, layoutFileNames, readReferences, type StudyFormat } from "snugpack/unstable";
import { announcement, dismiss, notifyFailure } from "../notices/notices.ts";
import { fileStem, saveFile } from "../open-job/downloads.ts";
import { loadLayout, saveComparison } from "../storage/batches.ts";
import type { Session } from "./session.ts";

/** The format counts its files in 16 bits. */
const MOST_ZIPPED_FILES = 65_534;

/** With no file, the comparison ends. A file that cannot be read leaves the one before it. */
export async function compareWith(session: Session, file?: File): Promise<void> {
  dismiss("opening");
  try {
    const comparison = file ? { name: file.name, references: await readReferences(file) } : null;
    await saveComparison(session.contents, comparison);
    await session.refresh();
    session.showsEachRun.value = false;
    announcement.value = file ? `Comparing with ${file.name}.` : "The comparison was removed.";
  } catch (error) {
    notifyFailure("opening", `Could not compare with ${file?.name}`, error);
  }
}

async function save(session: Session, ending: string, make: () => Promise<Blob>): Promise<void> {
  dismiss("download");
  try {
    const name = `${fileStem(session.contents.summary)}.${ending}`;
    saveFile(await make(), name);
    announcement.value = `Downloaded ${name}.`;
  } catch (error) {
    notifyFailure("download", "The file could not be made", error);
  }
}

export const downloadCsv = (session: Session) =>
  save(session, "results.csv", async () => {
    const { csv } = await session.resultsOf(session.rows.value);
    return new Blob([csv], { type: "text/csv" });
  });

const TABLE_FILES: Record<StudyFormat, [ending: string, type: string]> = {
  csv: ["table.csv", "text/csv"],
  markdown: ["table.md", "text/markdown"],
  latex: ["table.tex", "application/x-tex"],
};

export function downloadTable(session: Session, format: StudyFormat): Promise<void> {
  const [ending, type] = TABLE_FILES[format];
  return save(
    session,
    ending,
    async () => new Blob([await exportStudy(session.studied(), format)], { type }),
  );
}

export const downloadLayouts = (session: Session) =>
  save(session, "layouts.zip", async () => {
    const solved = session.rows.value.filter(({ key }) => session.runs.value.has(key));
    if (solved.length === 0) throw new Error("No run is solved yet.");
    if (solved.length > MOST_ZIPPED_FILES)
      throw new Error(`A .zip holds at most ${MOST_ZIPPED_FILES} layouts.`);
    const names = await layoutFileNames(session.batchRows(solved).rows);
    const chunks: BlobPart[] = [];
    const zip = new Zip((error, chunk) => {
      if (error) throw error;
      chunks.push(chunk as Uint8Array<ArrayBuffer>);
    });
    // One at a time, so that only what is packed stays in memory.
    for (const [index, { key }] of solved.entries()) {
      const layout = await loadLayout(session.id, key);
      if (!layout) throw new Error(`${names[index]} is no longer in this browser.`);
      const file = new ZipDeflate(names[index] as string);
      zip.add(file);
      file.push(layout, true);
    }
    zip.end();
    return new Blob(chunks, { type: "application/zip" });
  });
