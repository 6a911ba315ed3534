/** Marking a sheet as cut: the one event that takes its stock off the rack and puts its leftovers on. */
import { type JobColumns, markCut, type PlanColumns, type SharedPlan, undoCut } from "snugpack/unstable";
import { announcement, dismiss, notify, notifyFailure } from "../notices/notices.ts";
import { adopt, currentResult, forgetHistory } from "../open-job/open-job.ts";
import { stockAt } from "../plan/planned.ts";
import { enqueue } from "../shared/queue.ts";
import { inUnit } from "../shared/sizes.ts";
import { count, dateAndTime } from "../shared/words.ts";
import { changeRack } from "../storage/rack.ts";
import { type Rack, wasCounted } from "../storage/rack-records.ts";
import { newKey } from "../storage/versions.ts";
import { cutOf, withCut, withCutAsIn, withoutCut } from "./changes.ts";
import { openRack } from "./opening.ts";

type Planned = SharedPlan<JobColumns, PlanColumns>;

/** Jobs of an earlier release took offcuts from the rack by their size alone. */
function countedOffcutLike(rack: Rack, from: Planned, layout: number): string | undefined {
  const { w, h, owned } = stockAt(from.job, from.plan.layouts.stock[layout] as number);
  const material = from.plan.tallies[from.plan.layouts.material[layout] as number]?.material;
  const isSame = (side: string | undefined, kept: string, unit: string) =>
    Math.abs(Number(side) - (inUnit(Number(kept), unit, from.job.unit) || Number(kept))) < 1e-6;
  const alike = rack.offcuts.filter(
    (kept) => owned && wasCounted(kept) && isSame(w, kept.w, kept.unit) && isSame(h, kept.h, kept.unit),
  );
  return (
    alike.find((kept) => kept.material === material) ??
    (alike.length === 1 && !material ? alike[0] : undefined)
  )?.id;
}

/** Gives where the sheet is in the plan afterwards, or nothing if it is refused. */
async function change(title: string, act: (from: Planned) => Promise<number | undefined>) {
  let layout: number | undefined;
  await enqueue(async () => {
    const shown = currentResult.value;
    dismiss("offcuts");
    try {
      if (shown) layout = await act({ job: shown.job, plan: shown.plan });
    } catch (error) {
      notifyFailure("offcuts", title, error);
    }
    return true;
  });
  return layout;
}

function requireUnchanged({ plan }: Planned): void {
  if (currentResult.value?.plan !== plan) throw new Error("The job changed meanwhile. Try again.");
}

/** The rack and the job change together or not at all, and the job can be edited while the rack is written. */
async function changeCut(shown: Planned, id: string, make: (rack: Rack) => Rack): Promise<Rack> {
  requireUnchanged(shown);
  let before: Rack | undefined;
  const after = await changeRack((rack) => {
    before = rack;
    return make(rack);
  });
  try {
    requireUnchanged(shown);
  } catch (error) {
    const earlier = before ?? after;
    await changeRack((rack) => withCutAsIn(earlier, rack, id));
    throw error;
  }
  return after;
}

/** Undoing an edit must not undo a cut, of which the rack would know nothing. */
function settle(edited: Planned): void {
  adopt(edited);
  forgetHistory();
}

/** A cut's identity comes of `name` and the sheet, so that the same plan has the same cuts wherever it is opened. */
async function mark(
  from: Planned,
  layout: number,
  name: string,
  before = from,
  nth = 1,
): Promise<number | undefined> {
  const marked = await markCut(from, layout, name);
  const { cutId: id, offcuts } = marked;
  const { unit } = from.job;
  const leftovers = offcuts.map(({ id = "", w, h = "", material = "" }) => ({ id, w, h, unit, material }));
  const at = Date.now();
  const rack = await changeCut(before, id, (rack) =>
    withCut(rack, { id, at, takenId: marked.taken ?? countedOffcutLike(rack, from, layout) }, leftovers),
  );
  const cut = cutOf(rack, id);
  if (!cut)
    throw new Error(
      "That offcut has been cut up for other pieces. Solve again, and the plan does without it.",
    );
  settle(marked);

  const title = `${nth > 1 ? `${nth} sheets are` : "The sheet is"} marked as cut.`;
  const notice = { topic: "offcuts", tone: "info", title } as const;
  if (cut.at !== at) {
    const again = (shown: Planned) => markAsAnother(shown, marked);
    notify({
      ...notice,
      text: `The rack has had its leftovers since ${dateAndTime(cut.at)}, when it was marked before.`,
      action: cut.takenId
        ? undefined
        : { label: "This is another sheet: add them again", run: () => change(NOT_MARKED, again) },
    });
  } else {
    const text =
      leftovers.length > 0
        ? `${count(leftovers.length, "offcut")} went on the rack${nth > 1 ? " from each" : ""}.`
        : undefined;
    notify({ ...notice, text, action: { label: "See the rack", run: openRack } });
  }
  return marked.layout;
}

/** For a job that is made a second time. */
async function markAsAnother(shown: Planned, marked: Planned & { layout?: number }) {
  requireUnchanged(marked);
  const { job, plan, layout = 0 } = await undoCut(shown, marked.layout ?? 0);
  return mark({ job, plan }, layout, newKey(), shown);
}

const NOT_MARKED = "The sheet is not marked as cut";

export const markSheetAsCut = (layout: number) =>
  change(NOT_MARKED, (from) => mark(from, layout, from.job.name));

/** All the equal sheets of a layout. The core leaves the others right after the one that it sets apart. */
export const markLayoutAsCut = (layout: number) =>
  change(NOT_MARKED, async (first) => {
    let [from, last] = [first, layout - 1];
    for (let nth = 1; nth <= (first.plan.layouts.repeat[layout] ?? 1); nth++) {
      last = (await mark(from, last + 1, from.job.name, from, nth)) ?? last;
      const { job, plan } = currentResult.value ?? from;
      from = { job, plan };
    }
    return last;
  });

export const unmarkSheet = (layout: number) =>
  change("The sheet stays marked as cut", async (from) => {
    const undone = await undoCut(from, layout);
    const rack = await changeCut(from, undone.cutId, (rack) => withoutCut(rack, undone.cutId));
    if (cutOf(rack, undone.cutId))
      throw new Error("One of its offcuts has been cut up since. Undo that cut first.");
    settle(undone);
    announcement.value = "The sheet is no longer marked as cut, and the rack is as it was before.";
    return undone.layout;
  });
