import type { Signal } from "@preact/signals";
import { Fragment } from "preact";
import type { Spot } from "../drawing/gestures.ts";
import { planned, shapes } from "../drawing/viewing.ts";
import { angleAt } from "../geometry/angles.ts";
import { pointedPiece } from "../open-job/pointing.ts";
import { bandingWords } from "../plan/markings.ts";
import { type Planned, rectangleAt } from "../plan/planned.ts";
import { briefly, partSizer, partTitle } from "../plan/wording.ts";
import { size } from "../shared/sizes.ts";

/** Its name, its size as placed or a shape's own with its angle, the position of its corner nearest the origin, and its banding. */
export function describePiece(of: Planned, piece: number): string[] {
  const { job, plan, notation } = of;
  const { placements, layouts } = plan;
  const { x, y, w, h } = rectangleAt(placements, piece);
  const layout =
    layouts.stock.length > 1 ? ` in layout ${layouts.placementsEnd.findIndex((end) => end > piece) + 1}` : "";
  const part = placements.part[piece] ?? 0;
  const [sized, banding] = [partSizer(of), bandingWords(job, part)];
  const [isShape, angle] = [shapes.value?.has(placements, piece), angleAt(placements, piece)];
  const at = (length: number) => size(isShape ? briefly(length) : length, notation);
  return [
    partTitle(job, part),
    isShape
      ? `${sized(part)}${angle ? `, turned ${briefly(angle)}°` : ""}`
      : `${banding && "cut "}${sized(part, { w, h })}${angle ? ", turned" : ""}`,
    `at x ${at(x)}, y ${at(y)}${layout}`,
    ...(banding ? [`finished ${sized(part)}`, banding] : []),
  ];
}

export function PieceTip({ spot }: { spot: Signal<Spot | undefined> }) {
  if (!planned.value || !spot.value || pointedPiece.value === undefined) return null;
  const [name, ...facts] = describePiece(planned.value, pointedPiece.value);
  return (
    <div
      class="piece-tip"
      role="tooltip"
      style={{ "--left": `${spot.value.left}px`, "--top": `${spot.value.top}px` }}
    >
      <strong>{name}</strong>
      {facts.map((fact) => (
        <Fragment key={fact}>
          {" "}
          <span>{fact}</span>
        </Fragment>
      ))}
    </div>
  );
}
