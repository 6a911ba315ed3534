/** An SVG comes in as a picture. Whoever has a laser wants its shapes. */
import { type Draft, textsOf, withoutRow } from "../job/draft.ts";
import { draft, edit } from "../open-job/open-job.ts";
import { importShapes } from "../shapes/importing/code.ts";
import { isRealUnit } from "../shared/sizes.ts";
import { enumerated } from "../shared/words.ts";
import { isExampleArtwork } from "./kinds.ts";
import { picturesInUse } from "./library.ts";
import type { Named } from "./picture.ts";
import { usualRules } from "./rows.ts";

const withoutPictures = (job: Draft, names: ReadonlySet<string>) =>
  textsOf(job.cells.picture).reduceRight(
    (left, name, row) => (names.has(name) ? withoutRow(left, row) : left),
    job,
  );

function cutOut(svgs: Named[]): void {
  const { cells, unit, cutFrom, width } = draft.value;
  const names = new Set(svgs.map(([name]) => name));
  // The roll of film that the page chose for pictures is no use for shapes.
  const isAsItCame = cutFrom === "roll" && unit === "in" && width === usualRules(unit).width;
  const fresh = !isRealUnit(unit) || (isAsItCame && textsOf(cells.picture).every((name) => names.has(name)));
  const files = svgs.map(([name, { file }]) => new File([file], name, { type: "image/svg+xml" }));
  importShapes(files, {
    fresh,
    beforeAdding: fresh ? undefined : () => edit(withoutPictures(draft.value, names)),
  });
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
