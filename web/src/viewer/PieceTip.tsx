import type { Signal } from "@preact/signals";
import type { Spot } from "../drawing/gestures.ts";
import { planned } from "../drawing/viewing.ts";
import { pointedPiece } from "../open-job/pointing.ts";
import { type Planned, rectangleAt } from "../plan/planned.ts";
import { partTitle } from "../plan/wording.ts";
import { sides, size } from "../shared/sizes.ts";

/** Its name, its size as placed, and the position of its corner nearest the origin. */
export function describePiece({ job, plan, notation }: Planned, piece: number): string[] {
  const { placements, layouts } = plan;
  const { x, y, w, h } = rectangleAt(placements, piece);
  const layout =
    layouts.stock.length > 1 ? ` in layout ${layouts.placementsEnd.findIndex((end) => end > piece) + 1}` : "";
  return [
    partTitle(job, placements.part[piece] ?? 0),
    `${sides(w, h, notation)}${placements.rotated[piece] ? ", turned" : ""}`,
    `at x ${size(x, notation)}, y ${size(y, notation)}${layout}`,
  ];
}

export function PieceTip({ spot }: { spot: Signal<Spot | undefined> }) {
  if (!planned.value || !spot.value || pointedPiece.value === undefined) return null;
  const [name, extent, position] = describePiece(planned.value, pointedPiece.value);
  return (
    <div
      class="piece-tip"
      role="tooltip"
      style={{ "--left": `${spot.value.left}px`, "--top": `${spot.value.top}px` }}
    >
      <strong>{name}</strong> <span>{extent}</span> <span>{position}</span>
    </div>
  );
}
