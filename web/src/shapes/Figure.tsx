import type { ComponentChildren } from "preact";
import { boxAround, type Point } from "../geometry/plane.ts";

export const pathThrough = (points: Point[], isClosed = true) => `M${points.join(" ")}${isClosed ? "Z" : ""}`;

/** Rings as large as they fit, with y upwards. What is inside it is drawn in their coordinates. */
export function Figure({
  rings,
  title,
  children,
}: {
  rings: Point[][];
  title?: string;
  children?: ComponentChildren;
}) {
  const { minX, minY, maxX, maxY } = boxAround(rings.flat());
  const viewBox = [minX, -maxY, maxX - minX, maxY - minY].join(" ");
  return (
    <svg class="figure" viewBox={viewBox} role="img" aria-label={title} aria-hidden={!title}>
      <g transform="scale(1 -1)">
        <path class="material" d={rings.map((ring) => pathThrough(ring)).join("")} />
        {children}
      </g>
    </svg>
  );
}
