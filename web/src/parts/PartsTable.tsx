import { useSignal } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { pasteCells } from "../editing/SlotInput.tsx";
import { type Cell, cellAfterKey } from "../editing/table-keys.ts";
import { barWidthsOf } from "../job/bars.ts";
import { type Field, hasOutlines, rowCount } from "../job/draft.ts";
import { defaultMaterial } from "../job/materials.ts";
import { columnsOf } from "../job/stock.ts";
import { rowChecker } from "../job/survey.ts";
import { wantedCell } from "../open-job/cursor.ts";
import { draft, jobId } from "../open-job/open-job.ts";
import { focusedRow, hoveredRow, markedRow } from "../open-job/pointing.ts";
import { isNarrow } from "../shared/media.ts";
import { hasEdges, isEditingEdges } from "./edges.ts";
import { PartRow } from "./PartRow.tsx";
import { useVirtualRows } from "./virtual-rows.ts";

function cellOf(target: EventTarget | null): Cell | undefined {
  const row = (target as Element).closest<HTMLElement>("[data-row]")?.dataset.row;
  const field = (target as Element).closest<HTMLElement>("[data-field]")?.dataset.field as Field | undefined;
  return row === undefined ? undefined : { row: Number(row), field: field ?? "label" };
}

/** What is said of a picture or a shape takes a second line, and so does the material where it has no room beside the rest. */
const ROW_HEIGHT = { plain: 32, withPictures: 44, stacked: 52 };
const EDGES_HEIGHT = 20;

/** Scrolling builds every row anew, so the table follows only a pointer that rests on a piece. */
const REST_MILLISECONDS = 150;

const Head = ({ columns }: { columns: Field[] }) => (
  <thead>
    <tr aria-rowindex={1}>
      <th scope="col">Label</th>
      <th scope="col" title="Across the roll or sheet">
        Width
      </th>
      <th scope="col" title="Along the roll or sheet">
        Height
      </th>
      <th scope="col" title="Quantity">
        Qty
      </th>
      <th scope="col" title="May turn by 90°">
        Turn
      </th>
      {columns.includes("material") && (
        <th scope="col" data-field="material">
          Material
        </th>
      )}
      <td />
    </tr>
  </thead>
);

/** Only the rows in sight exist, and the active one: Tab goes along that, and then leaves the table. */
export function PartsTable() {
  const newRow = rowCount(draft.value.cells);
  const columns: Field[] = isEditingEdges.value
    ? [...columnsOf(draft.value), "edges"]
    : columnsOf(draft.value);
  const edgesHeight = isEditingEdges.value || hasEdges(draft.value) ? EDGES_HEIGHT : 0;
  const hasMaterials = columns.includes("material");
  const form =
    draft.value.cells.picture.text || hasOutlines(draft.value)
      ? "withPictures"
      : hasMaterials && isNarrow.value
        ? "stacked"
        : "plain";
  const rowHeight = ROW_HEIGHT[form];
  const rows = useVirtualRows(newRow + 1, rowHeight + edgesHeight);
  const common = {
    faultsOf: rowChecker(draft.value),
    showsEdges: edgesHeight > 0,
    barWidths: barWidthsOf(draft.value),
    usualMaterial: hasMaterials ? defaultMaterial(draft.value) : undefined,
  };
  const active = useSignal(0);
  const entry = useRef<Field>("label");
  const [wanted, marked, job] = [wantedCell.value, markedRow.value, jobId.value];
  const activeRow = Math.min(wanted?.row ?? active.value, newRow);

  useLayoutEffect(() => {
    active.value = 0;
    rows.reveal(0);
  }, [job]);
  useLayoutEffect(() => {
    if (marked === undefined) return;
    const timer = setTimeout(rows.reveal, REST_MILLISECONDS, marked);
    return () => clearTimeout(timer);
  }, [marked]);
  useLayoutEffect(() => {
    if (!wanted) return;
    rows.reveal(activeRow);
    const selector = `[data-row="${activeRow}"] [data-field="${wanted.field}"] > :is(input, select)`;
    const input = rows.scroller.current?.querySelector<HTMLElement>(selector);
    input?.focus();
    if (input instanceof HTMLInputElement) input.select();
    entry.current = wanted.field;
    wantedCell.value = undefined;
  }, [wanted]);

  function move(event: KeyboardEvent): void {
    // Alt with an arrow opens a list.
    const from = event.isComposing || event.altKey ? undefined : cellOf(event.target);
    const to =
      from && cellAfterKey(event, from, entry.current, { columns, lastRow: newRow, page: rows.rowsInAPage });
    if (!to) return;
    event.preventDefault();
    wantedCell.value = to;
  }

  const shown = [...new Set([...rows.inSight, activeRow])].sort((a, b) => a - b);
  return (
    <table
      ref={rows.scroller}
      class={hasMaterials ? "parts with-materials" : "parts"}
      data-form={form}
      data-fractions={draft.value.fractions && draft.value.unit === "in"}
      style={{
        "--row-height": `${rowHeight}px`,
        "--edges-height": `${edgesHeight}px`,
        "--digits": String(newRow).length,
      }}
      aria-label="Parts"
      aria-rowcount={newRow + 2}
      onScroll={rows.measure}
      onKeyDown={move}
      onPaste={(event) => cellOf(event.target)?.field === "edges" || pasteCells(event, cellOf(event.target))}
      onPointerDown={(event) => (entry.current = cellOf(event.target)?.field ?? "label")}
      onPointerMove={(event) => (hoveredRow.value = cellOf(event.target)?.row)}
      onPointerLeave={() => (hoveredRow.value = undefined)}
      onFocusIn={(event) => (active.value = focusedRow.value = cellOf(event.target)?.row ?? 0)}
      onFocusOut={() => (focusedRow.value = undefined)}
    >
      <Head columns={columns} />
      <tbody style={{ height: `${rows.height}px` }}>
        {shown.map((row) => (
          <PartRow
            key={row}
            {...common}
            index={row}
            top={rows.topOf(row)}
            isActive={row === activeRow}
            isMarked={row === marked}
          />
        ))}
      </tbody>
    </table>
  );
}
