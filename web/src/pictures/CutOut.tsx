/** An SVG comes in as a picture. Whoever has a laser wants its shapes. */
import { textsOf } from "../job/draft.ts";
import { draft } from "../open-job/open-job.ts";
import { importShapes } from "../shapes/importing/code.ts";
import { isRealUnit } from "../shared/sizes.ts";
import { enumerated } from "../shared/words.ts";
import { isExampleArtwork } from "./kinds.ts";
import { picturesInUse } from "./library.ts";
import type { Named } from "./picture.ts";
import { usualRules } from "./rows.ts";

function cutOut(svgs: Named[]): void {
  const { cells, unit, cutFrom, width } = draft.value;
  const names = new Set(svgs.map(([name]) => name));
  // The roll of film that the page chose for pictures is no use for shapes.
  const isAsItCame = cutFrom === "roll" && unit === "in" && width === usualRules(unit).width;
  const fresh = !isRealUnit(unit) || (isAsItCame && textsOf(cells.picture).every((name) => names.has(name)));
  const files = svgs.map(([name, { file }]) => new File([file], name, { type: "image/svg+xml" }));
  importShapes(files, { fresh, arePictures: true });
}

export function CutOut() {
  const svgs = picturesInUse.value.filter(
    ([name, { format }]) => format === "SVG" && !isExampleArtwork(name),
  );
  if (svgs.length === 0) return null;
  return (
    <p class="cut-out">
      An SVG comes in as a picture.
      <button
        type="button"
        class="button"
        title={`Read ${enumerated(svgs.map(([name]) => name))} as parts for a laser, a router or scissors`}
        onClick={() => cutOut(svgs)}
      >
        Cut its shapes out
      </button>
    </p>
  );
}
