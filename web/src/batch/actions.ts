/** What the user does with a batch, but for solving it. */
import { signal } from "@preact/signals";
import { openFile } from "snugpack/unstable";
import type { Answers } from "../job/answers.ts";
import { announcement, dismiss, notify, notifyFailure } from "../notices/notices.ts";
import { open, openJobOf } from "../opening/opening.ts";
import { readWithQuestions } from "../reading/reading.ts";
import { count } from "../shared/words.ts";
import type { Instance } from "../storage/batch-records.ts";
import {
  type Answered,
  type BatchChange,
  batchChanges,
  deleteBatch,
  loadBatch,
  loadLayout,
  saveAnswers,
  saveBatch,
} from "../storage/batches.ts";
import { batchOf } from "./from-files.ts";
import { batchPlace } from "./place.ts";
import { type Row, Session } from "./session.ts";

/** These are read before a notice of it could be. */
const FEW_FILES = 20;

/** A batch goes on being solved while another, or a job, is on screen. */
const sessions = new Map<string, Session>();
export const shownSession = signal<Session | undefined>(undefined);

batchChanges.onmessage = ({ data: { id, run } }: MessageEvent<BatchChange>) =>
  run ? sessions.get(id)?.take([run]) : sessions.get(id)?.refresh();

export async function show(id: string): Promise<void> {
  const contents = sessions.get(id)?.contents ?? (await loadBatch(id));
  if (!contents) throw new Error("It has been deleted from this browser.");
  const session = sessions.get(id) ?? new Session(contents);
  sessions.set(id, session);
  await session.refresh();
  dismiss("opening", "earlier", "batch", "sharing", "offcuts", "pictures", "download");
  shownSession.value = session;
  batchPlace.value = { id, view: "table" };
}

export async function create(files: File[]): Promise<void> {
  if (files.length > FEW_FILES)
    notify({ topic: "opening", tone: "info", title: `Reading ${count(files.length, "file")}…` });
  const [contents, statuses] = await batchOf(files);
  await saveBatch(contents);
  sessions.set(contents.summary.id, new Session(contents, statuses));
  await show(contents.summary.id);
  announcement.value = `Opened a batch of ${count(contents.instances.length, "instance")}.`;
}

export function remove(id: string): Promise<void> {
  sessions.get(id)?.stopper.value?.abort();
  sessions.delete(id);
  if (batchPlace.value?.id === id) batchPlace.value = undefined;
  return deleteBatch(id);
}

/** As a job of its own, with its layout if it has one. That passes the verifier again. */
export async function openRow(session: Session, row: Row): Promise<void> {
  const { instance, key } = row;
  const { name, file } = session.instances[instance] as Instance;
  const run = () => show(session.id).then(() => answerRow(session, row));
  const changes = session.answers.value.has(file) ? [{ label: "Answer differently in the batch", run }] : [];
  const isOpen = await open(`${name} does not open`, async () => {
    const { job, format, notes, fractions, table } = await session.read(instance);
    const layout = session.runs.value.has(key) ? await loadLayout(session.id, key) : undefined;
    const solved = layout && (await openFile(layout));
    const found = { job: { ...(solved?.job ?? job), name }, plan: solved?.plan, fractions };
    return [await openJobOf(found), { source: name, format, notes, table, changes }];
  });
  if (!isOpen) return;
  dismiss("batch");
  session.lastOpened = key;
  batchPlace.value = { id: session.id, view: "row" };
}

async function giveAnswers(session: Session, answered: Answered[]): Promise<void> {
  await saveAnswers(session.contents, answered);
  await session.refresh();
}

function offerToOthers(session: Session, files: number[], answers: Answers): void {
  const run = () => {
    dismiss("batch");
    const unanswered = files.filter((file) => !session.answers.value.has(file));
    giveAnswers(
      session,
      unanswered.map((file) => [file, answers]),
    );
  };
  const title = `${count(files.length, "more file")} ${files.length > 1 ? "have" : "has"} the same question.`;
  notify({ topic: "batch", tone: "info", title, action: { label: "Give the same answers", run } });
}

/** Asks all of a file's questions afresh. Results under its earlier answers come back with those answers. */
export async function answerRow(session: Session, row: Row): Promise<void> {
  const instance = session.instances[row.instance] as Instance;
  const { name, file, number } = instance;
  const asked = session.statuses[row.instance]?.value?.question;
  const isAlike = (other: Instance, index: number) =>
    asked && !session.answers.value.has(other.file) && session.statuses[index]?.value?.question === asked;
  dismiss("opening", "batch");
  try {
    // The set-up's own options are no answers, and must not outlast it.
    const read = await readWithQuestions(session.contentOf(instance), name, { instance: number });
    if (!read) return;
    await giveAnswers(session, [[file, read.answers]]);
    announcement.value = `Answered for ${name}.`;
    const others = new Set(session.instances.filter(isAlike).map((other) => other.file));
    if (others.size > 0) offerToOthers(session, [...others], { ...read.answers, instance: undefined });
  } catch (error) {
    notifyFailure("opening", `Could not read ${name}`, error);
  }
}
