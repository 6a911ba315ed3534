/** Makes a batch of files. */
import type { SnugpackError } from "snugpack/unstable";
import { readContent } from "../reading/content.ts";
import { count, inNameOrder } from "../shared/words.ts";
import type { BatchFile, Instance } from "../storage/batch-records.ts";
import type { Contents } from "../storage/batches.ts";
import { newKey } from "../storage/versions.ts";
import { type Status, statusOf } from "./session.ts";

/** The engine's limit for any file, which spares loading a larger one. */
const MAX_FILE_MB = 256;

async function taken(file: File): Promise<BatchFile> {
  const refused = (refusal: string) => ({ name: file.name, bytes: new ArrayBuffer(0), refusal });
  if (file.size > MAX_FILE_MB * 2 ** 20)
    return refused(`The file is larger than the limit of ${MAX_FILE_MB} MB.`);
  return file.arrayBuffer().then(
    (bytes) => ({ name: file.name, bytes }),
    () => refused("It is a folder, or a file that the browser may not read."),
  );
}

async function instancesIn(
  { name, bytes, refusal }: BatchFile,
  file: number,
): Promise<[Instance, Status?][]> {
  if (refusal) return [[{ name, file }]];
  const reading = readContent(new Blob([bytes]), {});
  const status = await statusOf(reading);
  if (status.question !== "instance") return [[{ name, file }, status]];
  const names = await reading.then(
    () => [],
    (error: SnugpackError) => error.choices,
  );
  return names.map((own, index) => [{ name: `${name}: ${own || index + 1}`, file, number: index + 1 }]);
}

/** Files from different folders may share a name. */
function withDistinctNames(files: BatchFile[]): BatchFile[] {
  const seen = new Map<string, number>();
  return files.map((file) => {
    const times = (seen.get(file.name) ?? 0) + 1;
    seen.set(file.name, times);
    return times === 1 ? file : { ...file, name: `${file.name} (${times})` };
  });
}

/** The batch, and how those of its instances read that are a whole file. */
export async function batchOf(chosen: File[]): Promise<[Contents, (Status | undefined)[]]> {
  const sorted = [...chosen].sort(inNameOrder);
  const files = withDistinctNames(await Promise.all(sorted.map(taken)));
  const found: [Instance, Status?][] = [];
  for (const [index, file] of files.entries()) found.push(...(await instancesIn(file, index)));
  const others = files.length > 1 ? ` and ${count(files.length - 1, "more file")}` : "";
  const summary = {
    id: newKey(),
    name: `${files[0]?.name}${others}`,
    instances: found.length,
    createdAt: Date.now(),
  };
  return [
    { summary, files, instances: found.map(([instance]) => instance) },
    found.map(([, status]) => status),
  ];
}
