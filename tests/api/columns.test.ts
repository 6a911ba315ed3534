import assert from "node:assert/strict";
import { test } from "node:test";
import type { AnyJob } from "snugpack";
import {
  bestOf,
  carryOver,
  layoutAt,
  layoutCount,
  openFile,
  type PlanColumns,
  pack,
  verify,
} from "snugpack/unstable";
import { jobToColumns } from "../../wasm/src/objects/job.ts";
import { present } from "../present.ts";
import { cabinets, hardJob, hardMaterials } from "./support.js";

const once = { work: 1, workers: 1 };

/** Oak and ash, three pieces of each, on sheets that hold two: by how many each sheet is given. */
async function planOf(sheets: { Oak: number[]; Ash: number[] }) {
  const materials = ["Oak", "Ash"] as const;
  const layouts = materials.flatMap((material, part) =>
    sheets[material].map((pieces) => ({
      stock: 0,
      material,
      repeat: 1,
      w: 2,
      h: 1,
      placements: [0, 1].slice(0, pieces).map((x) => ({ part, x, y: 0, w: 1, h: 1, rotated: false })),
      cuts: [{ stage: 1, direction: "along", at: 1, from: 0, to: 1 }],
      offcuts: pieces === 1 ? [{ x: 1, y: 0, w: 1, h: 1 }] : [],
    })),
  );
  const unplaced = materials
    .map((material, part) => ({
      part,
      quantity: sheets[material].reduce((left, pieces) => left - pieces, 3),
    }))
    .filter(({ quantity }) => quantity > 0);
  const file = {
    stock: [{ w: 2, h: 1, cost: 1, quantity: 3 }],
    cuts: "guillotine",
    parts: materials.map((material) => ({ w: 1, h: 1, quantity: 3, material })),
    // Not material by material, as another program may write it.
    plan: { cost: layouts.length, layouts: [...layouts.slice(1), layouts[0]], unplaced },
  };
  const { job, plan, notes } = await openFile(JSON.stringify(file));
  assert.ok(plan, notes.join());
  return { job, plan };
}

const piecesOf = (plan: PlanColumns) =>
  Array.from({ length: layoutCount(plan) }, (_, index) => {
    const { material, placements, cuts, offcuts } = layoutAt(plan, index);
    return `${material} ${placements.x.length} ${cuts.at.length} ${offcuts.x.length}`;
  });

test("bestOf takes the better of each material, and that is a valid plan", async () => {
  const { job, plan: goodOak } = await planOf({ Oak: [2, 1], Ash: [1, 1, 1] });
  const { plan: goodAsh } = await planOf({ Oak: [2], Ash: [2, 1] });
  for (const best of [await bestOf(goodOak, goodAsh), await bestOf(goodAsh, goodOak)]) {
    assert.deepEqual(piecesOf(best), ["Oak 1 1 1", "Oak 2 1 0", "Ash 2 1 0", "Ash 1 1 1"]);
    assert.deepEqual([best.cost, best.optimal, best.unplaced.part.length], [4, true, 0]);
    assert.deepEqual([best.summary.sheets, best.summary.placed, best.summary.verdict], [4, 6, "fewest"]);
    assert.deepEqual(await verify(job, best), { valid: true });
    assert.equal(await bestOf(best, goodOak), best);
  }

  const { plan: noOak } = await planOf({ Oak: [], Ash: [2] });
  const { plan: littleAsh } = await planOf({ Oak: [2], Ash: [1] });
  const short = await bestOf(noOak, littleAsh);
  assert.deepEqual(
    [piecesOf(short), [...short.unplaced.quantity]],
    [
      ["Oak 2 1 0", "Ash 2 1 0"],
      [1, 1],
    ],
  );
  assert.deepEqual(await verify(job, short), { valid: true });
});

async function carrier(before: AnyJob, adjust = (plan: PlanColumns) => plan) {
  const job = jobToColumns(before);
  const plan = adjust(await pack(job, once));
  const carry = async (change: Partial<AnyJob>) => {
    const edited = jobToColumns({ ...before, ...change });
    const carried = await carryOver({ job, plan }, edited);
    if (carried) assert.deepEqual(await verify(edited, carried), { valid: true });
    return carried;
  };
  return { plan, carry };
}

test("a plan is carried over to an edited job for as long as it is valid", async () => {
  const { plan, carry } = await carrier(cabinets);
  const { parts, stock = [] } = cabinets;
  const renamed = parts.map((part) => ({
    ...part,
    label: "New",
    material: part.material?.replace("Birch", "Oak"),
  }));
  for (const change of [
    { name: "Other", parts: renamed },
    { parts: parts.toReversed() },
    { stock: stock.toReversed() },
    { stock: [...stock, { w: 999, h: 999, cost: 1 }] },
    { cuts: "free" as const },
    { spacing: 1 },
  ]) {
    const carried = await carry(change);
    assert.deepEqual(
      [carried?.cost, carried?.placements.x.toSorted()],
      [plan.cost, plan.placements.x.toSorted()],
      JSON.stringify(change),
    );
  }
  assert.equal((await carry({ cuts: "free" }))?.cuts.at.length, 0);
  const dearer = stock.map((entry) => ({ ...entry, cost: present(entry.cost) * 2 }));
  assert.equal((await carry({ stock: dearer }))?.cost, plan.cost * 2);

  for (const change of [
    { parts: parts.slice(1) },
    { parts: parts.map((part) => ({ ...part, w: part.w - 1 })) },
    { parts: parts.map((part) => ({ ...part, quantity: 2 })) },
    { stock: stock.map((entry) => ({ ...entry, w: entry.w + 1 })) },
    { spacing: 4 },
    { margin: 11 },
  ]) {
    assert.equal(await carry(change), undefined, JSON.stringify(change));
  }
  const free = await carrier(hardJob());
  assert.equal(await free.carry({ cuts: "guillotine", stages: 2 }), undefined);
});

test("a carried plan keeps a bound only where the problem is the same", async () => {
  // As if a long search had proved each material.
  const asProved = (plan: PlanColumns) => ({
    ...plan,
    bounds: plan.tallies.map(({ cost, length }) => ({ cost, length, rank: "" })),
    exact: { cost: plan.exact.cost, lowerBound: plan.exact.cost },
  });
  const job = hardMaterials(["Oak", "Ash"]);
  const { carry } = await carrier({ ...job, spacing: 1 }, asProved);
  const proved = async (change: Partial<AnyJob>) => {
    const { tallies, bounds } = present(await carry(change));
    return tallies.flatMap(({ material, cost }, index) => (bounds[index]?.cost === cost ? [material] : []));
  };
  assert.deepEqual(await proved({ parts: job.parts.map((part) => ({ ...part, label: "New" })) }), [
    "Oak",
    "Ash",
  ]);
  assert.deepEqual(await proved({ parts: job.parts.toReversed() }), ["Ash", "Oak"]);
  assert.deepEqual(await proved({ parts: job.parts.map((part, row) => ({ ...part, rotate: row === 0 })) }), [
    "Ash",
  ]);
  assert.deepEqual(await proved({ rotate: true }), []);
  assert.deepEqual(await proved({ spacing: 0 }), []);
});

function countValues(value: unknown): number {
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return 1;
  return Object.values(value).reduce((sum: number, inner) => sum + countValues(inner), 0);
}

test("a plan of thousands of sheets and 100,000 pieces is a few dozen values", async () => {
  const job = jobToColumns({ ...hardJob(100_000), stock: [{ w: 10007, h: 12007 }], cuts: "guillotine" });
  const plan = await pack(job, once);
  assert.ok(layoutCount(plan) >= 2000, `${layoutCount(plan)} layouts`);
  assert.equal(plan.placements.part.length, 100_000);
  const { summary, shares, figures, ...rest } = plan;
  assert.ok(countValues(rest) < 60, `${countValues(rest)} values`);
  // Its summary is no larger than that of a hundred pieces.
  const small = await pack(
    jobToColumns({ ...hardJob(100), stock: [{ w: 10007, h: 12007 }], cuts: "guillotine" }),
    once,
  );
  assert.equal(
    countValues([summary, shares, figures]),
    countValues([small.summary, small.shares, small.figures]),
  );
  assert.deepEqual(await verify(job, plan), { valid: true });
});
