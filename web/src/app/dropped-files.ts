/** The files of a drop, with those in its folders. */
import { isSystemFile } from "../pictures/kinds.ts";
import { count, inNameOrder } from "../shared/words.ts";

const MOST_IN_FOLDERS = 10_000;

async function gather(folder: FileSystemDirectoryEntry, path: string, files: File[]): Promise<void> {
  const reader = folder.createReader();
  // They come a hundred or so at a time.
  const next = () => new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
  for (let entries = await next(); entries.length > 0; entries = await next()) {
    for (const entry of entries.filter(({ name }) => !isSystemFile(name))) {
      const name = path + entry.name;
      if (entry.isDirectory) await gather(entry as FileSystemDirectoryEntry, `${name}/`, files);
      else {
        const file = await new Promise<File>((resolve, reject) =>
          (entry as FileSystemFileEntry).file(resolve, reject),
        );
        files.push(new File([file], name, { type: file.type }));
      }
      if (files.length > MOST_IN_FOLDERS)
        throw new Error(`It holds more than ${count(MOST_IN_FOLDERS, "file")}.`);
    }
  }
}

/** Files in folders are named by their paths, which for a folder that comes alone begin inside it. */
export async function droppedFiles({ items }: DataTransfer): Promise<File[]> {
  // The items can be read only while the event lasts.
  const dropped = [...items].flatMap((item) => {
    const entry = item.webkitGetAsEntry();
    return (entry?.isDirectory ? (entry as FileSystemDirectoryEntry) : item.getAsFile()) ?? [];
  });
  const [loose, inFolders] = [dropped.filter((item) => item instanceof File), [] as File[]];
  for (const item of dropped)
    if (!(item instanceof File)) await gather(item, dropped.length > 1 ? `${item.name}/` : "", inFolders);
  if (loose.length + inFolders.length === 0) throw new Error("It holds no files.");
  return [...loose, ...inFolders.sort(inNameOrder)];
}
