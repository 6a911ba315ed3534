import { unzipSync } from "fflate";
import { Refusal } from "../../tasks/refusal.ts";
import { type Bytes, bytesOf } from "../bytes.ts";
import { isArchivedPicture, isJson, isSystemFile } from "../kinds.ts";
import { LIMITS, MEGA } from "../picture.ts";

/** Of the archive's entries, by their paths. */
function wantedAmong(names: string[]): (name: string) => boolean {
  const isContent = (name: string) => !name.endsWith("/") && !isSystemFile(name);
  if (names.some((name) => name.startsWith("xl/workbook."))) return () => false;
  if (!names.filter(isContent).some(isArchivedPicture)) return isContent;
  return (name) => isContent(name) && (isArchivedPicture(name) || isJson(name));
}

/**
 * The files in a .zip, named by their paths: beside pictures only JSON, and of a workbook none. Each is inflated
 * into a buffer of its declared size, so one that understates its size cannot grow.
 */
export async function unzip(archive: Blob): Promise<File[]> {
  const tooLarge = new Refusal(`A .zip may hold at most ${LIMITS.archiveMegabytes} MB, packed or unpacked.`);
  let room = LIMITS.archiveMegabytes * MEGA;
  if (archive.size > room) throw tooLarge;
  try {
    const [bytes, names] = [await bytesOf(archive), [] as string[]];
    unzipSync(bytes, { filter: ({ name }) => !names.push(name) });
    const isWanted = wantedAmong(names);
    const entries = unzipSync(bytes, {
      filter: ({ name, size, originalSize }) => {
        if (!isWanted(name)) return false;
        room -= Math.max(size, originalSize);
        if (room < 0) throw tooLarge;
        return true;
      },
    });
    return Object.entries(entries).map(([name, content]) => new File([content as Bytes], name));
  } catch (error) {
    throw error === tooLarge ? error : new Refusal("It is damaged, or locked with a password.");
  }
}
