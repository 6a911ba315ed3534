import { signal } from "@preact/signals";
import { Faults, SlotInput, shownFault } from "../editing/SlotInput.tsx";
import { isWholePart } from "../job/block.ts";
import { ENDLESS, type StockRow } from "../job/draft.ts";
import { isSheetKey, sheetSlot } from "../job/slots.ts";
import { BLANK_SHEET, isBarRow } from "../job/stock.ts";
import { refusedDraft, wantedSlot } from "../open-job/cursor.ts";
import { draft, editWith } from "../open-job/open-job.ts";
import { listed } from "../plan/wording.ts";
import { isOfRack } from "../rack/rows.ts";
import { IconButton } from "../shared/Icon.tsx";
import { count } from "../shared/words.ts";
import { AddSheets } from "./AddSheets.tsx";
import { pasteSheets } from "./paste-sheets.ts";
import { shownRowsFrom } from "./shown-rows.ts";
import "./sheets.css";

const COLUMNS = [
  { field: "w", head: "Width", name: "Width", hint: "Across the sheet" },
  { field: "h", head: "Height", name: "Height", hint: "Along the sheet" },
  {
    field: "quantity",
    head: "Qty",
    name: "Quantity",
    hint: "How many there are. Empty for as many as needed",
  },
  {
    field: "cost",
    head: "Price",
    name: "Price",
    hint: "Of one sheet. With no prices, the least area is used",
  },
  {
    field: "material",
    head: "Material",
    name: "Material",
    hint: "Parts go only on sheets of their material",
  },
] as const;

const focusedSheet = signal<number | undefined>(undefined);

/** Nothing is wrong yet with an empty cell of the row that is being typed, or of a table not yet begun. */
function isAwaited(key: string): boolean {
  const { stock } = draft.value;
  const row = stock.some(({ w, h }) => w || h) ? focusedSheet.value : 0;
  if (row === undefined || refusedDraft.value === draft.value) return false;
  return COLUMNS.map(({ field }) => sheetSlot(row, field)).some(
    (slot) => slot.key === key && !slot.read(draft.value),
  );
}

function remove(row: number): void {
  const left = draft.value.stock.filter((_, index) => index !== row);
  const stock = left.some(({ cut }) => !cut) ? left : [...left, BLANK_SHEET];
  editWith({ stock });
  const [next = 0] = shownRowsFrom(stock, row, 1);
  wantedSlot.value = sheetSlot(
    Math.min(
      next,
      stock.findLastIndex(({ cut }) => !cut),
    ),
    "w",
  ).key;
}

/** Several cells, or both sides of a sheet. One cell is left to its field. */
function paste(event: ClipboardEvent, row: number, column: number): void {
  const text = event.clipboardData?.getData("text/plain") ?? "";
  if (!/[\t\r\n]/.test(text.trim()) && !(column === 0 && isWholePart(text))) return;
  event.preventDefault();
  event.stopPropagation();
  pasteSheets(
    text,
    row,
    COLUMNS.slice(column).map(({ field }) => field),
  );
}

const tagOf = ({ owned, id, label, pinned, defects }: StockRow) =>
  listed(
    owned && (id ? "Rack" : label || "Offcut"),
    !owned && label,
    pinned?.length ? count(pinned.length, "pin") : "",
    defects?.length ? count(defects.length, "defect") : "",
  );

function SheetRow({ sheet, row }: { sheet: StockRow; row: number }) {
  const placeholders: Partial<StockRow> = {
    w: "size",
    h: "size",
    quantity: sheet.h === ENDLESS ? "" : "any",
    material: "any",
    cost: sheet.owned ? "0" : "",
  };
  const tag = listed(isBarRow(sheet) && "Bars", tagOf(sheet));
  return (
    <tr onFocusIn={() => (focusedSheet.value = row)} onFocusOut={() => (focusedSheet.value = undefined)}>
      {COLUMNS.map(({ field, name }, column) => {
        const slot = sheetSlot(row, field);
        const fault = isAwaited(slot.key) ? undefined : shownFault(slot.key);
        return (
          <td key={field} data-field={field} onPaste={(event) => paste(event, row, column)}>
            <SlotInput
              of={slot}
              fault={fault}
              aria-label={`${name} of sheet ${row + 1}`}
              aria-describedby={fault && `fault-${slot.key}`}
              placeholder={placeholders[field]}
              readOnly={isOfRack(sheet, field)}
              list={field === "material" ? "materials" : undefined}
            />
            {field === "material" && tag && (
              <span class={sheet.material ? "tag beside-text" : "tag"} title={tag}>
                {tag}
              </span>
            )}
          </td>
        );
      })}
      <td>
        <IconButton icon="close" label={`Remove sheet ${row + 1}`} onClick={() => remove(row)} />
      </td>
    </tr>
  );
}

export const SheetsTable = () => (
  <>
    <div class="sheets">
      <table aria-label="Stock">
        <thead>
          <tr>
            {COLUMNS.map(({ field, head, hint }) => (
              <th key={field} scope="col" title={hint} data-field={field}>
                {head}
              </th>
            ))}
            <td />
          </tr>
        </thead>
        <tbody>
          {draft.value.stock.map(
            (sheet, row) => !sheet.cut && <SheetRow key={row} sheet={sheet} row={row} />,
          )}
        </tbody>
      </table>
      <AddSheets />
    </div>
    <Faults of={(key) => isSheetKey(key) && !isAwaited(key)} />
  </>
);
