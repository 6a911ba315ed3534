import { computed } from "@preact/signals";
import { placements, planned, showsDetails } from "../drawing/viewing.ts";
import { soleStrip } from "../plan/planned.ts";
import { isPrinting } from "../shared/media.ts";

/** The lower bound of a single strip, where the drawing shows it. */
export const drawnBound = computed(() =>
  planned.value && showsDetails.value && !isPrinting.value
    ? soleStrip(planned.value.plan)?.lowerBound
    : undefined,
);

const hasTurned = computed(() => placements.value?.rotated.includes(1));

export function Legend() {
  if (!planned.value || placements.value?.part.length === 0) return null;
  return (
    <ul class="legend" aria-label="Legend">
      {hasTurned.value && (
        <li>
          <svg class="icon" viewBox="0 0 20 20" aria-hidden="true">
            <path d="M15 15.5a7 7 0 1 1 0-11l1 1M16.5 1v5h-5" />
          </svg>
          Turned
        </li>
      )}
      {planned.value.plan.offcuts.x.length > 0 && <li class="offcut">Offcut</li>}
      <li class="waste">Waste</li>
      {drawnBound.value !== undefined && <li class="bound">Lower bound</li>}
    </ul>
  );
}
