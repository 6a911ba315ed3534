import { type Curve, endOf, type Segment } from "../geometry/curves.ts";
import { distance, type Point } from "../geometry/plane.ts";

const NOISE = 1e-7;
const canStretch = (segment: Segment | undefined) => segment?.kind === "line" || segment?.kind === "cubic";

/** One curve of several. A line or a Bézier stretches over a gap of up to `slight`, and any other gap gets a line. */
export function linked(pieces: Curve[], closed: boolean, slight: number): Curve {
  const curve: Curve = { start: pieces[0]?.start ?? [0, 0], segments: [], closed };
  function reach(to: Point, next?: Segment): void {
    const [gap, last] = [distance(endOf(curve), to), curve.segments.at(-1)];
    if (last && (gap <= NOISE || (gap <= slight && canStretch(last))))
      curve.segments.splice(-1, 1, { ...last, to });
    else if (gap > (canStretch(next) ? slight : 0)) curve.segments.push({ kind: "line", to });
  }
  for (const piece of pieces) {
    reach(piece.start, piece.segments[0]);
    for (const segment of piece.segments) curve.segments.push(segment);
  }
  if (closed) reach(curve.start);
  return curve;
}
