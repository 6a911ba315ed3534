import { unzipSync } from "fflate";
import { Refusal } from "../../tasks/refusal.ts";
import { type Bytes, bytesOf } from "../bytes.ts";
import { isPicture, PICTURES_FOLDER } from "../kinds.ts";
import { LIMITS, MEGA } from "../picture.ts";

/** Archivers add hidden files of their own, named as the pictures are. */
const isWanted = (name: string) =>
  !/(^|\/)(\._|__MACOSX\/)/.test(name) && (isPicture({ name, type: "" }) || /\.json$/i.test(name));

/**
 * The pictures and the JSON files in a .zip, named by their paths. Each is inflated into a buffer of its declared
 * size, so one that understates its size cannot grow.
 */
export async function unzip(archive: Blob): Promise<File[]> {
  const tooLarge = new Refusal(`A .zip may hold at most ${LIMITS.archiveMegabytes} MB, packed or unpacked.`);
  let room = LIMITS.archiveMegabytes * MEGA;
  if (archive.size > room) throw tooLarge;
  try {
    const entries = unzipSync(await bytesOf(archive), {
      filter: ({ name, size, originalSize }) => {
        if (name.endsWith("/") || !(isWanted(name) || name.startsWith(PICTURES_FOLDER))) return false;
        room -= Math.max(size, originalSize);
        if (room < 0) throw tooLarge;
        return true;
      },
    });
    return Object.entries(entries).map(([name, bytes]) => new File([bytes as Bytes], name));
  } catch (error) {
    throw error === tooLarge ? error : new Refusal("It is damaged, or locked with a password.");
  }
}
