/**
 * The pictures that the browser keeps, each under the key `[job's id, name]`. What is under a key is never
 * replaced, because undo and other tabs may still mean it. Later releases must go on reading version 1.
 */
import { createStore, promisifyRequest, type UseStore } from "idb-keyval";

const VERSION = 1;

/** Whatever else a picture has is kept as it is. */
interface Files {
  checksum: string;
  file: Blob;
  preview: Blob;
}

interface Stored {
  version: number;
  name: string;
  checksum: string;
  file: Blob | ArrayBuffer;
  preview: Blob | ArrayBuffer;
}

let store: UseStore | undefined;
const database = () => (store ??= createStore("snugpack-pictures", "pictures"));

/** An array sorts after every string. */
const keysOf = (job: string) => IDBKeyRange.bound([job], [job, []]);

const revived = <Picture>({ name: _, file, preview, ...facts }: Stored) =>
  ({ ...facts, file: new Blob([file]), preview: new Blob([preview]) }) as Picture;

export async function readPictures<Picture extends Files>(job: string): Promise<[string, Picture][]> {
  const all = await database()("readonly", (pictures) =>
    promisifyRequest<Stored[]>(pictures.getAll(keysOf(job))),
  );
  return all
    .filter(({ version }) => version === VERSION)
    .map((stored) => [stored.name, revived<Picture>(stored)]);
}

/** The pictures of any job that have one of these checksums. */
export function findPictures<Picture extends Files>(checksums: ReadonlySet<string>): Promise<Picture[]> {
  return database()("readonly", async (pictures) => {
    const [found, request] = [[] as Picture[], pictures.openCursor()];
    request.onsuccess = () => {
      const stored: Stored | undefined = request.result?.value;
      if (stored?.version === VERSION && checksums.has(stored.checksum)) found.push(revived(stored));
      request.result?.continue();
    };
    await promisifyRequest(pictures.transaction);
    return found;
  });
}

const put = (job: string, stored: Stored) =>
  database()("readwrite", (pictures) => {
    pictures.put(stored, [job, stored.name]);
    return promisifyRequest(pictures.transaction);
  });

/** Writes those that are not there. */
export async function writePictures(job: string, pictures: Iterable<[string, Files]>): Promise<void> {
  const keys = await database()("readonly", (all) => promisifyRequest(all.getAllKeys(keysOf(job))));
  const present = new Set(keys.map((key) => (key as string[])[1]));
  for (const [name, picture] of pictures) {
    if (present.has(name)) continue;
    const stored = { ...picture, version: VERSION, name };
    // Some private modes store no Blob.
    await put(job, stored).catch(async () =>
      put(job, {
        ...stored,
        file: await picture.file.arrayBuffer(),
        preview: await picture.preview.arrayBuffer(),
      }),
    );
  }
}

export async function forgetPictures(job: string): Promise<void> {
  try {
    await database()("readwrite", (pictures) => promisifyRequest(pictures.delete(keysOf(job))));
  } catch {
    // Where storage is blocked, nothing was kept.
  }
}
