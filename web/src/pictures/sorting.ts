/** Tells apart the files that come together, loose or in archives. */
import { messageOf } from "../notices/notices.ts";
import { runTask, type Watch } from "../tasks/run.ts";
import { type Settings, settingsIn } from "./bundle.ts";
import {
  type Fault,
  faultOfStray,
  isArchive,
  isArchivedPicture,
  isDocument,
  isJson,
  isPicture,
  isSystemFile,
  mayBeJob,
  PICTURES_FOLDER,
} from "./kinds.ts";
import { MEGA } from "./picture.ts";

export interface Sorted extends Settings {
  pictures: File[];
  job?: File;
  /** Several files with no picture among them. */
  batch?: File[];
  faults: Fault[];
  /** From archives that did not have them in UTF-8. */
  doubtfulNames: string[];
}

/** A list, or a workbook's sheets. Without its zeros, the ASCII in UTF-16 reads as it does in any other encoding. */
async function sampleOf(file: File, watch: Watch): Promise<string> {
  const text = await file.slice(0, MEGA).text();
  if (!text.startsWith("PK\x03\x04")) return text.replaceAll("\0", "");
  return (await runTask("readWorkbook", file, watch)).map((sheet) => sheet.text).join();
}

/** Artwork comes with all sorts of lists and JSON. Its job is one of ours, or a list that names pictures. */
async function jobAmong(lists: File[], watch: Watch): Promise<File | undefined> {
  const likely = lists.filter(({ name }) => mayBeJob(name));
  for (const file of likely.sort((a, b) => Number(isJson(b.name)) - Number(isJson(a.name)))) {
    const sign = isJson(file.name) ? /"parts"|"snugpack-/ : /\.(png|jpe?g|webp|svg)\b/i;
    if (sign.test(await sampleOf(file, watch).catch(() => ""))) return file;
  }
  return undefined;
}

/** Pictures keep their paths, but for the folder of our own archive. */
async function unpack(
  archive: File,
  { pictures, faults, doubtfulNames }: Sorted,
  others: File[],
  watch: Watch,
) {
  const contents = await runTask("unzip", archive, watch);
  if (!contents) return void others.push(archive);
  if (contents.files.length + contents.faults.length === 0) faults.push([archive.name, "It is empty."]);
  for (const fault of contents.faults) faults.push(fault);
  for (const name of contents.doubtfulNames) doubtfulNames.push(name);
  for (const file of contents.files) {
    if (!isArchivedPicture(file.name)) others.push(file);
    else if (!file.name.startsWith(PICTURES_FOLDER)) pictures.push(file);
    else pictures.push(new File([file], file.name.slice(PICTURES_FOLDER.length)));
  }
}

export async function sortFiles(files: File[], watch: Watch): Promise<Sorted> {
  const sorted: Sorted = { pictures: [], faults: [], doubtfulNames: [] };
  const others: File[] = [];
  for (const file of files.filter(({ name }) => !isSystemFile(name))) {
    if (isDocument(file.name)) sorted.faults.push(faultOfStray(file.name));
    else if (isPicture(file)) sorted.pictures.push(file);
    else if (!isArchive(file)) others.push(file);
    else
      await unpack(file, sorted, others, watch).catch((error) => {
        watch.signal?.throwIfAborted();
        sorted.faults.push([file.name, messageOf(error)]);
      });
  }

  const lists: File[] = [];
  for (const file of others) {
    const settings = await settingsIn(file).catch((error) => {
      sorted.faults.push([file.name, messageOf(error)]);
      return {};
    });
    if (settings) Object.assign(sorted, settings);
    else lists.push(file);
  }
  if (sorted.pictures.length === 0)
    return { ...sorted, ...(lists.length > 1 ? { batch: lists } : { job: lists[0] }) };
  sorted.job = await jobAmong(lists, watch);
  const reason = sorted.job
    ? "Only one job opens with pictures."
    : "It is not the job of these pictures. If it is a list of parts, open it by itself.";
  for (const { name } of lists.filter((file) => file !== sorted.job))
    sorted.faults.push(mayBeJob(name) ? [name, reason] : faultOfStray(name));
  return sorted;
}
