import { Zip, ZipPassThrough } from "fflate";
import { Refusal } from "../../tasks/refusal.ts";
import type { Bytes, Chunks } from "../bytes.ts";

export interface Entry {
  name: string;
  chunks: Chunks;
}

/** The format's own limits, short of its 64-bit extension. */
const MOST = { bytes: 2 ** 32 - 1, entries: 2 ** 16 - 1 };

/** Entries are stored as they are, since pictures are compressed already. */
export async function* zipFile(entries: Entry[]): AsyncGenerator<Bytes> {
  const ready: Bytes[] = [];
  let length = 0;
  const zip = new Zip((error, data) => {
    if (error) throw error;
    length += data.length;
    if (length > MOST.bytes || entries.length > MOST.entries)
      throw new Refusal(`A .zip holds at most 4 GB, in ${MOST.entries} files.`);
    ready.push(data as Bytes);
  });
  for (const { name, chunks } of entries) {
    const entry = new ZipPassThrough(name);
    zip.add(entry);
    for await (const chunk of chunks) {
      entry.push(chunk);
      yield* ready.splice(0);
    }
    entry.push(new Uint8Array(), true);
  }
  zip.end();
  yield* ready;
}
