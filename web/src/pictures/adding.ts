/** Where dropped pictures go: to the rows that wait for them, to new rows, or to a new job. */

import { batch } from "@preact/signals";
import { openBatch, openFile } from "../files/files.ts";
import { BLANK_DRAFT, type Draft, rowCount } from "../job/draft.ts";
import { dismiss } from "../notices/notices.ts";
import { amend, draft, edit, identity } from "../open-job/open-job.ts";
import { openDraft } from "../opening/opening.ts";
import { supplyDrawings } from "../shapes/missing.ts";
import { enumerated, inNameOrder } from "../shared/words.ts";
import { withProgress } from "../tasks/Progress.tsx";
import { runTask, type Watch } from "../tasks/run.ts";
import { withoutParts } from "./copies.ts";
import { withSavedFinishing } from "./finish.ts";
import { isExampleArtwork, NO_SIZE } from "./kinds.ts";
import { addPictures, namesInUse, pictures, picturesInUse, picturesKept, readLibrary } from "./library.ts";
import { matchPictures } from "./matching.ts";
import { freeName, unnumbered } from "./names.ts";
import { wantedIn, wasMadeWithBorders, withPictures } from "./new-rows.ts";
import { notesOn, notesOnRepeats } from "./notes.ts";
import { LIMITS, type Named } from "./picture.ts";
import { addToReport, MOST_NAMED, reportFaults, reportNames, reportPictures } from "./reporting.ts";
import { usualRules } from "./rows.ts";
import { type Sorted, sortFiles } from "./sorting.ts";
import { inchesIn } from "./units.ts";
import { offerVersions } from "./versions.ts";

interface Arrived extends Omit<Sorted, "pictures"> {
  read: Named[];
}

async function readAll(files: File[], watch: Watch): Promise<Arrived> {
  const { pictures: all, ...sorted } = await sortFiles(files, watch);
  // An archive's order is arbitrary. The user's own is kept.
  if (all.some((file) => !files.includes(file)) && !sorted.job) all.sort(inNameOrder);
  // A job opens whole, however many it has gathered.
  const taken = sorted.job ? all : all.slice(0, LIMITS.picturesAtOnce);
  const outcomes = taken.length > 0 ? await runTask("inspectAll", taken, watch) : [];
  const read: Named[] = [];
  all.forEach((file, index) => {
    const { name } = file;
    const outcome = outcomes[index] ?? `At most ${LIMITS.picturesAtOnce} pictures are taken at once.`;
    if (typeof outcome === "string")
      sorted.faults.push([name, outcome, outcome === NO_SIZE ? file : undefined]);
    else read.push([name, outcome]);
  });
  return { ...sorted, read };
}

const checksumsInUse = () => new Set(picturesInUse.value.map(([, { checksum }]) => checksum));

/** Gives the job on screen the pictures that it names and lacks. Tells which it took, and which are left. */
function supply(read: Named[], keepBorders?: boolean) {
  const lacking = namesInUse.value.filter((name) => !pictures.value.has(name));
  const matches = matchPictures(wantedIn(draft.value, lacking), read, checksumsInUse());
  const supplied = matches.map(({ name, file }) => renamed(file, name));
  addPictures(supplied);
  // A link with checksums has told it too.
  const isInDoubt = supplied.length > 0 && !draft.value.checksums;
  const withBorders = keepBorders ?? (isInDoubt && wasMadeWithBorders(draft.value));
  if (withBorders && !draft.value.keepBorders) edit({ ...draft.value, keepBorders: true });
  // Whoever drops a whole folder for a missing picture wants no second row of the others.
  const used = supplied.length > 0 ? checksumsInUse() : new Set();
  const doubts = matches.flatMap(({ doubt }) => doubt ?? []).slice(0, MOST_NAMED);
  return { supplied, doubts, left: read.filter(([, { checksum }]) => !used.has(checksum)) };
}

const renamed = ([fileName, picture]: Named, name: string): Named => [
  name,
  name !== fileName && unnumbered(name) === fileName ? { ...picture, fileName } : picture,
];

/** A picture that the job has already keeps its name, and another picture of that name gets a new one. */
function namedApart(read: Named[], held: Iterable<Named>, awaited: string[] = []): Named[] {
  const checksums = new Map(awaited.map((name) => [name, ""]));
  for (const [name, { checksum }] of held) checksums.set(name, checksum);
  return read.map((file) => {
    const [wanted, { checksum }] = file;
    const isTaken = (name: string) =>
      checksums.has(name) ? checksums.get(name) !== checksum : isExampleArtwork(name);
    const name = freeName(wanted, isTaken);
    checksums.set(name, checksum);
    return renamed(file, name);
  });
}

function append(read: Named[], doubts: string[] = []): void {
  const [named, held] = [namedApart(read, pictures.value, namesInUse.value), picturesInUse.value];
  const hasUnit = inchesIn(draft.value.unit) !== undefined;
  batch(() => {
    addPictures(named);
    edit(withPictures(hasUnit ? draft.value : { ...draft.value, unit: "in" }, named));
  });
  reportPictures(named, "Added", doubts, notesOnRepeats(named, held));
  offerVersions(named, held);
}

/** The job that pictures start, unless they belong in the one on screen. */
function freshDraft(): Draft | undefined {
  const current = draft.value;
  if (rowCount(current.cells) === 0) return undefined;
  const hasUnit = inchesIn(current.unit) !== undefined;
  const isGangExample = namesInUse.value.length > 0 && namesInUse.value.every(isExampleArtwork);
  if (hasUnit && identity.value.origin !== "example" && !isGangExample) return undefined;
  const [name, unit] = current.unit === "px" ? ["Sprites", "px"] : ["Gang sheet", "in"];
  // Whoever has set the example to their own roll keeps that.
  if (isGangExample && hasUnit) return { ...withoutParts(current), name };
  return { ...BLANK_DRAFT, name, unit, rotate: unit !== "px", ...usualRules(unit) };
}

function joinJob({ read, keepBorders, finishing, drawings }: Arrived): void {
  supplyDrawings(drawings);
  if (finishing && !draft.value.finishing) amend(withSavedFinishing(draft.value, finishing));
  const { supplied, doubts, left } = supply(read, keepBorders);
  if (namesInUse.value.length === 0 && left.length > 0 && inchesIn(draft.value.unit)) {
    append(left);
    return;
  }
  const unused = left.map(([name]) => name).filter((name) => !isExampleArtwork(name));
  const remark = `The job does not name ${enumerated(unused)}. Drop such pictures alone to add them.`;
  addToReport([...doubts, ...notesOn(supplied, draft.value.unit, false)], unused.length > 0 ? [remark] : []);
}

async function place(arrived: Arrived): Promise<void> {
  if (arrived.batch) return void (await openBatch(arrived.batch));
  if (arrived.job) {
    if (await openFile(arrived.job)) return joinJob(arrived);
    if (arrived.read.length > 0)
      arrived.faults.push([
        arrived.job.name,
        "It did not open as a job, so the pictures came in without it.",
      ]);
  }
  supplyDrawings(arrived.drawings);
  const { supplied, doubts, left } = supply(arrived.read);
  if (supplied.length > 0) reportPictures(supplied, "Put in", doubts);
  if (left.length === 0) return;
  const fresh = freshDraft();
  if (!fresh) return append(left, doubts);
  const named = namedApart(left, []);
  if (!(await openDraft(withPictures(fresh, named)))) return;
  addPictures(named);
  reportPictures(named, "Added", [], notesOnRepeats(named, []));
}

/** The last drop, while it waits for the job that it opens. */
let placing: Promise<void> | undefined;

/** A drop that was read meanwhile belongs in that job, and not in the one that it is about to replace. */
function placeInOrder(arrived: Arrived): void {
  const run = async () => {
    await place(arrived);
    reportFaults(arrived.faults);
    reportNames(arrived.doubtfulNames);
  };
  const mine = (placing ? placing.then(run, run) : run()).finally(() => {
    if (placing === mine) placing = undefined;
  });
  placing = mine;
}

/** Tells whether anything came of them. */
export async function openFiles(files: File[]): Promise<boolean> {
  dismiss("new-version", "opening");
  const arrived = await withProgress("Reading the files", (watch) => readAll(files, watch));
  if (!arrived) return false;
  await readLibrary();
  // This runs within a turn. A job that it opens takes a later turn, and so cannot be waited for.
  placeInOrder(arrived);
  await picturesKept();
  return arrived.job !== undefined || arrived.read.length > 0;
}
