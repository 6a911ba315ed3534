/** The pictures of the job on screen. Its draft holds only their names. */

import { computed, effect, signal } from "@preact/signals";
import { type Draft, textsOf } from "../job/draft.ts";
import { dismiss, notify } from "../notices/notices.ts";
import { draft, jobId } from "../open-job/open-job.ts";
import { forgottenIds } from "../storage/jobs.ts";
import { findPictures, forgetPictures, readPictures, writePictures } from "../storage/pictures.ts";
import { examplePictures } from "./example.ts";
import { isExampleArtwork } from "./kinds.ts";
import type { Named, Picture } from "./picture.ts";

type Pictures = ReadonlyMap<string, Picture>;

/** By job, for as long as the page is open, so that nothing depends on storage. */
const ofJobs = signal<ReadonlyMap<string, Pictures>>(new Map());
const examples = signal<Pictures | undefined>(undefined);
/** The job whose stored pictures have been read. */
const readFor = signal("");

const column = computed(() => draft.value.cells.picture);
export const hasPictures = computed(() => column.value.text !== "");
const ownPictures = computed<Pictures>(() => ofJobs.value.get(jobId.value) ?? new Map());

/** The names in the table, each once. */
export const namesInUse = computed(() =>
  column.value.text ? [...new Set(textsOf(column.value))].filter(Boolean) : [],
);
const wantsExamples = computed(() => namesInUse.value.some(isExampleArtwork));

/** Also those whose rows have been removed. */
export const pictures = computed<Pictures>(() => new Map([...(examples.value ?? []), ...ownPictures.value]));

export const picturesInUse = computed(() =>
  namesInUse.value.flatMap((name): Named[] => {
    const picture = pictures.value.get(name);
    return picture ? [[name, picture]] : [];
  }),
);

/** Of the pictures that the job's link was made with. */
export const awaitedChecksums = computed(() => draft.value.checksums);

/** Empty until it is known. */
export const missingNames = computed(() => {
  const isKnown = readFor.value === jobId.value && (examples.value || !wantsExamples.value);
  return isKnown ? namesInUse.value.filter((name) => !pictures.value.has(name)) : [];
});

/** A name that a job already has keeps its picture. */
export function addPictures(added: Iterable<[string, Picture]>, job = jobId.peek()): void {
  const all = new Map([...added, ...(ofJobs.peek().get(job) ?? [])]);
  ofJobs.value = new Map(ofJobs.peek()).set(job, all);
}

async function readExamples(): Promise<void> {
  examples.value = new Map(await examplePictures().catch(() => []));
}

let readingExamples: Promise<void> | undefined;

/** The pictures that a link names, out of the other jobs that this browser holds. */
async function borrowed(job: string, checksums: Draft["checksums"]): Promise<Named[]> {
  const lacking = [...(checksums ?? [])].filter(([name]) => !ofJobs.peek().get(job)?.has(name));
  if (lacking.length === 0) return [];
  const stored = await findPictures<Picture>(new Set(lacking.map(([, checksum]) => checksum))).catch(
    () => [],
  );
  const held = [...stored, ...[...ofJobs.peek().values()].flatMap((all) => [...all.values()])];
  const byChecksum = new Map(held.map((picture) => [picture.checksum, picture]));
  return lacking.flatMap(([name, checksum]): Named[] => {
    const picture = byChecksum.get(checksum);
    return picture ? [[name, picture]] : [];
  });
}

/** Resolves when all is there that can be, with what other tabs have added. */
export async function readLibrary(): Promise<void> {
  const [job, checksums] = [jobId.peek(), awaitedChecksums.peek()];
  if (wantsExamples.peek()) readingExamples ??= readExamples();
  // Where storage is blocked, the job's own notice says so.
  addPictures(await readPictures<Picture>(job).catch(() => []), job);
  addPictures(await borrowed(job, checksums), job);
  if (job === jobId.peek()) readFor.value = job;
  if (wantsExamples.peek()) await readingExamples;
}

let writing = Promise.resolve();
const due = new Set<string>();
const failedFor = new WeakSet<Pictures>();

function keep(job: string): void {
  if (due.has(job)) return;
  due.add(job);
  writing = writing.then(async () => {
    due.delete(job);
    const all = ofJobs.peek().get(job);
    if (!all || failedFor.has(all)) return;
    await writePictures(job, all).catch(() => {
      failedFor.add(all);
      const text =
        "This browser’s storage is full or blocked. To keep them, download the job with its pictures.";
      notify({ topic: "storage", tone: "warning", title: "The pictures will not survive a reload", text });
    });
  });
}

/** Resolves when the pictures added so far have been stored, or have failed to be. */
export const picturesKept = () => writing;

export function followLibrary(): void {
  jobId.subscribe(() => dismiss("new-version", "names"));
  forgottenIds.subscribe((ids) => {
    for (const id of ids) forgetPictures(id);
  });
  effect(() => {
    if (jobId.value && namesInUse.value.length > 0) readLibrary();
  });
  // At every edit, since that brings back a job which another tab has deleted.
  effect(() => {
    if (draft.value && ownPictures.value.size > 0) keep(jobId.value);
  });
}
