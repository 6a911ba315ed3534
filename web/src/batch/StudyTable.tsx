import { useSignal, useSignalEffect } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { type Study, studyOf } from "snugpack/unstable";
import { notifyFailure } from "../notices/notices.ts";
import { openRow } from "./actions.ts";
import { moveFocus, returnFocus } from "./row-focus.ts";
import type { Row, Session } from "./session.ts";

/** The user's own headings stay as they are written. */
const OWN_HEADINGS = 12;

/** The first cell is the row's heading, and the second the algorithm. */
const Cells = ({ cells }: { cells: string[] }) =>
  cells.slice(1).map((cell, column) => (
    <td key={column} class={column === 0 ? "words" : undefined} data-word={/^[a-z]+$/.exec(cell)?.[0]}>
      {cell}
    </td>
  ));

/** The core's table, cell for cell as it is downloaded. */
export function StudyTable({ session }: { session: Session }) {
  const shown = useSignal<{ study: Study; rows: Row[] } | undefined>(undefined);
  useSignalEffect(() => {
    const rows = session.rows.value;
    // The engine answers in order.
    studyOf(session.studied()).then(
      (study) => (shown.value = { study, rows }),
      (error) => notifyFailure("batch", "The table could not be made", error),
    );
  });
  const scroller = useRef<HTMLElement>(null);
  useLayoutEffect(() => returnFocus(scroller.current, session), [!shown.value]);
  if (!shown.value) return null;
  const { study, rows } = shown.value;
  const nameOf = ({ cells: [name], best }: Study["lines"][number]) => {
    const row = rows[best ?? -1];
    if (!row) return name;
    const open = () => openRow(session, row);
    return (
      <button type="button" class="link" title="Open the best layout" data-key={row.key} onClick={open}>
        {name}
      </button>
    );
  };
  return (
    <>
      {study.notes.length > 0 && (
        <ul class="study-notes" aria-label="Notes on the comparison">
          {study.notes.map((note) => (
            <li key={note}>{note}</li>
          ))}
        </ul>
      )}
      <section
        ref={scroller}
        class="batch-table study"
        aria-label="Results"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the table scrolls, also by keyboard
        tabIndex={0}
        onKeyDown={moveFocus}
      >
        <table>
          <thead>
            <tr>
              {study.header.map((title, column) => (
                <th key={column} scope="col" class={column === 1 ? "words" : undefined}>
                  {column < OWN_HEADINGS ? title.replace(/./, (first) => first.toUpperCase()) : title}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {study.lines.map((line, index) => (
              <tr key={index}>
                <th scope="row">{nameOf(line)}</th>
                <Cells cells={line.cells} />
              </tr>
            ))}
          </tbody>
          <tfoot>
            {study.means.map(({ cells }) => (
              <tr key={cells[1]}>
                <th scope="row">{cells[0]}</th>
                <Cells cells={cells} />
              </tr>
            ))}
          </tfoot>
        </table>
      </section>
      <p class="study-caption">{study.caption}</p>
    </>
  );
}
