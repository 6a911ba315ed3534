/** Tells apart the files that come together, loose or in archives. */
import { messageOf } from "../notices/notices.ts";
import { runTask, type Watch } from "../tasks/run.ts";
import { trimSetting } from "./bundle.ts";
import { isArchive, isArchivedPicture, isJson, isPicture, isSystemFile, PICTURES_FOLDER } from "./kinds.ts";
import { MEGA } from "./picture.ts";

export type Fault = [name: string, reason: string];

export interface Sorted {
  pictures: File[];
  job?: File;
  /** Several files with no picture among them. */
  batch?: File[];
  keepBorders?: boolean;
  faults: Fault[];
}

/** Archives of artwork often hold other JSON. */
const isJob = async (file: File) => /"parts"|"snugpack-/.test(await file.slice(0, MEGA).text());

/** Pictures keep their paths, but for the folder of our own archive. */
async function contentsOf(archive: File, watch: Watch): Promise<Record<"pictures" | "others", File[]>> {
  const entries = await runTask("unzip", archive, watch);
  // With nothing of ours in it, it may be a workbook under another name.
  if (entries.length === 0) return { pictures: [], others: [archive] };
  const pictures: File[] = [];
  const others: File[] = [];
  const hasPictures = entries.some(({ name }) => isArchivedPicture(name));
  for (const file of entries) {
    if (!isArchivedPicture(file.name)) {
      if (!hasPictures || (await isJob(file))) others.push(file);
    } else if (file.name.startsWith(PICTURES_FOLDER))
      pictures.push(new File([file], file.name.slice(PICTURES_FOLDER.length)));
    else pictures.push(file);
  }
  return { pictures, others };
}

export async function sortFiles(files: File[], watch: Watch): Promise<Sorted> {
  const sorted: Sorted = { pictures: [], faults: [] };
  const others: File[] = [];
  for (const file of files) {
    if (isPicture(file)) sorted.pictures.push(file);
    else if (isArchive(file)) {
      try {
        const contents = await contentsOf(file, watch);
        sorted.pictures = sorted.pictures.concat(contents.pictures);
        others.push(...contents.others);
      } catch (error) {
        watch.signal?.throwIfAborted();
        sorted.faults.push([file.name, messageOf(error)]);
      }
    } else if (!isSystemFile(file.name)) others.push(file);
  }

  const lists: File[] = [];
  for (const file of others) {
    const trim = await trimSetting(file);
    if (trim === undefined) lists.push(file);
    else sorted.keepBorders = !trim;
  }
  if (sorted.pictures.length === 0)
    return { ...sorted, ...(lists.length > 1 ? { batch: lists } : { job: lists[0] }) };
  // A text file among artwork is a note on it, and no job.
  sorted.job =
    lists.find(({ name }) => isJson(name)) ?? lists.find(({ name }) => /\.(csv|tsv|xlsx|zip)$/i.test(name));
  const reason = sorted.job
    ? "Only one job opens with pictures."
    : "It is not a PNG, JPEG, WebP or SVG picture.";
  for (const file of lists) if (file !== sorted.job) sorted.faults.push([file.name, reason]);
  return sorted;
}
