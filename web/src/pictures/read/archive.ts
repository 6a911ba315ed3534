import {
  BlobReader,
  configure,
  type Entry,
  type FileEntry,
  Uint8ArrayWriter,
  ZipReader,
} from "@zip.js/zip.js/lib/zip-core-custom.js";
import { damaged, Refusal } from "../../tasks/refusal.ts";
import { type Bytes, joined, textOf } from "../bytes.ts";
import { type Fault, faultOfStray, isArchivedPicture, isDocument, isSystemFile, mayBeJob } from "../kinds.ts";
import { LIMITS, MEGA } from "../picture.ts";

configure({ useWebWorkers: false });

/** The code pages in which Windows writes names, by what jschardet and what `TextDecoder` call them. */
const CODE_PAGES = new Map([
  ["IBM866", "ibm866"],
  ["CP932", "shift_jis"],
  ["GB18030", "gb18030"],
  ["Big5", "big5"],
  ["CP949", "euc-kr"],
]);

/** The library reads a name that is not UTF-8 in the format's own code page, 437. Windows writes that of its user. */
async function namesOf(entries: Entry[]): Promise<string[]> {
  const isInDoubt = (entry: Entry) => !entry.filenameUTF8 && !entry.extraFieldUnicodePath?.valid;
  const sample = joined(entries.filter(isInDoubt).map(({ rawFilename }) => rawFilename));
  let decoder: TextDecoder | undefined;
  if (sample.some((byte) => byte > 0x7f)) {
    const { detect } = await import("jschardet");
    const found = detect(sample, { detectEncodings: ["cp437", ...CODE_PAGES.keys()] }).encoding ?? "";
    // It takes the accent of "café" for a Cyrillic letter, but those come in whole words.
    const isAccent = found === "IBM866" && !/[^ -~]{3}/.test(textOf(sample));
    if (CODE_PAGES.has(found) && !isAccent) decoder = new TextDecoder(CODE_PAGES.get(found));
  }
  return entries.map((entry) =>
    (decoder && isInDoubt(entry) ? decoder.decode(entry.rawFilename) : entry.filename).replaceAll("\\", "/"),
  );
}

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
  const entries = all.filter((entry) => !entry.directory);
  return (await namesOf(entries)).map((name, index) => [name, entries[index] as FileEntry]);
}

/** The files in a .zip, named by their paths, and why each of the others was left. Nothing for a workbook. */
export async function unzip(archive: Blob): Promise<{ files: File[]; faults: Fault[] } | undefined> {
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
  return { files, faults };
}
