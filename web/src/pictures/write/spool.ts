/** A browser holds a Blob in memory. So a large file waits on disk, in the site's private file system. */
import type { Bytes, Chunks } from "../bytes.ts";
import { MEGA } from "../picture.ts";

const PART_BYTES = 32 * MEGA;
/** Long enough for the browser to have saved the file, also after asking where to. */
export const SPOOL_LIFE_MILLISECONDS = 30 * 60_000;

const folder = async () =>
  (await navigator.storage.getDirectory()).getDirectoryHandle("snugpack-downloads", { create: true });

/**
 * Only workers have it, and so the page's types lack it. It writes straight to the file, where a stream would send
 * each chunk through the browser's main process while the worker waits.
 */
interface WorkerFileHandle extends FileSystemFileHandle {
  createSyncAccessHandle(): Promise<{
    write(bytes: Bytes, options: { at: number }): number;
    /** In older browsers it gives a promise. */
    close(): unknown;
  }>;
}

async function onDisk(chunks: Bytes[]): Promise<Blob> {
  try {
    const name = `${Date.now()}-${crypto.getRandomValues(new Uint32Array(1))}`;
    const handle = await (await folder()).getFileHandle(name, { create: true });
    const access = await (handle as WorkerFileHandle).createSyncAccessHandle();
    try {
      let at = 0;
      for (const chunk of chunks) {
        if (access.write(chunk, { at }) !== chunk.length) throw new Error("The write fell short.");
        at += chunk.length;
      }
    } finally {
      await access.close();
    }
    return await handle.getFile();
  } catch {
    // There is no such file system, or it is full.
    return new Blob(chunks);
  }
}

export async function spooled(chunks: Chunks, type: string): Promise<Blob> {
  const parts: Blob[] = [];
  let [pending, length] = [[] as Bytes[], 0];
  for await (const chunk of chunks) {
    pending.push(chunk);
    length += chunk.length;
    if (length < PART_BYTES) continue;
    parts.push(await onDisk(pending));
    [pending, length] = [[], 0];
  }
  return new Blob([...parts, ...pending], { type });
}

/** Deletes what earlier downloads left, in this tab or another. */
export async function clearSpool(): Promise<void> {
  try {
    const files = (await folder()) as FileSystemDirectoryHandle & { keys(): AsyncIterable<string> };
    for await (const name of files.keys())
      if (Date.now() - Number.parseInt(name, 10) >= SPOOL_LIFE_MILLISECONDS) await files.removeEntry(name);
  } catch {
    // Then nothing was spooled either.
  }
}
