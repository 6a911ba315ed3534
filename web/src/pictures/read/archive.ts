import {
  BlobReader,
  configure,
  type FileEntry,
  Uint8ArrayWriter,
  ZipReader,
} from "@zip.js/zip.js/lib/zip-core-custom.js";
import { damaged, Refusal } from "../../tasks/refusal.ts";
import type { Bytes } from "../bytes.ts";
import { type Fault, faultOfStray, isArchivedPicture, isDocument, isSystemFile, mayBeJob } from "../kinds.ts";
import { LIMITS, MEGA } from "../picture.ts";

configure({ useWebWorkers: false });

/** The library reads a name as UTF-8 where it is that, and else in the format's own code page, 437. */
const isInCodePage = ({ filenameUTF8, rawFilename }: FileEntry) =>
  !filenameUTF8 && rawFilename.some((byte) => byte > 0x7f);

async function entriesOf(archive: Blob): Promise<[name: string, entry: FileEntry][]> {
  // Names are only labels here, so none is unsafe. And fflate, which writes ours, sets a flag in one of two headers.
  const reader = new ZipReader(new BlobReader(archive), {
    checkCrc32: true,
    strictness: "tolerant",
    filenameValidation: "tolerant",
  });
  const all = await reader.getEntries().catch(() => {
    throw damaged();
  });
  return all
    .filter((entry) => !entry.directory)
    .map((entry) => [entry.filename.replaceAll("\\", "/"), entry]);
}

interface Contents {
  files: File[];
  faults: Fault[];
  /** Those of the files that were not in UTF-8. */
  doubtfulNames: string[];
}

/** The files in a .zip, named by their paths, and why each of the others was left. Nothing for a workbook. */
export async function unzip(archive: Blob): Promise<Contents | undefined> {
  const tooLarge = new Refusal(`A .zip may hold at most ${LIMITS.archiveMegabytes} MB, packed or unpacked.`);
  if (archive.size > LIMITS.archiveMegabytes * MEGA) throw tooLarge;
  const entries = (await entriesOf(archive)).filter(([name]) => !isSystemFile(name));
  if (entries.some(([name]) => name.startsWith("xl/workbook."))) return undefined;

  const hasPictures = entries.some(([name]) => isArchivedPicture(name));
  const isWanted = (name: string) =>
    !isDocument(name) && (!hasPictures || isArchivedPicture(name) || mayBeJob(name));
  const wanted = entries.filter(([name]) => isWanted(name));
  // The library stops at an entry that is larger than it declares.
  const bytes = wanted.reduce((sum, [, entry]) => sum + entry.uncompressedSize, 0);
  if (bytes > LIMITS.archiveMegabytes * MEGA) throw tooLarge;

  const faults = entries.filter(([name]) => !isWanted(name)).map(([name]) => faultOfStray(name));
  const files: File[] = [];
  for (const [name, entry] of wanted) {
    try {
      files.push(new File([(await entry.getData(new Uint8ArrayWriter())) as Bytes], name));
    } catch {
      faults.push([name, entry.encrypted ? "It is locked with a password." : damaged().message]);
    }
  }
  const doubtfulNames = wanted.filter(([, entry]) => isInCodePage(entry)).map(([name]) => name);
  return { files, faults, doubtfulNames };
}
