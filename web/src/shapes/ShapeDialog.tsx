import { signal } from "@preact/signals";
import { useEffect, useMemo, useState } from "preact/hooks";
import { flattened, type PartDrawing } from "../geometry/part-drawing.ts";
import { distance, minus } from "../geometry/plane.ts";
import { measured } from "../job/conversion.ts";
import { type Draft, type Row, rowAt } from "../job/draft.ts";
import { isPlainNumber, plainSize } from "../job/units.ts";
import { announcement, messageOf } from "../notices/notices.ts";
import { draft, edit, jobId } from "../open-job/open-job.ts";
import { useModal } from "../shared/modal.ts";
import { SelectField } from "../shared/SelectField.tsx";
import { sides, size, sizeWithUnit } from "../shared/sizes.ts";
import { partName } from "../shared/words.ts";
import {
  isShape,
  isSized,
  shapeOf,
  withAllowances,
  withFoldOpened,
  withMirroredCopy,
  withShapeTurned,
} from "./changes.ts";
import { Figure, pathThrough } from "./Figure.tsx";
import { type GrainLine, grainLinesOf } from "./grain.ts";
import { type Fold, foldsOf } from "./mirroring.ts";
import { outlinedRows, turningChoices, turningOf, withTurning } from "./turning.ts";

export const editedRow = signal<number | undefined>(undefined);

jobId.subscribe(() => (editedRow.value = undefined));

/** In millimetres. */
const PREVIEW_FLATNESS = 0.05;

const ACROSS = "across";

/** The part lies to the left of a fold. */
function sideOf({ from, to }: Fold): string {
  const [x, y] = minus(to, from);
  if (Math.abs(x) < Math.abs(y) / 10) return y > 0 ? "Right" : "Left";
  if (Math.abs(y) < Math.abs(x) / 10) return x > 0 ? "Bottom" : "Top";
  return `${x > 0 ? "Lower" : "Upper"} ${y > 0 ? "right" : "left"}`;
}

interface PreviewProps {
  drawing: PartDrawing;
  folds: Fold[];
  chosen?: Fold;
  grain?: GrainLine;
  choose: (index: string) => void;
}

function Preview({ drawing, folds, chosen, grain, choose }: PreviewProps) {
  const [rings, marks] = useMemo(() => {
    const lines = drawing.paths.map((path) => ({ ...path, points: flattened(path, PREVIEW_FLATNESS) }));
    const cuts = lines.filter(({ role }) => role !== "mark").map(({ points }) => points);
    return [
      cuts,
      lines.map(({ role, points, closed }) => (role === "mark" ? pathThrough(points, closed) : "")).join(""),
    ];
  }, [drawing]);
  return (
    <Figure rings={rings} title="The shape as drawn">
      <path class="marks" d={marks} />
      {grain && <path class="edge chosen" d={pathThrough([grain.from, grain.to], false)} />}
      {folds.map((fold, index) => (
        // biome-ignore lint/a11y/noStaticElementInteractions: the list of folds serves the keyboard
        <path
          key={index}
          class={fold === chosen ? "edge chosen" : "edge"}
          d={pathThrough([fold.from, fold.to], false)}
          onClick={() => choose(String(index))}
        />
      ))}
    </Figure>
  );
}

/** Each change is made at once, as an edit of its own. */
export function ShapeDialog({ index, row }: { index: number; row: Row }) {
  const [dialog, job] = [useModal(), draft.value];
  const shape = useMemo(() => shapeOf(job, row), [row.drawing, row.outline, row.w, row.h, job.drawings]);
  const folds = useMemo(() => foldsOf(shape.plain), [shape]);
  const [foldIndex, setFoldIndex] = useState("");
  const grainLines = useMemo(() => grainLinesOf(shape.plain), [shape]);
  const [grainIndex, setGrainIndex] = useState("");
  const grain = grainIndex ? grainLines[Number(grainIndex)] : undefined;
  const degrees = grainIndex === ACROSS ? 90 : grain?.degrees;
  const [typed, setTyped] = useState(shape.allowance ? size(shape.allowance, job) : "");
  const [fault, setFault] = useState("");
  useEffect(() => () => (editedRow.value = undefined), []);
  const [fold, turning] = [foldIndex ? folds[Number(foldIndex)] : undefined, turningOf(job, row)];
  const shapeRows = outlinedRows(job).filter((other) =>
    [isShape, isSized].every((is) => is(rowAt(job.cells, other))),
  );
  const close = () => dialog.current?.close();

  function change(done: string, make: (from: Draft) => Draft): void {
    try {
      const next = make(draft.value);
      if (next !== draft.value) edit(next);
      announcement.value = done;
      setFault("");
      setFoldIndex("");
      setGrainIndex("");
    } catch (error) {
      setFault(messageOf(error));
    }
  }

  async function allow(rows: number[], text = typed): Promise<void> {
    const plain = await plainSize(text.trim() || "0", job.unit);
    const most = Math.max(+row.w, +row.h);
    if (!isPlainNumber(plain)) return setFault(`“${text}” is not a size. Write it as 10, 5/8 or 1.5 cm.`);
    if (+plain > most) return setFault(`${sizeWithUnit(+plain, job)} is more than the shape is long.`);
    setTyped(+plain ? size(+plain, job) : "");
    change(+plain ? "The allowance is added." : "The allowance is off.", (from) =>
      withAllowances(from, rows, +plain),
    );
  }

  function mirror(): void {
    change(`Row ${index + 2} is its mirror image.`, (from) => withMirroredCopy(from, index));
    close();
  }

  const lengthOf = ({ from, to }: Fold) => sizeWithUnit(measured(distance(from, to) / shape.perUnit), job);
  return (
    <dialog
      ref={dialog}
      class="question shape-dialog"
      aria-labelledby="shape-title"
      onClose={() => (editedRow.value = undefined)}
    >
      <form
        onSubmit={(event) => {
          event.preventDefault();
          allow([index]);
        }}
      >
        <h2 id="shape-title">{partName(row.label, index)}</h2>
        <p class="reason">
          {sides(measured(+row.w), measured(+row.h), job)}
          {shape.allowance > 0 && `, with ${sizeWithUnit(shape.allowance, job)} all round the line shown`}
        </p>
        <Preview drawing={shape.plain} folds={folds} chosen={fold} grain={grain} choose={setFoldIndex} />
        <SelectField
          title="It may turn"
          value={turning}
          options={turningChoices(turning)}
          choose={(angles) => edit(withTurning(draft.value, [index], angles))}
        />
        <div class="shape-tool">
          <SelectField
            title="Grain"
            value={grainIndex}
            options={[
              ["", "Up and down"],
              [ACROSS, "Left to right"],
              ...grainLines.flatMap((line, at) =>
                line.degrees % 90
                  ? [[String(at), `Along a slanting line of ${lengthOf(line)}`] as const]
                  : [],
              ),
            ]}
            choose={setGrainIndex}
          />
          <button
            type="button"
            class="button"
            aria-disabled={!degrees}
            onClick={() =>
              degrees &&
              change("Its grain runs along the stock.", (from) => withShapeTurned(from, index, degrees))
            }
          >
            Stand it upright
          </button>
        </div>
        <div class="shape-tool">
          <SelectField
            title="Fold"
            value={foldIndex}
            options={[
              ["", folds.length > 0 ? "Choose or click an edge" : "No edge is straight"],
              ...folds.map((edge, at) => [String(at), `${sideOf(edge)} edge, ${lengthOf(edge)}`] as const),
            ]}
            choose={setFoldIndex}
          />
          <button
            type="button"
            class="button"
            aria-disabled={!fold}
            onClick={() => fold && change("It is opened out.", (from) => withFoldOpened(from, index, fold))}
          >
            Open out
          </button>
        </div>
        <div class="shape-tool">
          <label class="field">
            <span>Allowance{job.unit && ` (${job.unit})`}</span>
            <input
              type="text"
              autocomplete="off"
              placeholder="none"
              value={typed}
              onInput={(event) => setTyped(event.currentTarget.value)}
            />
          </label>
          <button type="submit" class="button">
            Apply
          </button>
          {shapeRows.length > 1 && (
            <button type="button" class="button" onClick={() => allow(shapeRows)}>
              Apply to all
            </button>
          )}
          {shape.allowance > 0 && (
            <button type="button" class="button" onClick={() => allow([index], "")}>
              Take it off
            </button>
          )}
        </div>
        {fault && (
          <p class="fault" role="alert">
            {fault}
          </p>
        )}
        <div class="dialog-buttons">
          <button type="button" class="button" onClick={mirror}>
            Add a mirrored copy
          </button>
          <button type="button" class="button primary" onClick={close}>
            Close
          </button>
        </div>
      </form>
    </dialog>
  );
}
