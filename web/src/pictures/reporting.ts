/** What is said of a drop. Its warnings join those of earlier drops, until they are dismissed or the job is replaced. */
import { announcement, type Notice, notices, notify } from "../notices/notices.ts";
import { draft, type ReadingReport, readingReport } from "../open-job/open-job.ts";
import { importShapes } from "../shapes/importing/code.ts";
import { count, enumerated } from "../shared/words.ts";
import type { Fault } from "./kinds.ts";
import { notesOn } from "./notes.ts";
import type { Named } from "./picture.ts";

export const MOST_NAMED = 20;

/** Makes a notice of some entries, together with those of the one that it replaces on screen. */
function gathering<Entry>(noticeOf: (entries: [Entry, ...Entry[]]) => Notice) {
  let last: { notice: Notice; entries: Entry[] } | undefined;
  return ([first, ...rest]: Entry[]): void => {
    if (first === undefined) return;
    const fresh = new Set([first, ...rest].map(String));
    const earlier = last && notices.value.includes(last.notice) ? last.entries : [];
    // The newest lead, so that a long list never hides them.
    const entries: [Entry, ...Entry[]] = [
      first,
      ...rest,
      ...earlier.filter((old) => !fresh.has(String(old))),
    ];
    last = { notice: noticeOf(entries), entries };
    notify(last.notice);
  };
}

export const reportFaults = gathering<Fault>((faults) => {
  const [first, second] = faults;
  const names = new Map<string, string[]>();
  for (const [name, reason] of faults) names.set(reason, [...(names.get(reason) ?? []), name]);
  const lines = [...names].map(([reason, some]) => `${enumerated(some, MOST_NAMED)}: ${reason}`);
  const title = `Could not use ${second ? count(faults.length, "file") : first[0]}`;
  const drawings = faults.flatMap(([, , drawing]) => drawing ?? []);
  const action = drawings[0] && { label: "Cut its shapes out", run: () => importShapes(drawings) };
  return { topic: "pictures", tone: "error", title, text: second ? lines.join("\n") : first[1], action };
});

export const reportNames = gathering<string>((names) => {
  const text = `These were not in UTF-8, and were read as code page 437: ${enumerated(names, MOST_NAMED)}. If they are wrong, unpack the .zip and drop its files.`;
  return { topic: "names", tone: "warning", title: "Names in the .zip may be garbled", text };
});

/** The notes of each report that outlast the next drop. */
const lasting = new WeakMap<ReadingReport, string[]>();

function showReport(report: ReadingReport, warnings: string[]): void {
  const earlier = (readingReport.value && lasting.get(readingReport.value)) ?? [];
  const all = [...new Set([...warnings, ...earlier])];
  readingReport.value = { ...report, notes: [...report.notes, ...all] };
  lasting.set(readingReport.value, all);
}

/** `remarks` concern this drop alone. */
export function reportPictures(
  added: Named[],
  verb: "Added" | "Put in",
  doubts: string[],
  remarks: string[] = [],
): void {
  const source = added.length === 1 ? (added[0]?.[0] ?? "") : count(added.length, "picture");
  const format = enumerated([...new Set(added.map(([, picture]) => picture.format))]);
  const warnings = [...doubts, ...notesOn(added, draft.value.unit, verb === "Added")];
  showReport({ source, format, notes: remarks }, warnings);
  announcement.value = [`${verb} ${source}.`, ...remarks, ...warnings].join(" ");
}

/** For pictures that came with the job which has just been read. */
export function addToReport(warnings: string[], remarks: string[]): void {
  const ofJob = readingReport.value;
  if (ofJob) showReport({ ...ofJob, notes: [...ofJob.notes, ...remarks] }, warnings);
}
