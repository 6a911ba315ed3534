/** Carries an earlier plan over to the draft, with its pins and the sheets that are cut. */
import { editJob, type JobColumns, type PlanColumns, type SharedPlan, type Stock } from "snugpack/unstable";
import { toDraft, toJob } from "../job/columns.ts";
import { converted } from "../job/conversion.ts";
import type { Draft } from "../job/draft.ts";
import { UNITS } from "../job/units.ts";
import { inUnit, isRealUnit } from "../shared/sizes.ts";

type Planned = SharedPlan<JobColumns, PlanColumns>;

const pinnedParts = ({ stock = [] }: JobColumns) =>
  stock.flatMap(({ pinned }) => pinned?.map(({ part }) => part).join() ?? []);

/** A draft's pins count the parts of the plan that they came with. After Undo, that need not be the latest. */
const hasPinsOf = (edited: JobColumns, { job }: Planned) =>
  pinnedParts(edited).every((parts) => pinnedParts(job).includes(parts));

const markedWidth = (stock: Stock<string>[] = []) =>
  Number((stock.find(({ cut }) => cut) ?? stock.find(({ pinned }) => pinned))?.w);

/** A plan takes the name of a new unit at once, so only the width of a marked sheet tells of a conversion. */
function unitOfSizes(job: JobColumns, edited: JobColumns): string {
  const growth = markedWidth(edited.stock) / markedWidth(job.stock);
  const explains = (unit: string) => Math.abs(inUnit(1, unit, edited.unit) / growth - 1) < 1e-6;
  return (isRealUnit(edited.unit) && UNITS.filter(isRealUnit).find(explains)) || edited.unit;
}

/** The core takes a job in another unit as it is, so the conversion must be an edit of its own. */
async function inUnitOf(edited: JobColumns, { job, plan }: Planned): Promise<Planned> {
  const unit = unitOfSizes(job, edited);
  const from = { job: { ...job, unit }, plan };
  if (unit === edited.unit) return from;
  return editJob(from, toJob(converted({ ...toDraft(job), unit: edited.unit }, unit)));
}

/** `earlier` has the latest plan first. Nothing if that is of a plain strip, which has no layouts to keep apart. */
export async function carriedTo(draft: Draft, earlier: Planned[]): Promise<Planned | undefined> {
  const edited = toJob(draft);
  const last = earlier.find((planned) => hasPinsOf(edited, planned)) ?? earlier[0];
  return last?.plan.needsPlan ? editJob(await inUnitOf(edited, last), edited) : undefined;
}
