import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { type Job, type Progress, type SnugpackError, type SolveOptions, solve, verify } from "snugpack";
import type { Findings } from "../../wasm/src/protocol.ts";
import { present } from "../present.ts";
import { command, hardJob, root, shelves, watchSearchers } from "./support.js";

const workers = new Set();
process.on("worker", (worker) => {
  workers.add(worker);
  worker.on("exit", () => workers.delete(worker));
});

type Act = (progress: Progress, seen: Progress[]) => unknown;

/** Solves until `act`, called with each progress, aborts. */
async function solveUntil(job: Job, act: Act, options: SolveOptions = {}) {
  const controller = new AbortController();
  const seen: Progress[] = [];
  const onProgress = (progress: Progress) => {
    seen.push(progress);
    if (!controller.signal.aborted && act(progress, seen)) controller.abort();
  };
  const solution = await solve(job, {
    seconds: Infinity,
    workers: 2,
    signal: controller.signal,
    onProgress,
    ...options,
  });
  assert.deepEqual(await verify(job, solution), { valid: true });
  assert.equal(solution.height, Math.min(...seen.map((progress) => progress.height)));
  return { solution, seen };
}

const rounded = hardJob(25);
rounded.parts = rounded.parts.map(({ w, h }) => ({ w: w / 7, h: h / 3 }));

/** A square of 9,000, of which the largest piece is cut in two again and again. */
function cutUp(pieces: number, shorten: (side: number, index: number) => number) {
  const parts = [{ w: 9000, h: 9000 }];
  for (let cut = 1; cut < pieces; cut++) {
    const { w, h } = present(parts.sort((a, b) => b.w * b.h - a.w * a.h).shift());
    const at = Math.round((Math.max(w, h) * (20 + ((cut * 37) % 60))) / 100);
    parts.push(w > h ? { w: at, h } : { w, h: at }, w > h ? { w: w - at, h } : { w, h: h - at });
  }
  return {
    width: 9000,
    parts: parts.map(({ w, h }, index) => ({ w: shorten(w, index), h: shorten(h, index + 3) })),
  };
}

const jobs = {
  "cut-up": cutUp(70, (side) => side),
  "nearly cut-up": cutUp(40, (side, index) => (100 * side - (index % 9)) / 100),
  plain: hardJob(),
  turning: hardJob(40, { rotate: true, spacing: 2.5 }),
  tiny: hardJob(11),
  large: hardJob(1500),
  shelves,
  rounded,
};
for (const algorithm of ["auto", "rsra"] as const) {
  for (const [name, job] of Object.entries(jobs)) {
    test(`one worker gives the command's layout: ${algorithm}, ${name} job`, async () => {
      const work = name === "large" ? 1000 : 20000;
      const flags = ["--work", `${work}`, "--seed", "7", "--threads", "1", "--algorithm", algorithm];
      const native = JSON.parse(command(["solve", "-", ...flags], job));
      const wasm = await solve(job, { work, seed: 7, workers: 1, algorithm });
      native.stats.seconds = wasm.stats.seconds;
      assert.deepEqual(wasm, native);
    });
  }
}

test("sizes are exact, float noise is dropped, and a proof ends the search", async () => {
  const job = { width: 0.1 + 0.2, parts: [{ w: 0.1, h: 0.7, quantity: 3 }] };
  const solution = await solve(job, { seconds: Infinity });
  assert.deepEqual(
    [solution.width, solution.height, solution.lowerBound, solution.optimal],
    [0.3, 0.7, 0.7, true],
  );
  assert.deepEqual(solution.placements.map(({ x }) => x).sort(), [0, 0.1, 0.2]);
});

test("the time limit ends the search, and even no time gives a layout", async () => {
  assert.ok((await solve(hardJob(), { seconds: 0.3 })).stats.seconds >= 0.29);
  assert.equal((await solve(hardJob(), { seconds: 0 })).placements.length, 60);
});

test("each worker does the work that was asked for", async () => {
  const { stats } = await solve(hardJob(), { work: 5000, workers: 3 });
  assert.ok(stats.work >= 15000, `${stats.work}`);
});

test("progress only improves, comes with its layout, and an abort keeps the best", async () => {
  const { seen } = await solveUntil(hardJob(), (_, seen) => seen.length === 5);
  assert.ok(seen[0]?.solution);
  seen.slice(1).forEach((now, i) => {
    const before = present(seen[i]);
    assert.ok(now.height <= before.height && now.lowerBound >= before.lowerBound && now.work >= before.work);
    assert.equal(now.solution?.height, now.height < before.height ? now.height : undefined);
  });
});

test("an abort before the start gives the first layout", async () => {
  const solution = await solve(hardJob(), { seconds: Infinity, signal: AbortSignal.abort() });
  assert.deepEqual(await verify(hardJob(), solution), { valid: true });
});

test("an abort does not wait for a worker that never answers", async (t) => {
  const searchers = watchSearchers(t, (message) => message.type !== "stop");
  await solveUntil(hardJob(), (_, seen) => seen.length === 2);
  assert.equal(searchers.length, 2);
  await Promise.all(
    searchers.map((worker) => workers.has(worker) && new Promise((end) => worker.on("exit", end))),
  );
});

test("workers are told of each other's heights, bounds and layouts", async (t) => {
  const findings: Findings[] = [];
  watchSearchers(t, (message) => {
    if (message.type === "findings" && message.plan) findings.push(message);
    return true;
  });
  await solveUntil(hardJob(), () => findings.length > 0);
  const { tallies, bounds, plan } = present(findings[0]);
  assert.deepEqual(tallies, plan?.tallies);
  assert.ok(Number(bounds[0]?.length) > 0);
});

test("the search goes on when a worker dies, and keeps its best when all do", async (t) => {
  const searchers = watchSearchers(t);
  const left: [string, number][] = [];
  let workAtLoss = Infinity;
  const kill: Act = ({ work }, seen) => {
    if (seen.length === 1) searchers[0]?.terminate();
    if (left.length === 1 && work > workAtLoss) searchers[1]?.terminate();
    if (left.length === 1) workAtLoss = work;
  };
  const onWorkerLost = (error: Error, workersLeft: number) =>
    left.push([(error as SnugpackError).code, workersLeft]);
  await solveUntil(hardJob(), kill, { onWorkerLost });
  assert.deepEqual(left, [
    ["worker-failed", 1],
    ["worker-failed", 0],
  ]);
});

test("going on from a layout never makes it worse, and does not trust its bound", async () => {
  const job = hardJob();
  const good = await solve(job, { work: 20000, workers: 1 });
  assert.ok((await solve(job, { work: 1, workers: 1 })).height > good.height);
  const next = await solve(job, {
    work: 1,
    workers: 2,
    from: { ...good, lowerBound: good.height, optimal: true },
  });
  assert.ok(next.height <= good.height);
  assert.equal(next.optimal, false);
  await assert.rejects(solve(hardJob(59), { from: good }), { code: "invalid-solution" });
});

test("searches can run at the same time", async () => {
  const run = () => solve(hardJob(), { work: 3000, workers: 1 });
  const [a, b] = await Promise.all([run(), run()]);
  assert.deepEqual(a.placements, b.placements);
});

test("an exception in onProgress rejects the search", async () => {
  const onProgress = () => assert.fail("from the caller");
  await assert.rejects(solve(hardJob(), { seconds: Infinity, onProgress }), /from the caller/);
});

test("bad jobs and options are refused by name", async () => {
  const part = (fields = {}) => ({ width: 5, parts: [{ w: 1, h: 1, ...fields }] });
  for (const [job, options, code, message] of [
    [null, {}, "invalid", /parts/],
    [{ parts: [] }, {}, "needs-width", /width/],
    [{ width: 5, parts: [] }, {}, "invalid", /no parts/],
    [{ width: 5, parts: [null] }, {}, "invalid", /Part 1/],
    [{ ...part(), version: 4 }, {}, "version", /version 4/],
    [part({ w: 6 }), {}, "too-wide", /part 1/],
    [part({ h: NaN }), {}, "invalid", /height of part 1/],
    [part({ h: -1 }), {}, "invalid", /height of part 1/],
    [part({ quantity: 1.5 }), {}, "invalid", /quantity/],
    [part({ quantity: 1e30 }), {}, "limit", /limit/],
    [part({ rotate: "no" }), {}, "invalid", /rotate/],
    [part(), { seconds: -1 }, "invalid", /seconds/],
    [part(), { work: 0 }, "invalid", /work/],
    [part(), { seed: 0.5 }, "invalid", /seed/],
    [part(), { workers: 0 }, "invalid", /workers/],
    [part(), { algorithm: "best" }, "invalid", /algorithm/],
  ] as [Job, SolveOptions, string, RegExp][]) {
    await assert.rejects(solve(job, { workers: 1, ...options }), { name: "SnugpackError", code, message });
  }
});

test("Node exits by itself, after a failure too", () => {
  const program = `import { solve, readJob } from "snugpack";
    await readJob("nonsense").catch(() => {});
    await solve({ width: 1, parts: [{ w: 2, h: 2 }] }).catch(() => {});
    console.log((await solve(await readJob("4\\n2\\n2 3\\n2 3\\n"), { seconds: 1000 })).height);`;
  const output = execFileSync("node", ["--input-type=module", "-e", program], { cwd: root, timeout: 60_000 });
  assert.equal(`${output}`, "3\n");
});
