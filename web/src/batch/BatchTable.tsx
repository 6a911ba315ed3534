import { useComputed } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Algorithm, RunFigures } from "snugpack/unstable";
import { size } from "../shared/sizes.ts";
import type { Instance } from "../storage/batch-records.ts";
import { answerRow, openRow } from "./actions.ts";
import { moveFocus, returnFocus } from "./row-focus.ts";
import type { Row, Session } from "./session.ts";

const TITLES = {
  height: "Height",
  sheets: "Sheets",
  cost: "Cost",
  bound: "Bound",
  gap: "Gap",
  proved: "Proved",
  time: "Time (s)",
  seed: "Seed",
  unplaced: "Unplaced",
};
type Column = keyof typeof TITLES;

/** Those that some row fills. They are one string, so that rows are drawn again only when it changes. */
function columnsOf(session: Session): string {
  const all = session.rows.value.flatMap(({ key }) => session.runs.value.get(key)?.figures ?? []);
  if (session.current.value?.figures) all.push(session.current.value.figures);
  const measures = (["height", "sheets", "cost"] as const).filter((name) =>
    all.some((row) => row[name] !== undefined),
  );
  const expected = session.setup.value.ownSheets ? "sheets" : "height";
  const unplaced = all.some((row) => row.unplaced > 0) ? ["unplaced"] : [];
  return [
    ...(all.length > 0 ? measures : [expected]),
    "bound",
    "gap",
    "proved",
    "time",
    "seed",
    ...unplaced,
  ].join();
}

const namesIn = (columns: string) => columns.split(",") as Column[];
const percent = (gap?: number) => (gap === undefined ? undefined : `${gap.toFixed(2)}%`);

function cellOf(figures: RunFigures, column: Exclude<Column, "seed">) {
  if (column === "gap") return percent(figures.gap);
  if (column === "proved") return figures.proved ? "yes" : "no";
  if (column === "time") return figures.time.toFixed(2);
  return figures[column] && size(Number(figures[column]), { unit: "", fractions: false });
}

interface RowProps extends Omit<Row, "key"> {
  session: Session;
  runKey: string;
  columns: string;
}

function TableRow({ session, instance, algorithm, seed, runKey: key, columns }: RowProps) {
  const row = { instance, algorithm, seed, key };
  const run = useComputed(() => session.runs.value.get(key)).value;
  const live = useComputed(() =>
    session.current.value?.key === key ? session.current.value : undefined,
  ).value;
  const failure = useComputed(() => session.failures.value.get(key)).value;
  const { pieces, fault, question } = session.statuses[instance]?.value ?? {};
  const tabulated = useComputed(() => JSON.stringify(session.table.value.figures.get(key))).value;
  // As text, so that a row is drawn again only when its own figures change.
  const figures: RunFigures | undefined = tabulated ? JSON.parse(tabulated) : live?.figures;
  const trouble = run ? undefined : (fault ?? failure);
  const state = run ? "solved" : question ? "question" : trouble ? "fault" : live ? "solving" : "waiting";
  const { name, file } = session.instances[instance] as Instance;
  // A fault is the file's, and is said once.
  const isFirst = algorithm === session.algorithms.value[0] && seed === session.setup.peek().seed;
  if (fault && !run && !isFirst) return null;
  const textOf = (column: Column) => {
    if (column === "proved" && state === "solving") return "solving…";
    return figures && (column === "seed" ? seed : cellOf(figures, column));
  };
  return (
    <tr data-state={state}>
      <th scope="row">
        {fault ? (
          name
        ) : (
          <button type="button" class="link" data-key={key} onClick={() => openRow(session, row)}>
            {name}
          </button>
        )}
      </th>
      {!fault || run ? (
        <>
          <td>{figures?.pieces ?? pieces}</td>
          <td class="words">{algorithm}</td>
        </>
      ) : null}
      {trouble ? (
        <td class="trouble" colSpan={namesIn(columns).length + (fault ? 2 : 0)}>
          <p>
            <strong>{question ? "Needs an answer." : fault ? "Cannot be read." : "Not solved."}</strong>{" "}
            {trouble}{" "}
            {(question || (fault && session.answers.value.has(file))) && (
              <button
                type="button"
                class="link"
                data-key={key}
                aria-label={`Answer for ${name}`}
                onClick={() => answerRow(session, row)}
              >
                Answer
              </button>
            )}
          </p>
        </td>
      ) : (
        namesIn(columns).map((column) => (
          <td key={column} class={column === "proved" && run && figures?.proved ? "proved" : undefined}>
            {textOf(column)}
          </td>
        ))
      )}
    </tr>
  );
}

function Means({ session, algorithm, columns }: { session: Session; algorithm: Algorithm; columns: string }) {
  const means = session.table.value.means.find((of) => of.algorithm === algorithm);
  if (!means) return null;
  const textOf = (column: Column | "pieces") => {
    if (column === "seed") return "";
    if (column === "proved") return `${means.proved} of ${means.solved}`;
    return column === "gap" ? percent(means.gap) : means[column]?.toFixed(2);
  };
  return (
    <tr>
      <th scope="row">Mean of {means.solved}</th>
      <td>{textOf("pieces")}</td>
      <td class="words">{algorithm}</td>
      {namesIn(columns).map((column) => (
        <td key={column}>{textOf(column)}</td>
      ))}
    </tr>
  );
}

export function BatchTable({ session, rows }: { session: Session; rows: Row[] }) {
  const columns = useComputed(() => columnsOf(session)).value;
  const scroller = useRef<HTMLElement>(null);
  useLayoutEffect(() => returnFocus(scroller.current, session), []);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the table scrolls, also by keyboard
    <section ref={scroller} class="batch-table" aria-label="Results" tabIndex={0} onKeyDown={moveFocus}>
      <table>
        <thead>
          <tr>
            <th scope="col">Instance</th>
            <th scope="col">Pieces</th>
            <th scope="col" class="words">
              Algorithm
            </th>
            {namesIn(columns).map((column) => (
              <th key={column} scope="col">
                {TITLES[column]}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ key, ...row }) => (
            <TableRow key={key} runKey={key} {...{ session, columns, ...row }} />
          ))}
        </tbody>
        <tfoot>
          {session.algorithms.value.map((algorithm) => (
            <Means key={algorithm} {...{ session, algorithm, columns }} />
          ))}
        </tfoot>
      </table>
    </section>
  );
}
