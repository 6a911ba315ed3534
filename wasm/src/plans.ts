// What can be done with plans in columns without the engine.
import type {
  LayoutColumns,
  MaterialBound,
  MaterialShare,
  PlanColumns,
  Ranked,
  SolutionColumns,
  Tally,
  Totals,
} from "./columns.js";
import { joined, rowsOf } from "./tables.js";

/** A plan put together from others. It has no totals until the core has summed it up. */
export type JoinedPlan = Omit<PlanColumns, keyof Totals> & Partial<Pick<Totals, "summary">>;

export const isSummed = (plan: JoinedPlan): plan is PlanColumns => plan.summary !== undefined;

const ENDS = { placements: "placementsEnd", cuts: "cutsEnd", offcuts: "offcutsEnd" } as const;

/** The placements, cuts and offcuts of the layouts from `start` up to `end`. */
function contentsOf(plan: JoinedPlan, start: number, end: number) {
  const range = (ends: Uint32Array) => [ends[start - 1] ?? 0, ends[end - 1] ?? 0] as const;
  return {
    placements: rowsOf(plan.placements, ...range(plan.layouts.placementsEnd)),
    cuts: rowsOf(plan.cuts, ...range(plan.layouts.cutsEnd)),
    offcuts: rowsOf(plan.offcuts, ...range(plan.layouts.offcutsEnd)),
  };
}

export const layoutCount = (plan: PlanColumns) => plan.layouts.stock.length;

/** Nothing is copied. */
export function layoutAt(plan: PlanColumns, index: number): LayoutColumns {
  const { stock, material, repeat, w, h } = plan.layouts;
  return {
    stock: stock[index] as number,
    material: plan.tallies[material[index] as number]?.material ?? "",
    repeat: repeat[index] as number,
    w: w[index] as number,
    h: h[index] as number,
    ...contentsOf(plan, index, index + 1),
  };
}

/** The view of a plan that `solve` gives. The job must be one that `solve` takes. */
export function solutionOf(plan: PlanColumns): SolutionColumns {
  const exact = { height: plan.tallies[0]?.length ?? "0", lowerBound: plan.bounds[0]?.length ?? "0" };
  return {
    width: plan.layouts.w[0] as number,
    height: Number(exact.height),
    lowerBound: Number(exact.lowerBound),
    optimal: plan.summary.proved,
    exact,
    stats: plan.stats,
    notes: plan.notes,
    placements: plan.placements,
  };
}

export const isBetter = (a: Ranked, b: Ranked) => a.rank < b.rank;

/** False if either has no rank, as those that an earlier release stored. */
export const isAsGood = (a: Ranked, b: Ranked) => a.rank <= b.rank;

/** Whether `a` is better than `b` in any material. */
export const isAnyBetter = (a: readonly Ranked[], b: readonly Ranked[]) =>
  a.some((one, material) => isBetter(one, b[material] as Ranked));

/** The plan itself, unless one of these bounds is higher than its own. */
export function withBounds(plan: JoinedPlan, others: readonly MaterialBound[]): JoinedPlan {
  if (!isAnyBetter(others, plan.bounds)) return plan;
  const bounds = plan.bounds.map((own, material) => {
    const other = others[material] as MaterialBound;
    return isBetter(other, own) ? other : own;
  });
  return { ...plan, bounds, summary: undefined };
}

/** Each run of rows that a material has in its own source. The first is empty, so that there is always one. */
function runsOf(sources: readonly JoinedPlan[], table: "layouts" | "unplaced") {
  const runs = [{ plan: sources[0] as JoinedPlan, start: 0, end: 0 }];
  sources.forEach((plan, material) => {
    const column = plan[table].material;
    for (let end = 0, start = column.indexOf(material); start >= 0; start = column.indexOf(material, end)) {
      for (end = start; column[end] === material; ) end++;
      runs.push({ plan, start, end });
    }
  });
  return runs;
}

/** The columns of a plan that takes each material from its own source. */
function spliced(sources: readonly JoinedPlan[]) {
  const filled = { placements: 0, cuts: 0, offcuts: 0 };
  const runs = runsOf(sources, "layouts").map(({ plan, start, end }) => {
    const layouts = rowsOf(plan.layouts, start, end);
    for (const table of ["placements", "cuts", "offcuts"] as const) {
      const shift = filled[table] - (plan.layouts[ENDS[table]][start - 1] ?? 0);
      layouts[ENDS[table]] = layouts[ENDS[table]].map((row) => row + shift);
      filled[table] = layouts[ENDS[table]].at(-1) ?? filled[table];
    }
    return { layouts, ...contentsOf(plan, start, end) };
  });
  return {
    tallies: sources.map((plan, material) => plan.tallies[material] as Tally),
    shares: sources.map((plan, material) => plan.shares[material] as MaterialShare),
    layouts: joined(runs.map((run) => run.layouts)),
    placements: joined(runs.map((run) => run.placements)),
    cuts: joined(runs.map((run) => run.cuts)),
    offcuts: joined(runs.map((run) => run.offcuts)),
    unplaced: joined(
      runsOf(sources, "unplaced").map(({ plan, start, end }) => rowsOf(plan.unplaced, start, end)),
    ),
  };
}

/** The better layouts and the higher bound of each material. It is `held` itself where `found` adds nothing. */
export function joinPlans(held: JoinedPlan, found: JoinedPlan): JoinedPlan {
  if (!isAnyBetter(found.tallies, held.tallies)) return withBounds(held, found.bounds);
  if (!isAnyBetter(held.tallies, found.tallies)) return withBounds(found, held.bounds);
  const sources = found.tallies.map((tally, material) =>
    isBetter(tally, held.tallies[material] as Tally) ? found : held,
  );
  return withBounds({ ...found, ...spliced(sources), summary: undefined }, held.bounds);
}
