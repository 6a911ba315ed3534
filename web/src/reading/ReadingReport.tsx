import type { TableReading } from "snugpack/unstable";
import { readingReport } from "../open-job/open-job.ts";
import { IconButton } from "../shared/Icon.tsx";
import { roleName } from "./column-roles.ts";

/** Empty columns go unmentioned. */
const Columns = ({ table: { header, roles, columnsLeftOut } }: { table: TableReading }) => (
  <ul class="column-roles" aria-label="Columns">
    {roles.map((role, column) => {
      const isLeftOut = columnsLeftOut.includes(column);
      if (role === "ignore" && !isLeftOut) return null;
      const [name, became] = [
        header[column] || `Column ${column + 1}`,
        isLeftOut ? "left out" : roleName(role),
      ];
      return (
        <li key={column} class={isLeftOut ? "left-out" : undefined}>
          {name.toLowerCase() !== became.toLowerCase() && <span>{name}: </span>}
          <strong>{became}</strong>
        </li>
      );
    })}
  </ul>
);

export function ReadingReport() {
  const report = readingReport.value;
  if (!report) return null;
  const { source, format, notes, table, changes = [] } = report;
  const isInDoubt = notes.length > 0 || Boolean(table?.columnsLeftOut.length || table?.linesLeftOut.length);
  const shownTable = isInDoubt ? table : undefined;
  // The reader names the columns in brackets, which the list of them would repeat.
  const kind = shownTable ? format.replace(/ \(\w+ from .*\)$/, "") : format;
  return (
    <section class={isInDoubt ? "report with-notes" : "report"} aria-label="How it was read">
      <div class="report-text">
        <p>
          Read {source} as {kind}.
        </p>
        {shownTable && <Columns table={shownTable} />}
        {notes.map((note) => (
          <p key={note}>{note}</p>
        ))}
      </div>
      <IconButton
        icon="close"
        label="Hide how it was read"
        onClick={() => (readingReport.value = undefined)}
      />
      {changes.length > 0 && (
        <div class="report-changes">
          {changes.map(({ label, run }) => (
            <button key={label} type="button" class="link" onClick={run}>
              {label}
            </button>
          ))}
        </div>
      )}
    </section>
  );
}
