import { computed } from "@preact/signals";
import { placements, planned, shapes, showsDetails } from "../drawing/viewing.ts";
import { grainOf, hasBanding, pinnedPieces } from "../plan/markings.ts";
import { soleStrip, stockOf } from "../plan/planned.ts";
import { hasTellingBound } from "../plan/verdict-words.ts";
import { isPrinting } from "../shared/media.ts";

/** The lower bound of a single strip, where the drawing shows it. */
export const drawnBound = computed(() =>
  planned.value && showsDetails.value && !isPrinting.value && hasTellingBound(planned.value.plan)
    ? soleStrip(planned.value.plan)?.lowerBound
    : undefined,
);

const hasTurned = computed(() => {
  const of = placements.value;
  return of?.rotated.some((isTurned, piece) => isTurned && !shapes.value?.has(of, piece));
});

const marks = computed(() => {
  const of = planned.value;
  return {
    banding: of && hasBanding(of.plan),
    grain: of?.plan.placements.part.some(grainOf(of)),
    pins: of && pinnedPieces(of).size > 0,
    defects: of && stockOf(of.job).some(({ defects }) => defects?.length),
  };
});

const Key = ({ path, name, kind }: { path: string; name: string; kind?: string }) => (
  <li class={kind}>
    <svg class="icon" viewBox="0 0 20 20" aria-hidden="true">
      <path d={path} />
    </svg>
    {name}
  </li>
);

export function Legend() {
  if (!planned.value || placements.value?.part.length === 0) return null;
  return (
    <ul class="legend" aria-label="Legend">
      {hasTurned.value && <Key name="Turned" path="M15 15.5a7 7 0 1 1 0-11l1 1M16.5 1v5h-5" />}
      {marks.value.grain && <Key name="Grain" path="M1 10h18M5 6l-4 4 4 4M15 6l4 4-4 4" />}
      {marks.value.banding && <li class="banded">Banded edge</li>}
      {marks.value.pins && <Key name="Pinned" path="M7 3h6v6H7zM9 5h2v2H9zM10 9v9" />}
      {marks.value.defects && <Key name="Defect" kind="defect" path="M2 3h16v14H2zl16 14M18 3L2 17" />}
      {planned.value.plan.offcuts.x.length > 0 && <li class="offcut">Offcut</li>}
      <li class="waste">Waste</li>
      {drawnBound.value !== undefined && <li class="bound">Lower bound</li>}
    </ul>
  );
}
