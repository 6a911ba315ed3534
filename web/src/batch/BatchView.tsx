import { type Signal, useSignal } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Notices } from "../notices/NoticeList.tsx";
import { Icon } from "../shared/Icon.tsx";
import { count } from "../shared/words.ts";
import { shownSession } from "./actions.ts";
import { BatchTable } from "./BatchTable.tsx";
import { batchPlace } from "./place.ts";
import { OtherResults, SetupFields } from "./SetupForm.tsx";
import { StudyBar, StudyDownloads } from "./StudyBar.tsx";
import { StudyTable } from "./StudyTable.tsx";
import type { Session } from "./session.ts";
import { isWaiting, solveAll } from "./solving.ts";
import { downloadCsv } from "./study.ts";
import "./batch.css";
import "./study.css";

const MOST_NOTES = 12;

function duration(seconds: number): string {
  if (seconds < 100) return `${Math.ceil(seconds)} s`;
  return seconds < 6000 ? `${Math.ceil(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

interface Filtered {
  session: Session;
  onlyTroubled: Signal<boolean>;
}

function Progress({ session, onlyTroubled }: Filtered) {
  const statuses = session.statuses.map((status) => status.value);
  const unread = statuses.filter((status) => !status).length;
  const questions = statuses.filter((status) => status?.question).length;
  const faults = statuses.filter((status) => status?.fault).length - questions;
  const rows = session.rows.value;
  const solved = rows.filter(({ key }) => session.runs.value.has(key)).length;
  const failed = rows.filter(({ key }) => session.failures.value.has(key)).length;
  const left = rows.filter((row) => isWaiting(session, row)).length;
  const troubles = [
    faults > 0 && `${count(faults, "instance")} cannot be read`,
    questions > 0 && `${count(questions, "instance")} ${questions > 1 ? "need" : "needs"} an answer`,
    failed > 0 && `${count(failed, "run")} failed`,
  ].filter(Boolean);
  const state = session.stopper.value ? "solving" : unread > 0 ? "reading" : left > 0 ? "ready" : "done";
  return (
    <div class="batch-progress" data-testid="batch" data-state={state}>
      <progress aria-label="Runs solved" max={rows.length} value={solved} />
      <p>
        <strong>
          {solved} of {count(rows.length, "run")} solved
        </strong>
        {unread > 0 && ` · reading ${count(unread, "instance")}`}
        {unread === 0 &&
          left > 0 &&
          ` · up to ${duration(left * session.setup.value.seconds)} of search left`}
        {state === "done" && solved > 0 && " · other settings start another table, and keep this one"}
      </p>
      {(troubles.length > 0 || onlyTroubled.value) && (
        <p class="troubles">
          {troubles.join(" · ")}{" "}
          <button type="button" class="link" onClick={() => (onlyTroubled.value = !onlyTroubled.value)}>
            {onlyTroubled.value ? "Show all" : "Show only these"}
          </button>
        </p>
      )}
    </div>
  );
}

/** Files of one set mostly have the same notes, so each is said once. */
function Notes({ session }: { session: Session }) {
  const namesByNote = new Map<string, string[]>();
  session.instances.forEach(({ name }, index) => {
    for (const note of session.statuses[index]?.value?.notes ?? []) {
      if (!namesByNote.get(note)?.push(name)) namesByNote.set(note, [name]);
    }
  });
  if (namesByNote.size === 0) return null;
  return (
    <details class="batch-notes">
      <summary class="fold">
        {count(namesByNote.size, "note")} on how the files were read <Icon name="chevron" />
      </summary>
      <ul>
        {[...namesByNote].slice(0, MOST_NOTES).map(([note, [first, ...others]]) => (
          <li key={note}>
            <strong>
              {first}
              {others.length > 0 && ` and ${others.length} more`}:
            </strong>{" "}
            {note}
          </li>
        ))}
        {namesByNote.size > MOST_NOTES && <li>Open a row to see the notes of its file.</li>}
      </ul>
    </details>
  );
}

/** Its buttons are never disabled outright, which would take the keyboard's focus from them. */
function Controls({ session }: { session: Session }) {
  const stopper = session.stopper.value;
  return (
    <form
      class="batch-controls"
      onSubmit={(event) => {
        event.preventDefault();
        solveAll(session);
      }}
    >
      <SetupFields session={session} />
      <div class="batch-buttons">
        <button type="submit" class="button primary" aria-disabled={Boolean(stopper)}>
          Solve all
        </button>
        <button type="button" class="button" aria-disabled={!stopper} onClick={() => stopper?.abort()}>
          Stop
        </button>
        <button type="button" class="button" onClick={() => downloadCsv(session)}>
          <Icon name="download" />
          Download CSV
        </button>
        <StudyDownloads session={session} />
      </div>
    </form>
  );
}

function Rows({ session, onlyTroubled }: Filtered) {
  if (session.hasStudy.value && !session.showsEachRun.value && !onlyTroubled.value)
    return <StudyTable session={session} />;
  const rows = session.rows.value.filter(
    ({ instance, key }) =>
      !onlyTroubled.value || session.statuses[instance]?.value?.fault || session.failures.value.has(key),
  );
  return <BatchTable session={session} rows={rows} />;
}

function Batch({ session }: { session: Session }) {
  const onlyTroubled = useSignal(false);
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => {
    if (document.activeElement === document.body) heading.current?.focus({ preventScroll: true });
  }, []);
  return (
    <main class="batch">
      <div class="batch-title">
        <h2 ref={heading} tabIndex={-1}>
          Batch of {count(session.instances.length, "instance")}
        </h2>
        <p>{session.contents.summary.name}</p>
        <button
          type="button"
          class="button quiet"
          title="It stays under Batches"
          onClick={() => (batchPlace.value = undefined)}
        >
          <Icon name="close" />
          Close
        </button>
      </div>
      <Controls session={session} />
      {session.lacksRsra.value && (
        <p class="other-results">Only auto runs, since rsra packs only strips that are cut freely.</p>
      )}
      <Notices />
      <Progress {...{ session, onlyTroubled }} />
      <OtherResults session={session} />
      <Notes session={session} />
      <StudyBar session={session} />
      <Rows {...{ session, onlyTroubled }} />
    </main>
  );
}

export function BatchView() {
  const session = shownSession.value;
  return session ? <Batch key={session.id} session={session} /> : null;
}
