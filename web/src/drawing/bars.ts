/** A bar of 45 × 6500 would be a hairline. It is drawn wider, with its lengths to scale. */
import type { PlanColumns, SawStep } from "snugpack/unstable";
import { barMaterials, type Rectangle, type Rectangles } from "../plan/planned.ts";

/** The longest bar of a material is drawn at most this many times as long as it is wide. */
const SLENDERNESS = 16;

/** For each layout, how many times wider it is drawn. */
function wideningsOf(plan: PlanColumns): Float64Array {
  const bars = barMaterials(plan);
  const { material, w } = plan.layouts;
  return w.map((width, layout) => {
    const longest = bars.get(plan.tallies[material[layout] as number]?.material ?? "") ?? 0;
    return Math.max(1, longest / SLENDERNESS / width);
  });
}

function widenedRows<Table extends Rectangles>(table: Table, ends: Uint32Array, by: Float64Array): Table {
  const [x, w] = [table.x.slice(), table.w.slice()];
  ends.forEach((end, layout) => {
    for (let row = ends[layout - 1] ?? 0; row < end; row++) {
      x[row] = (x[row] as number) * (by[layout] as number);
      w[row] = (w[row] as number) * (by[layout] as number);
    }
  });
  return { ...table, x, w };
}

const drawnPlans = new WeakMap<PlanColumns, PlanColumns>();

/** The plan as it is drawn. Without bars, that is the plan itself. */
export function asDrawn(plan: PlanColumns): PlanColumns {
  if (barMaterials(plan).size === 0) return plan;
  const known = drawnPlans.get(plan);
  if (known) return known;
  const [by, { layouts }] = [wideningsOf(plan), plan];
  const drawn = {
    ...plan,
    layouts: { ...layouts, w: layouts.w.map((width, layout) => width * (by[layout] as number)) },
    placements: widenedRows(plan.placements, layouts.placementsEnd, by),
    offcuts: widenedRows(plan.offcuts, layouts.offcutsEnd, by),
  };
  drawnPlans.set(plan, drawn);
  return drawn;
}

/** Takes a rectangle of a layout to where it is drawn. */
export function widenerOf(plan: PlanColumns, layout: number) {
  const by = (asDrawn(plan).layouts.w[layout] as number) / (plan.layouts.w[layout] as number);
  return <Shape extends Rectangle>(shape: Shape): Shape => ({ ...shape, x: by * shape.x, w: by * shape.w });
}

export function stepAsDrawn(plan: PlanColumns, layout: number, step: SawStep): SawStep {
  const widen = widenerOf(plan, layout);
  const { panel, kerf, measured, pieces } = step;
  return {
    ...step,
    panel: widen(panel),
    kerf: widen(kerf),
    measured: widen(measured),
    pieces: pieces.map(widen),
  };
}
