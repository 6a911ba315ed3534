import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import {
  type AnyJob,
  checkMove,
  encodeLink,
  exportPlan,
  type GivenJob,
  type Job,
  movePiece,
  type Outline,
  openFile,
  openLink,
  type Plan,
  pack,
  readJob,
  solve,
  summaryOf,
  verify,
} from "snugpack";
import * as columns from "snugpack/unstable";
import { present } from "../present.ts";
import { command, root } from "./support.js";

const once = { work: 1, workers: 1 };
const frame: Outline = JSON.parse("[[[0,0],[120,0],[120,80],[0,80]],[[20,15],[100,15],[100,65],[20,65]]]");
const wedge: Outline = JSON.parse("[[[0,0],[60,0],[0,35]]]");
/** With all the digits that a sine gives. */
const star: Outline = [
  Array.from({ length: 10 }, (_, i) => {
    const [radius, angle] = [i % 2 ? 13 : 30, (i * Math.PI) / 5];
    return [radius * Math.cos(angle), radius * Math.sin(angle)];
  }),
];
const parts: GivenJob["parts"] = [
  { label: "Frame", outline: frame, quantity: 2, angles: [0, 180], drawing: "frame.dxf" },
  { label: "Wedge", outline: wedge, quantity: 5, angles: "any" },
  { label: "Star", outline: star, quantity: 3, rotate: true },
  { w: 40, h: 25.5, quantity: 2 },
];
const shapes: GivenJob = { unit: "mm", width: 250, spacing: 1.5, margin: 2, parts };
const jobs: Record<string, GivenJob> = {
  "a strip": shapes,
  "sheets with a pin, beside a material of rectangles": {
    stock: [
      { w: 200, h: 130, quantity: 1, pinned: [{ part: 1, x: 5, y: 5, angle: 30 }] },
      { w: 200, h: 150 },
    ],
    parts: [...parts, { w: 70, h: 50, quantity: 7, material: "Oak" }],
  },
};

for (const [name, job] of Object.entries(jobs)) {
  test(`one worker nests as the command does, and all that takes a plan takes it: ${name}`, async () => {
    const flags = ["solve", "-", "--work", "60", "--seed", "7", "--threads", "1"];
    const native = JSON.parse(command(flags, job));
    const plan = await pack(job, { work: 60, seed: 7, workers: 1 });
    native.stats.seconds = plan.stats.seconds;
    assert.deepEqual(plan, native);
    assert.deepEqual(await verify(job, native), { valid: true });
    assert.equal(await exportPlan(job, plan, "dxf"), command([...flags, "--format", "dxf"], job));

    const linked = await openLink(await encodeLink(job, plan));
    const filed = await openFile<AnyJob>(await exportPlan(job, plan, "layout"));
    assert.deepEqual(linked.job, filed.job);
    assert.deepEqual([linked.plan.layouts, filed.plan?.layouts], [plan.layouts, plan.layouts]);
    assert.deepEqual(await verify(filed.job, plan), { valid: true });
    assert.ok((await pack(job, { ...once, from: plan })).cost <= plan.cost);
  });
}

test("several workers nest with progress, and an abort keeps the best plan", async () => {
  const abort = new AbortController();
  const shown: Plan[] = [];
  const plan = await pack(shapes, {
    seconds: Infinity,
    workers: 2,
    signal: abort.signal,
    onProgress: ({ plan }) => plan && shown.push(plan) === 2 && abort.abort(),
  });
  assert.ok(plan.cost <= Math.min(...shown.map(({ cost }) => cost)));
  for (const one of [...shown, plan]) assert.deepEqual(await verify(shapes, one), { valid: true });
  const { verdict, gap } = await summaryOf(shapes, plan);
  assert.deepEqual([verdict, gap], ["covered", undefined]);
});

test("a stored file and a stored link with outlines open whole", async () => {
  // Users hold these. Never change them.
  const file = readFileSync(`${root}tests/cli/golden/layout-outlines.json`, "utf8");
  const { plan, ...job } = JSON.parse(file);
  const link = readFileSync(new URL("golden-link-outlines.txt", import.meta.url), "utf8");
  for (const opened of [await openFile<AnyJob>(file), await openLink(link)]) {
    assert.deepEqual(opened.job, job);
    assert.deepEqual(
      present(opened.plan).layouts.map(({ placements }) => placements),
      (plan as Plan).layouts.map(({ placements }) => placements),
    );
  }
});

test("a piece is moved by its outline, and to an angle", async () => {
  const job: GivenJob = {
    stock: [{ w: 400, h: 400 }],
    parts: [{ outline: frame }, { outline: wedge, angles: "any" }],
  };
  const first = { job, plan: await pack(job, once) };
  const indexOf = ({ plan }: { plan: Plan }, part: number) => ({
    layout: 0,
    piece: present(plan.layouts[0]).placements.findIndex((piece) => piece.part === part),
  });
  const from = await movePiece(first, indexOf(first, 0), { x: 250, y: 250 });
  assert.equal((await checkMove(from, indexOf(from, 1), { x: 260, y: 270, angle: 10 })).valid, false);
  const moved = await movePiece(from, indexOf(from, 1), { x: 275, y: 270, angle: 10 });
  assert.equal(moved.plan.layouts[0]?.placements[present(moved.piece)]?.angle, 10);
  assert.equal(
    moved.job.stock?.flatMap(({ pinned = [] }) => pinned).find(({ part }) => part === 1)?.angle,
    10,
  );
});

test("nesting is compared with packing the boxes", async () => {
  const { job } = await columns.openFile(
    JSON.stringify({ width: 61, parts: [{ outline: wedge, quantity: 2, angles: [0, 180] }] }),
  );
  const nested = await columns.pack(job, { work: 200, workers: 1 });
  const boxes = await columns.pack(await columns.jobOfBoxes(job), once);
  assert.equal(boxes.summary.length, 70);
  assert.ok(present(await columns.savingOf(nested, boxes)).length > 30);
});

test("the option angles holds for every part, and a read part has its size", async () => {
  const job = await readJob(JSON.stringify(shapes), { angles: [0, 45] });
  assert.deepEqual(job.angles, [0, 45]);
  assert.deepEqual(job.parts[1], { w: 60, h: 35, quantity: 5, label: "Wedge", outline: wedge });
});

test("a faulty outline is refused with its part", async () => {
  const faults: [object, RegExp][] = [
    [{ outline: wedge[0] }, /array of rings/],
    [{ outline: [[...present(wedge[0]), [NaN, 1]]] }, /point 4 of ring 1/],
    [{ outline: JSON.parse("[[[0,0],[4,4],[4,0],[0,4]]]") }, /cross/],
    [{ outline: wedge, w: 6 }, /box has 60/],
    [{ outline: wedge, angles: [] }, /list of degrees/],
  ];
  for (const [part, message] of faults) {
    const job = { width: 99, parts: [{ w: 1, h: 1 }, part] } as GivenJob;
    await assert.rejects(pack(job, once), { part: 1, message });
  }
});

test("solve refuses outlines, but not a program's own use of the key", async () => {
  await assert.rejects(solve(shapes as Job, once), { code: "needs-plan" });
  const styled = { w: 2, h: 3, outline: "red", angles: 4, drawing: "A-12" };
  assert.equal((await solve({ width: 2, parts: [styled] }, once)).height, 3);
});

test("the nesting engine has at most 800 kB, gzipped", () => {
  assert.ok(gzipSync(readFileSync(`${root}dist/api/nesting.wasm`)).length <= 800_000);
});
