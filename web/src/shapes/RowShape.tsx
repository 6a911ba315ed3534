import { useMemo } from "preact/hooks";
import { boxAround } from "../geometry/plane.ts";
import { type Draft, QUARTERS, type Row } from "../job/draft.ts";
import { sizedOutline } from "../job/outlines.ts";
import { wantedCell } from "../open-job/cursor.ts";
import { draft, edit } from "../open-job/open-job.ts";
import { sizeWithUnit } from "../shared/sizes.ts";
import { allowanceOf, isShape, isSized } from "./changes.ts";
import { keptUnder } from "./drawings.ts";
import { Figure } from "./Figure.tsx";
import { editedRow } from "./ShapeDialog.tsx";
import { turningChoices, turningOf, turningWords, withTurning } from "./turning.ts";

interface Props {
  index: number;
  row: Row;
  tabIndex: number;
}

/** Less than this share comes of rounding. */
const STRETCH = 1e-3;

/** What is to be said of a shape, and whether that is a warning. */
function remarkOn(job: Draft, row: Row): [string?, boolean?] {
  if (!isShape(row) || !isSized(row)) return [];
  const { minX, minY, maxX, maxY } = boxAround(JSON.parse(row.outline).flat());
  const stretch = (+row.w / (maxX - minX)) * ((maxY - minY) / +row.h);
  if (Math.abs(stretch - 1) > STRETCH) return ["Stretched. Type one side again.", true];
  const kept = keptUnder(row.drawing, job.drawings);
  return kept?.allowance ? [`${sizeWithUnit(allowanceOf(kept, row), job)} allowance`] : [];
}

/** The thumbnail, which opens the shape's dialog, and a line under the label. */
export function RowShape({ index, row, tabIndex }: Props) {
  const job = draft.value;
  const { outline, w, h, drawing } = row;
  const figure = useMemo(
    () => isShape(row) && <Figure rings={JSON.parse(isSized(row) ? sizedOutline(outline, w, h) : outline)} />,
    [outline, row.picture, w, h],
  );
  const [remark, isWarning] = useMemo(
    () => remarkOn(job, row),
    [outline, drawing, w, h, job.drawings, job.unit, job.fractions],
  );
  if (!figure) return null;
  function open(): void {
    if (isSized(row)) editedRow.value = index;
    else wantedCell.value = { row: index, field: "w" };
  }
  return (
    <>
      <button
        type="button"
        class="thumbnail shape"
        title="Mirror it, open it out, or give it an allowance"
        aria-label={`Change the shape of row ${index + 1}`}
        aria-describedby={`shape-${index}`}
        tabIndex={tabIndex}
        onClick={open}
      >
        {figure}
      </button>
      <span id={`shape-${index}`} class={isWarning ? "picture-status warning" : "picture-status"}>
        {isWarning ? remark : [turningWords(turningOf(job, row)), remark].filter(Boolean).join(" · ")}
      </span>
    </>
  );
}

const SHORT = new Map([
  ["0", "no"],
  ["0,180", "180°"],
  [QUARTERS, "90°"],
  ["any", "any"],
]);

/** The column is too narrow for the words, which the list has. */
export function RowTurning({ index, row, tabIndex }: Props) {
  const turning = turningOf(draft.value, row);
  return (
    <>
      <select
        aria-label={`How row ${index + 1} may turn`}
        title={turningWords(turning)}
        tabIndex={tabIndex}
        value={turning}
        onChange={({ currentTarget }) => edit(withTurning(draft.value, [index], currentTarget.value))}
      >
        {turningChoices(turning).map(([angles, words]) => (
          <option key={angles} value={angles}>
            {words}
          </option>
        ))}
      </select>
      <span class="turning" aria-hidden="true">
        {SHORT.get(turning) ?? "list"}
      </span>
    </>
  );
}
