import type { ClaimedPlan, CutColumns, JobColumns, OffcutColumns, PlanColumns } from "../columns.js";
import { demand, isArrayOfObjects } from "../error.js";
import { layoutAt, layoutCount } from "../plans.js";
import type { Cut, Layout, Offcut, Plan } from "../types.js";
import { decimalOf, demandFormat, withNumbers } from "./fields.js";
import {
  anglesToColumn,
  integersOf,
  numbersOf,
  placementsFromColumns,
  placementsToColumns,
  statsAndNotes,
} from "./solution.js";

function rowsIn<Row>(rows: Row[] | undefined, name: string): Row[] {
  demand(isArrayOfObjects(rows), `A plan needs "${name}", an array of objects.`, "invalid-solution");
  return rows as Row[];
}

function cutsToColumns(cuts: readonly Cut[]): CutColumns {
  demand(
    cuts.every(({ direction }) => direction === "across" || direction === "along"),
    'The direction of a cut must be "across" or "along".',
    "invalid-solution",
  );
  return {
    stage: integersOf(cuts, "stage"),
    along: new Uint8Array(cuts.map((cut) => (cut.direction === "along" ? 1 : 0))),
    at: numbersOf(cuts, "at"),
    from: numbersOf(cuts, "from"),
    to: numbersOf(cuts, "to"),
  };
}

function offcutsToColumns(offcuts: readonly Offcut[]): OffcutColumns {
  const column = (key: keyof Offcut) => numbersOf(offcuts, key);
  return { x: column("x"), y: column("y"), w: column("w"), h: column("h") };
}

function endsOf(lists: readonly unknown[][]): Uint32Array {
  let end = 0;
  return Uint32Array.from(lists, (list) => (end += list.length));
}

export function planToColumns(plan: Plan): ClaimedPlan {
  const layouts = rowsIn(plan.layouts, "layouts");
  demandFormat(plan, "snugpack-plan");
  const placements = layouts.map((layout) => rowsIn(layout.placements, "placements"));
  const pieces = placements.flat();
  const cuts = layouts.map((layout) => rowsIn(layout.cuts ?? [], "cuts"));
  const offcuts = layouts.map((layout) => rowsIn(layout.offcuts ?? [], "offcuts"));
  const unplaced = rowsIn(plan.unplaced ?? [], "unplaced");
  const names = layouts.map((layout) => String(layout.material ?? ""));
  const indexOf = new Map([...new Set(names)].map((name, index) => [name, index]));
  return {
    optimal: plan.optimal,
    exact: { cost: decimalOf(plan, "cost"), lowerBound: decimalOf(plan, "lowerBound", 0) },
    ...statsAndNotes(plan),
    tallies: Array.from(indexOf.keys(), (material) => ({ material })),
    bounds: rowsIn(plan.materials ?? [], "materials").map((bound) => ({
      cost: decimalOf(bound, "lowerBound"),
      length: decimalOf(bound, "lengthBound", 0),
    })),
    layouts: {
      stock: integersOf(layouts, "stock"),
      material: Int32Array.from(names, (name) => indexOf.get(name) as number),
      repeat: numbersOf(layouts, "repeat"),
      w: numbersOf(layouts, "w"),
      h: numbersOf(layouts, "h"),
      placementsEnd: endsOf(placements),
      cutsEnd: endsOf(cuts),
      offcutsEnd: endsOf(offcuts),
    },
    placements: { ...placementsToColumns(pieces), ...anglesToColumn(pieces) },
    cuts: cutsToColumns(cuts.flat()),
    offcuts: offcutsToColumns(offcuts.flat()),
    unplaced: { part: integersOf(unplaced, "part"), quantity: numbersOf(unplaced, "quantity") },
  };
}

function cutsFromColumns({ stage, along, at, from, to }: CutColumns): Cut[] {
  return Array.from(stage, (stage, i) => ({
    stage,
    direction: along[i] ? "along" : "across",
    at: at[i] as number,
    from: from[i] as number,
    to: to[i] as number,
  }));
}

function offcutsFromColumns({ x, y, w, h }: OffcutColumns): Offcut[] {
  return Array.from(x, (x, i) => ({ x, y: y[i] as number, w: w[i] as number, h: h[i] as number }));
}

export function planFromColumns(job: JobColumns, plan: PlanColumns): Plan {
  const { exact, optimal, tallies, bounds, unplaced, stats, notes } = plan;
  const layoutOf = (index: number): Layout => {
    const { stock, material, repeat, w, h, placements, cuts, offcuts } = layoutAt(plan, index);
    const pieces = placementsFromColumns(placements);
    const angles = plan.nested?.includes(material) ? placements.angle : undefined;
    return {
      stock,
      ...(material && { material }),
      repeat,
      w,
      h,
      placements: angles ? pieces.map((piece, i) => ({ ...piece, angle: angles[i] })) : pieces,
      ...((job.stock?.[stock]?.cut ?? job).cuts === "guillotine" && { cuts: cutsFromColumns(cuts) }),
      offcuts: offcutsFromColumns(offcuts),
    };
  };
  const materials = bounds.map(({ cost, length }, index) => {
    const material = tallies[index]?.material;
    const lengthBound = length === "0" ? undefined : length;
    return withNumbers({ lowerBound: cost, lengthBound }, material ? { material } : {});
  });
  return Object.assign(withNumbers(exact, { format: "snugpack-plan", version: 1 } as const), {
    optimal,
    layouts: Array.from({ length: layoutCount(plan) }, (_, index) => layoutOf(index)),
    unplaced: Array.from(unplaced.part, (part, i) => ({ part, quantity: unplaced.quantity[i] as number })),
    materials,
    stats,
    ...(notes.length > 0 && { notes }),
  });
}
