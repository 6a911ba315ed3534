import { cellAt, hasOutlines, rowAt, textsOf } from "../job/draft.ts";
import { draft, edit } from "../open-job/open-job.ts";
import { SelectField } from "../shared/SelectField.tsx";
import { enumerated, partName } from "../shared/words.ts";
import { isShape, isSized } from "./changes.ts";
import { missingDrawings } from "./missing.ts";
import { editedRow, ShapeDialog } from "./ShapeDialog.tsx";
import { commonTurning, outlinedRows, turningChoices, withTurning } from "./turning.ts";

function MissingDrawings() {
  const [{ cells }, missing] = [draft.value, missingDrawings.value];
  if (missing.size === 0) return null;
  const names = textsOf(cells.drawing).flatMap((name, row) =>
    missing.has(name) ? partName(cellAt(cells, row, "label"), row) : [],
  );
  return (
    <p>
      Links and job files carry outlines, but not drawings. So {enumerated(names, 2)} will be cut as straight
      lines, with no marks. The .zip from “Job with pictures and drawings” has it all.
    </p>
  );
}

export function ShapesBar() {
  const [job, index] = [draft.value, editedRow.value];
  if (!hasOutlines(job)) return null;
  const turning = commonTurning(job);
  const row = index === undefined ? undefined : rowAt(job.cells, index);
  return (
    <div class="shapes-bar">
      <SelectField
        title="Shapes may turn"
        value={turning ?? ""}
        options={turning ? turningChoices(turning) : [["", "As each row says"], ...turningChoices()]}
        choose={(angles) => edit(withTurning(job, outlinedRows(job), angles))}
      />
      <div class="picture-warnings" aria-live="polite">
        <MissingDrawings />
      </div>
      {index !== undefined && row && isShape(row) && isSized(row) && <ShapeDialog index={index} row={row} />}
    </div>
  );
}
