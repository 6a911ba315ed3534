import { DARK, fillOf, LIGHT } from "../drawing/theme.ts";
import { typingIn } from "../editing/editing.ts";
import { SlotInput, undoByKey } from "../editing/SlotInput.tsx";
import {
  cellAt,
  type Field,
  mayTurn,
  type Row,
  rowAt,
  rowCount,
  withCell,
  withoutRow,
} from "../job/draft.ts";
import { defaultMaterial } from "../job/materials.ts";
import { cellSlot, type Slot } from "../job/slots.ts";
import type { RowFaults } from "../job/survey.ts";
import { wantedCell } from "../open-job/cursor.ts";
import { draft, edit } from "../open-job/open-job.ts";
import { focusedRow } from "../open-job/pointing.ts";
import { RowPicture } from "../pictures/RowPicture.tsx";
import { inProportion } from "../pictures/rows.ts";
import { IconButton } from "../shared/Icon.tsx";
import { isDark } from "../shared/media.ts";
import { RowEdges } from "./RowEdges.tsx";

const NAMES = { label: "Label", w: "Width", h: "Height", quantity: "Quantity", material: "Material" };

interface TextCellProps {
  row: number;
  field: keyof typeof NAMES;
  fault?: string;
  tabIndex: number;
  placeholder?: string;
}

/** One side of a picture takes the other with it. */
function slotOf(row: number, field: Field): Slot {
  const slot = cellSlot(row, field);
  if (field !== "w" && field !== "h") return slot;
  return { ...slot, write: (to, text) => inProportion(slot.write(to, text), row, field) };
}

function TextCell({ row, field, fault: found, ...rest }: TextCellProps) {
  const slot = slotOf(row, field);
  // Nothing is wrong yet with a cell that is being typed, or that the typing has not reached.
  const isUnfinished =
    typingIn.value === slot.key || (focusedRow.value === row && !cellAt(draft.value.cells, row, field));
  const fault = isUnfinished ? undefined : found;
  const faultId = `fault-${row}-${field}`;
  return (
    <td data-field={field}>
      {field === "label" && <RowPicture row={row} tabIndex={rest.tabIndex} />}
      <SlotInput
        list={field === "material" ? "materials" : undefined}
        of={slot}
        fault={fault}
        aria-label={`${NAMES[field]} of row ${row + 1}`}
        aria-describedby={fault && faultId}
        inputMode={field === "quantity" ? "numeric" : undefined}
        {...rest}
      />
      {fault && (
        <span id={faultId} class="cell-fault">
          {fault}
        </span>
      )}
    </td>
  );
}

interface PartRowProps {
  index: number;
  top: number;
  isActive: boolean;
  isMarked: boolean;
  faultsOf: (row: Row) => RowFaults;
  /** Of a part that names none. Absent where materials have no column. */
  usualMaterial?: string;
  showsEdges: boolean;
  barWidths: Map<string, string>;
}

function remove(row: number): void {
  edit(withoutRow(draft.value, row));
  wantedCell.value = { row, field: "label" };
}

export function PartRow(props: PartRowProps) {
  const { index, top, isActive, isMarked, faultsOf, usualMaterial, showsEdges, barWidths } = props;
  const row = rowAt(draft.value.cells, index);
  const faults = faultsOf(row);
  const isNew = index >= rowCount(draft.value.cells);
  const isBar = barWidths.size > 0 && barWidths.has(row.material || defaultMaterial(draft.value));
  const cell = { row: index, tabIndex: isActive ? 0 : -1 };
  const theme = isDark.value ? DARK : LIGHT;
  const style = {
    top: `${top}px`,
    "--fill": isNew ? "transparent" : fillOf(theme, index),
    "--on-fill": theme.label,
  };
  return (
    <tr
      data-row={index}
      data-number={isNew ? "" : `#${index + 1}`}
      aria-rowindex={index + 2}
      aria-current={isMarked}
      style={style}
    >
      <TextCell {...cell} field="label" placeholder={isNew ? "Type or paste" : `Part ${index + 1}`} />
      <TextCell {...cell} field="w" fault={faults.w} placeholder={isBar ? "bar" : undefined} />
      <TextCell {...cell} field="h" fault={faults.h} />
      <TextCell {...cell} field="quantity" fault={faults.quantity} placeholder={isNew ? "" : "1"} />
      <td data-field="rotate" class={isNew ? "unused" : undefined}>
        <input
          type="checkbox"
          aria-label={`Row ${index + 1} may turn`}
          tabIndex={cell.tabIndex}
          checked={mayTurn(draft.value, row)}
          onKeyDown={undoByKey}
          onChange={({ currentTarget }) =>
            edit(withCell(draft.value, index, "rotate", currentTarget.checked ? "yes" : "no"))
          }
        />
      </td>
      {usualMaterial !== undefined && (
        <TextCell
          {...cell}
          field="material"
          fault={faults.material}
          placeholder={isNew ? "" : usualMaterial}
        />
      )}
      {showsEdges && <RowEdges index={index} row={row} tabIndex={cell.tabIndex} />}
      <td>
        {!isNew && (
          <IconButton
            icon="close"
            label={`Remove row ${index + 1}`}
            tabIndex={cell.tabIndex}
            onClick={() => remove(index)}
          />
        )}
      </td>
    </tr>
  );
}
