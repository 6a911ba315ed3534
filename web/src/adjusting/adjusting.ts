/** Changing a plan by hand: the piece that is chosen, and what can be done to it and its sheet. */
import { batch, computed } from "@preact/signals";
import {
  addDefect,
  cutAgain,
  editJob,
  type JobColumns,
  layoutAt,
  type PlanColumns,
  pinPiece,
  removeDefect,
  textAt,
} from "snugpack/unstable";
import { chosenLayout, planned } from "../drawing/viewing.ts";
import { angleAt } from "../geometry/angles.ts";
import { toJob } from "../job/columns.ts";
import { announcement, dismiss, notify, notifyFailure } from "../notices/notices.ts";
import { adopt, currentResult, draft } from "../open-job/open-job.ts";
import { pinnedPieces, placeKey } from "../plan/markings.ts";
import { isCut, type Rectangle, rectangleAt, stockAt } from "../plan/planned.ts";
import { withDefects } from "../rack/defect-changes.ts";
import { spareRowsFor, stockAsOnRack } from "../rack/rows.ts";
import { keepSearching } from "../search/search.ts";
import { enqueue } from "../shared/queue.ts";
import { changeRack, readRack } from "../storage/rack.ts";
import { chosenPiece, isDrawingDefect } from "./mode.ts";
import { isNestedPart } from "./outline-moves.ts";

export interface Edited {
  job: JobColumns;
  plan: PlanColumns;
  layout?: number;
  piece?: number;
}

const firstPieceOf = ({ layouts }: PlanColumns, layout: number) => layouts.placementsEnd[layout - 1] ?? 0;

export const chosen = computed(() => {
  const [of, index] = [planned.value, chosenPiece.value];
  if (!of || index === undefined || index >= of.plan.placements.part.length) return undefined;
  const { placements, layouts } = of.plan;
  const layout = layouts.placementsEnd.findIndex((end) => end > index);
  const [part, place] = [placements.part[index] as number, rectangleAt(placements, index)];
  return {
    at: { layout, piece: index - firstPieceOf(of.plan, layout) },
    part,
    place,
    rotated: placements.rotated[index] === 1,
    /** Only where its material is nested. */
    angle: isNestedPart(of, part) ? angleAt(placements, index) : undefined,
    isCut: isCut(of, layout),
    isPinned: pinnedPieces(of).has(index),
  };
});

/** Shows what the core makes of the plan on screen, and searches for any pieces that have lost their place. */
export async function adjust(
  refusal: string,
  done: string,
  act: (from: Edited) => Promise<Edited>,
  follow?: (from: Edited, edited: Edited) => Promise<void>,
) {
  let hasDisplaced = false;
  await enqueue(async () => {
    const from = currentResult.value;
    if (!from) return true;
    dismiss("adjusting");
    try {
      const edited = await act({ job: from.job, plan: from.plan });
      if (currentResult.value?.plan !== from.plan) return true;
      const { plan, layout, piece } = edited;
      adopt(edited);
      batch(() => {
        if (chosenLayout.value !== undefined) chosenLayout.value = layout;
        if (layout !== undefined && piece !== undefined)
          chosenPiece.value = firstPieceOf(plan, layout) + piece;
      });
      announcement.value = done;
      hasDisplaced =
        plan.unplaced.part.length > 0 && plan.placements.part.length < from.plan.placements.part.length;
      await follow?.(from, edited);
    } catch (error) {
      notifyFailure("adjusting", refusal, error);
    }
    return true;
  });
  if (hasDisplaced) await keepSearching();
}

export function togglePin(): void {
  if (!chosen.value) return;
  const { at, isPinned } = chosen.value;
  adjust("The pin is unchanged", isPinned ? "Unpinned." : "Pinned.", async (from) => {
    const edited = await pinPiece(from, at, !isPinned);
    const place = placeKey(layoutAt(from.plan, at.layout).placements, at.piece);
    const { placements } = layoutAt(edited.plan, edited.layout ?? at.layout);
    return { ...edited, piece: placements.x.findIndex((_, piece) => placeKey(placements, piece) === place) };
  });
}

/** The rack's offcuts of its material are offered for the piece, and the job keeps only the offcut that it takes. */
async function cutAgainWithRack(from: Edited, part: number): Promise<Edited> {
  const job = draft.value;
  if (job.cutFrom !== "sheets") return cutAgain(from, part);
  const rack = await readRack();
  const material = from.job.parts.material ? textAt(from.job.parts.material, part) : "";
  const [stock, offered] = [await stockAsOnRack(job, rack), await spareRowsFor(job, rack, material)];
  const again = await cutAgain(await editJob(from, toJob({ ...job, stock: [...stock, ...offered] })), part);
  const needed = again.job.stock?.filter(
    ({ id }, entry) => again.plan.layouts.stock.includes(entry) || !offered.some((row) => row.id === id),
  );
  return {
    ...again,
    ...(await editJob({ job: again.job, plan: again.plan }, { ...again.job, stock: needed })),
  };
}

export function cutChosenAgain(): void {
  const part = chosen.value?.part;
  if (part !== undefined)
    adjust("No piece was added", "One more of it is in the plan.", (from) => cutAgainWithRack(from, part));
}

/** If that entry of stock is an offcut of the rack, the rack learns of its defects. */
async function tellRack(from: Edited, edited: Edited, entry: number): Promise<void> {
  const { id, defects: before = [] } = stockAt(from.job, entry);
  const after = edited.job.stock?.find((stock) => stock.id === id)?.defects ?? [];
  if (id) await changeRack((rack) => withDefects(rack, id, from.job.unit, before, after));
}

const owned = ({ job }: Edited) => job.stock?.filter((entry) => entry.owned).length ?? 0;

export function markDefect(layout: number, defect: Rectangle): Promise<void> {
  isDrawingDefect.value = false;
  const follow = async (from: Edited, edited: Edited) => {
    const entry = from.plan.layouts.stock[layout] as number;
    if (!stockAt(from.job, entry).owned && owned(edited) > owned(from)) {
      const text = "It is no longer in the price or under “To buy”. Undo takes the defect back.";
      notify({
        topic: "adjusting",
        tone: "info",
        title: "The sheet with the defect now counts as one that you own",
        text,
      });
    }
    await tellRack(from, edited, entry);
  };
  return adjust(
    "No defect was added",
    "The defect is marked.",
    (from) => addDefect(from, layout, defect),
    follow,
  );
}

export const clearDefect = (stock: number, defect: number) =>
  adjust(
    "The defect stays",
    "The defect is removed.",
    (from) => removeDefect(from, stock, defect),
    (from, edited) => {
      const { id, owned, defects } = stockAt(edited.job, stock);
      if (owned && !id && !defects?.length) {
        const text = "To buy it instead, remove its row from the sheets.";
        notify({
          topic: "adjusting",
          tone: "info",
          title: "The sheet still counts as one that you own",
          text,
        });
      }
      return tellRack(from, edited, stock);
    },
  );
