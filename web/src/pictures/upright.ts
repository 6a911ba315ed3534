/** Phaser reads that a frame is turned, and then draws it askew. So an atlas for it must have none. */
import { blankColumn, rowCount } from "../job/draft.ts";
import { draft, edit, type Result } from "../open-job/open-job.ts";
import { solveAfresh } from "../search/search.ts";

export const hasTurnedPieces = ({ plan }: Result) => plan.placements.rotated.some(Boolean);

export function solveUpright(): void {
  const { cells } = draft.value;
  edit({ ...draft.value, rotate: false, cells: { ...cells, rotate: blankColumn(rowCount(cells)) } });
  solveAfresh();
}
