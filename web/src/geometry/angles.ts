/** Apart from placing.ts, which the first screen does without. */
import type { PlacementColumns } from "snugpack/unstable";

/** A rectangle that is only said to be turned lies at 90°. */
export const angleAt = ({ angle, rotated }: PlacementColumns, piece: number): number =>
  angle?.[piece] || (rotated[piece] ? 90 : 0);
