import type { Field } from "../job/draft.ts";

export interface Cell {
  row: number;
  field: Field;
}

/** Left and right move the caret first, and leave the cell only from the end of its text. */
function leavesText({ target, shiftKey }: KeyboardEvent, forwards: boolean): boolean {
  if (!(target instanceof HTMLInputElement) || target.selectionStart === null) return true;
  const { selectionStart, selectionEnd, value } = target;
  return !shiftKey && (forwards ? selectionEnd === value.length : selectionStart === 0);
}

/**
 * Where a key takes the cursor, if anywhere. As in a spreadsheet, Enter goes down to `entry`, the column in
 * which the row was entered.
 */
export function cellAfterKey(
  event: KeyboardEvent,
  { row, field }: Cell,
  entry: Field,
  { columns, lastRow, page }: { columns: Field[]; lastRow: number; page: number },
): Cell | undefined {
  const toRow = (wanted: number, at = field) => ({ row: Math.max(0, Math.min(lastRow, wanted)), field: at });
  const sideways = (step: number) => {
    const next = columns[columns.indexOf(field) + step];
    return next && leavesText(event, step > 0) ? { row, field: next } : undefined;
  };
  const far = event.ctrlKey || event.metaKey;
  switch (event.key) {
    case "ArrowUp":
      return toRow(far ? 0 : row - 1);
    case "ArrowDown":
      return toRow(far ? lastRow : row + 1);
    case "PageUp":
      return toRow(row - page);
    case "PageDown":
      return toRow(row + page);
    case "Enter":
      return event.target instanceof HTMLInputElement
        ? toRow(event.shiftKey ? row - 1 : row + 1, entry)
        : undefined;
    case "ArrowLeft":
      return sideways(-1);
    case "ArrowRight":
      return sideways(1);
    default:
      return undefined;
  }
}
