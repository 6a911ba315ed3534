/** The ways in which another job comes to the screen. The one that was there goes to the earlier jobs. */

import { openLink as decodeLink, type JobColumns, type PlanColumns } from "snugpack/unstable";
import { toDraft } from "../job/columns.ts";
import { type Draft, rowCount } from "../job/draft.ts";
import { draftOf, type Example } from "../job/examples.ts";
import { jobSlot } from "../job/slots.ts";
import { pause } from "../pause.ts";
import { headline } from "../plan/summary.ts";
import { count, jobName } from "../words.ts";
import { batchCode } from "./batches.ts";
import type { Answers } from "./content.ts";
import { wantedSlot } from "./cursor.ts";
import { makeLayoutFile } from "./layout-files.ts";
import { announcement, dismiss, notify, notifyFailure } from "./notices.ts";
import { blankDraft, rememberUnit } from "./preferences.ts";
import { type AskingOptions, kindOf, question, readWithQuestions } from "./reading.ts";
import { reportOf } from "./report.ts";
import { restore } from "./restoring.ts";
import { savedVersion, saveNow } from "./saving.ts";
import { previewExample } from "./search.ts";
import { makeLink } from "./sharing.ts";
import { openInTurn, pendingOpenings } from "./turns.ts";
import type { Version } from "./versions.ts";
import {
  draft,
  type Identity,
  identity,
  newIdentity,
  type ReadingReport,
  show,
  type Workspace,
} from "./workspace.ts";

async function replaceWith(workspace: Workspace, report?: ReadingReport): Promise<void> {
  const isOwn = identity.value.origin === "own" && rowCount(draft.value.cells) > 0;
  // Its version is known once it is saved.
  if (isOwn) await saveNow();
  const [version, { name }] = [savedVersion.value, draft.value];
  show(workspace, report);
  dismiss("earlier", "other-tab", "search", "workers", "sharing", "offcuts", "pictures", "download");
  if (!workspace.unread) dismiss("layout");
  if (isOwn && version) offerBack(version, name);

  const { result, draft: opened } = workspace;
  if (workspace.identity.origin !== "example" && opened.unit) rememberUnit(opened);
  const layout = result?.draft ? `${headline(result.job, result.plan, opened)}.` : "";
  announcement.value = `Opened ${jobName(opened.name)}, ${count(rowCount(opened.cells), "part")}. ${layout}`;
}

export function offerBack(version: Version, name: string): void {
  notify({
    topic: "earlier",
    tone: "info",
    title: `“${jobName(name)}” is kept under Earlier jobs.`,
    action: { label: "Bring it back", run: () => openSaved(version) },
  });
}

/** `load` resolves with nothing if the user gave up. After a failure the job on screen stays. */
export function open(
  failure: string,
  load: () => Promise<[Workspace, ReadingReport?] | undefined>,
): Promise<boolean> {
  question.value?.answer();
  return openInTurn(async () => {
    dismiss("opening");
    try {
      const loaded = await load();
      if (loaded) await replaceWith(...loaded);
      return loaded !== undefined;
    } catch (error) {
      notifyFailure("opening", failure, error);
      return false;
    }
  });
}

export const unsolved = (origin: Identity["origin"], fresh: Draft): Workspace => ({
  identity: newIdentity(origin),
  draft: fresh,
  traces: [],
});

interface Found {
  job: JobColumns;
  plan?: PlanColumns;
  link?: string;
  fractions?: boolean;
}

/** The workspace of a job from elsewhere. */
export async function workspaceOf({ job, plan, link, fractions = false }: Found): Promise<Workspace> {
  const workspace = unsolved("opened", { ...toDraft(job), fractions });
  await pause();
  if (!plan) return workspace;
  // Or a user who leaves at once would have the job saved without its plan.
  await makeLayoutFile({ job, plan });
  return {
    ...workspace,
    result: { job, plan, draft: workspace.draft, link: link ?? (await makeLink(job, plan)) },
  };
}

/** The job on screen stays as it is, behind the batch. */
async function makeBatch(files: File[]): Promise<undefined> {
  await (await batchCode.load()).create(files);
  return undefined;
}

export const openBatch = (files: File[]) => open("No batch was made", () => makeBatch(files));

function openContent(
  content: File | string,
  name: string,
  known?: Answers,
  askingOptions?: AskingOptions,
): Promise<boolean> {
  const source = typeof content === "string" ? "the pasted text" : content.name;
  return open(`Could not read ${source}`, async () => {
    const read = await readWithQuestions(content, source, known, {
      ...askingOptions,
      takesInstances: true,
    }).catch((error) => {
      if (kindOf(error) !== "instance") throw error;
      return makeBatch([typeof content === "string" ? new File([content], name) : content]);
    });
    if (!read) return undefined;
    const { job, plan, fractions } = read.reading;
    const report = reportOf({ ...read, asked: read.asked || known !== undefined }, source, (...how) =>
      openContent(content, name, ...how),
    );
    return [await workspaceOf({ job: { ...job, name: job.name || name }, plan, fractions }), report];
  });
}

export const openFile = (file: File) => openContent(file, file.name.replace(/(?<=.)\.\w+$/, ""));
export const openPasted = (text: string) => openContent(text, "Pasted list");

export async function loadLink(link: string): Promise<Workspace> {
  const fractions = new URLSearchParams(location.search).has("fractions");
  return workspaceOf({ ...(await decodeLink(link)), link, fractions });
}

export const openLink = (fragment: string) =>
  open("This link does not open", async () => [await loadLink(fragment)]);

export const openSaved = (version: Version) =>
  open("The saved job does not open", async () => [await restore(version)]);

export const openDraft = (fresh: Draft) => open("No new job was made", async () => [unsolved("own", fresh)]);

export async function openExample(example: Example): Promise<void> {
  await open("The example does not open", async () => [unsolved("example", draftOf(example))]);
  if (pendingOpenings.value === 0) previewExample();
}

export async function openBlank(): Promise<void> {
  await open("No new job was made", async () => [unsolved("example", blankDraft())]);
  wantedSlot.value = jobSlot("width").key;
}
