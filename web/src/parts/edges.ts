/** Setting the banding and the grain runs of the rows that are chosen in the table. */
import { computed, signal } from "@preact/signals";
import { faults } from "../editing/editing.ts";
import { edgesIn, withEdge } from "../job/banding.ts";
import { cellAt, type Draft, isBlank, rowAt, rowCount, SIDE_TITLES, SIDES, type Side } from "../job/draft.ts";
import { bandingSlot, isBandingKey } from "../job/slots.ts";
import { announcement } from "../notices/notices.ts";
import { wantedSlot } from "../open-job/cursor.ts";
import { draft, edit, jobId } from "../open-job/open-job.ts";
import { inUnit, isImperial } from "../shared/sizes.ts";

export const wantsEdges = signal(false);

/** A fault in the panel keeps it open. */
export const isEditingEdges = computed(() => wantsEdges.value || [...faults.value.keys()].some(isBandingKey));

export const hasEdges = ({ cells }: Draft) => cells.edges.text !== "" || cells.run.text !== "";

export const chosenRows = signal<ReadonlySet<number>>(new Set());
let lastChosen = 0;

export const chooseNone = () => (chosenRows.value = new Set());

const partRows = (from: number, to: number) =>
  Array.from({ length: to - from + 1 }, (_, row) => from + row).filter(
    (row) => !isBlank(rowAt(draft.value.cells, row)),
  );

export const chooseAll = () => (chosenRows.value = new Set(partRows(0, rowCount(draft.value.cells))));

/** With `isRange`, so are all rows from the one chosen last. */
export function choose(row: number, isChosen: boolean, isRange: boolean): void {
  const from = isRange ? lastChosen : row;
  const rows = new Set(chosenRows.value);
  for (const each of partRows(Math.min(from, row), Math.max(from, row)))
    rows[isChosen ? "add" : "delete"](each);
  chosenRows.value = rows;
  lastChosen = row;
}

// Rows are chosen by their numbers, which change as one goes.
computed(() => rowCount(draft.value.cells)).subscribe(chooseNone);
jobId.subscribe(() => {
  chooseNone();
  wantsEdges.value = false;
});

/** The banding's place, if these rows have one and the same on that edge. */
export function commonEdge(rows: ReadonlySet<number>, side: Side): number | undefined {
  const at = SIDES.indexOf(side);
  const [first, other] = new Set(
    [...rows].map((row) => edgesIn(cellAt(draft.value.cells, row, "edges"))[at]),
  );
  return other === undefined ? first : undefined;
}

/** Takes an edge on to the next banding: that of all chosen rows if this is one of them, or else its own. */
export function cycleEdge(row: number, side: Side): void {
  const { banding = [] } = draft.value;
  const rows = chosenRows.value.has(row) ? chosenRows.value : new Set([row]);
  const place = ((commonEdge(rows, side) ?? 0) + 1) % (banding.length + 1);
  edit(withEdge(draft.value, rows, side, place));
  announcement.value = `${SIDE_TITLES[side]} edge: ${banding[place - 1]?.name ?? "bare"}.`;
}

export function addBanding(): void {
  const { banding = [], unit } = draft.value;
  const usual = isImperial(unit) ? inUnit(0.02, "in", unit) : inUnit(1, "mm", unit);
  const added = {
    name: `Banding ${banding.length + 1}`,
    thickness: String(Number((usual || 0).toPrecision(1))),
  };
  edit({ ...draft.value, banding: [...banding, added] });
  wantedSlot.value = bandingSlot(banding.length, "name").key;
}
