import { cellAt, type Draft } from "../job/draft.ts";
import { draft, edit } from "../open-job/open-job.ts";
import { enumerated, partName } from "../shared/words.ts";
import { CutOut } from "./CutOut.tsx";
import { hasPictures, missingNames } from "./library.ts";
import { DEFAULT_DPI, LOW_DPI } from "./picture.ts";
import {
  isCoarse,
  isNested,
  type PictureRow,
  pictureRows,
  unstretched,
  withBorders,
  withoutCoarse,
} from "./rows.ts";

interface WarningProps {
  rows: PictureRow[];
  fault: string;
  remedy: string;
  mend: (faulty: Draft) => Draft;
}

function Warning({ rows, fault, remedy, mend }: WarningProps) {
  if (rows.length === 0) return null;
  const names = rows.map(({ row }) => partName(cellAt(draft.value.cells, row, "label"), row));
  return (
    <p>
      {fault}: {enumerated(names, 2)}.{" "}
      <button type="button" class="link" onClick={() => edit(mend(draft.value))}>
        {remedy}
      </button>
    </p>
  );
}

export function PicturesBar() {
  if (!hasPictures.value) return null;
  const [rows, missing] = [pictureRows(draft.value), missingNames.value];
  const nests = isNested(draft.value);
  return (
    <div class="pictures-bar">
      <CutOut />
      <label class="check" title={nests ? "Outlines have no borders" : undefined}>
        <input
          type="checkbox"
          checked={!draft.value.keepBorders}
          disabled={nests}
          onChange={({ currentTarget }) => edit(withBorders(draft.value, !currentTarget.checked))}
        />
        Trim transparent borders
      </label>
      <div class="picture-warnings" aria-live="polite">
        {missing.length > 0 && (
          <p>
            Links and job files carry only the names and sizes of pictures. Drop or open {enumerated(missing)}{" "}
            to put {missing.length > 1 ? "them" : "it"} in.
          </p>
        )}
        <Warning
          rows={rows.filter(isCoarse)}
          fault={`Under ${LOW_DPI} dpi, and may print blurred`}
          remedy={`Shrink to ${DEFAULT_DPI} dpi`}
          mend={withoutCoarse}
        />
        <Warning
          rows={rows.filter(({ isStretched }) => isStretched)}
          fault="Stretched to fill the part"
          remedy="Restore proportions"
          mend={unstretched}
        />
      </div>
    </div>
  );
}
