import { DARK, fillOf, LIGHT } from "../drawing/theme.ts";
import { typingIn } from "../editing/editing.ts";
import { withOtherSides } from "../editing/proportion.ts";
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
import { shapeCode } from "../shapes/code.ts";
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

function slotOf(row: number, field: Field): Slot {
  const slot = cellSlot(row, field);
  if (field !== "w" && field !== "h") return slot;
  const isMeasured = cellAt(draft.value.cells, row, "outline") !== "";
  return { ...slot, isMeasured, write: (to, text) => withOtherSides(slot.write(to, text), row, field) };
}

function TextCell({ row, field, fault: found, ...rest }: TextCellProps) {
  const slot = slotOf(row, field);
  // Nothing is wrong yet with a cell that is being typed, or that the typing has not reached.
  const isUnfinished =
    typingIn.value === slot.key || (focusedRow.value === row && !cellAt(draft.value.cells, row, field));
  const fault = isUnfinished ? undefined : found;
  const RowShape = field === "label" && shapeCode.code.value?.RowShape;
  const faultId = `fault-${row}-${field}`;
  return (
    <td data-field={field}>
      {field === "label" && <RowPicture row={row} tabIndex={rest.tabIndex} />}
      {RowShape && <RowShape index={row} row={rowAt(draft.value.cells, row)} tabIndex={rest.tabIndex} />}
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

function Turning(props: { index: number; row: Row; tabIndex: number }) {
  const { index, row, tabIndex } = props;
  const RowTurning = shapeCode.code.value?.RowTurning;
  if (RowTurning && (row.outline || row.angles || (draft.value.angles && !row.rotate && row.h)))
    return <RowTurning {...props} />;
  const turn = (text: string) =>
    edit(withCell(withCell(draft.value, index, "angles", ""), index, "rotate", text));
  return (
    <input
      type="checkbox"
      aria-label={`Row ${index + 1} may turn`}
      tabIndex={tabIndex}
      checked={mayTurn(draft.value, row)}
      onChange={({ currentTarget }) => turn(currentTarget.checked ? "yes" : "no")}
    />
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
      <td data-field="rotate" class={isNew ? "unused" : undefined} onKeyDown={undoByKey}>
        <Turning index={index} row={row} tabIndex={cell.tabIndex} />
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
