import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import {
  type AnyJob,
  addDefect,
  checkMove,
  cutAgain,
  editJob,
  encodeLink,
  exportPlan,
  markCut,
  movePiece,
  openFile,
  openLink,
  pack,
  pinPiece,
  readJob,
  removeDefect,
  type SharedPlan,
  undoCut,
  verify,
} from "snugpack";
import * as columns from "snugpack/unstable";
import { present } from "../present.ts";

// Users hold files and links like these. Never change them.
const golden = (name: string) => readFileSync(new URL(name, import.meta.url), "utf8");
const layoutFile = golden("../cli/golden/layout-3.json");
const briefly = { work: 50, workers: 1 };

async function kitchen(): Promise<SharedPlan> {
  const { job, plan } = await openFile<AnyJob>(layoutFile);
  return { job, plan: present(plan) };
}

const placesOf = ({ plan }: SharedPlan) => plan.layouts.map(({ cuts, offcuts, ...layout }) => layout);

test("the golden file and link of version 3 open whole, and are written again the same", async () => {
  const { plan, ...job } = JSON.parse(layoutFile);
  const linked = await openLink(golden("golden-link-3.txt"));
  for (const opened of [await kitchen(), linked, await openLink(await encodeLink(job, plan))]) {
    assert.deepEqual(opened.job, job);
    assert.deepEqual(placesOf(opened), placesOf({ job, plan }));
  }
  assert.equal(await exportPlan(job, plan, "layout"), layoutFile);
});

for (const { about, link, job, cost, jobFile } of JSON.parse(golden("golden-labelled-stock.json"))) {
  test(`what version 2 said by a label is a kind inside, and the same outside: ${about}`, async () => {
    const opened = await openLink(link);
    assert.deepEqual([opened.job, opened.plan.cost], [job, cost]);
    assert.deepEqual(await readJob(jobFile), job);
    assert.match(await encodeLink(opened.job, opened.plan), /^2\./);

    const inside = (await columns.openLink(link)).job;
    const last = present(inside.stock?.at(-1));
    assert.equal(last.label === "Roll" ? last.fromRoll : last.owned, true);
    assert.equal(new TextDecoder().decode(await columns.exportJob(inside)), jobFile);
  });
}

test("a cut sheet outlasts a corrected size, another blade and a new search", async () => {
  const from = await kitchen();
  const open = from.plan.layouts.findIndex(({ stock }) => !from.job.stock?.[stock]?.cut);
  const cut = await markCut(from, open);
  assert.ok(cut.offcuts.every(({ id, owned }) => owned && id?.startsWith(cut.cutId)));
  assert.deepEqual((await undoCut(cut, present(cut.layout))).job, from.job);

  const parts = cut.job.parts.map((part) => ({ ...part, w: part.w - 1 }));
  const edited = await editJob(cut, { ...cut.job, parts, spacing: 4 });
  const plan = await pack(edited.job, { ...briefly, from: edited.plan });
  assert.deepEqual([await verify(edited.job, plan), plan.unplaced], [{ valid: true }, []]);
  const sheetOf = ({ job, plan }: SharedPlan) => {
    const sheet = present(plan.layouts.find(({ stock }) => job.stock?.[stock]?.cut?.id === cut.cutId));
    return [sheet.placements.map(({ x, y, w, h }) => [x, y, w, h]).sort(), sheet.cuts];
  };
  assert.deepEqual(sheetOf({ job: edited.job, plan }), sheetOf(cut));
});

test("pieces are moved, pinned, spoilt and cut again, in sizes that doubles cannot hold", async () => {
  const job = await readJob<AnyJob>(
    JSON.stringify({
      unit: "mm",
      spacing: 3,
      stock: [{ w: 100, h: 100 }],
      parts: [{ w: 20, h: 20, quantity: 2 }],
    }),
    { unit: "in" },
  );
  const from = { job, plan: await pack(job, briefly) };
  const at = { layout: 0, piece: 1 };
  const other = present(from.plan.layouts[0]?.placements[0]);
  assert.deepEqual(await checkMove(from, at, other), {
    valid: false,
    reason: "There it would overlap a piece of part 1.",
  });
  await assert.rejects(movePiece(from, at, other), { code: "refused" });
  await assert.rejects(pinPiece(from, { layout: 0, piece: 2 }), { code: "refused" });

  const moved = await movePiece(from, at, { x: other.x + 0.5, y: other.y + other.h + present(job.spacing) });
  const marked = await addDefect(moved, 0, { x: other.x, y: other.y, w: 0.1, h: 0.1 });
  assert.deepEqual(marked.plan.unplaced, [{ part: 0, quantity: 1 }]);
  const again = await cutAgain(await removeDefect(marked, 1, 0), 0);
  const plan = await pack(again.job, { ...briefly, from: again.plan });
  assert.deepEqual([await verify(again.job, plan), plan.layouts[0]?.placements.length], [{ valid: true }, 3]);
});

test("a fault in a workshop's job names its row", async () => {
  const job = { stock: [{ w: 9, h: 9 }], parts: [{ w: 1, h: 1 }] };
  await assert.rejects(pack({ ...job, parts: [{ w: 1, h: 1, edges: { top: "Oak" } }] }), { part: 0 });
  await assert.rejects(pack({ ...job, stock: [{ w: 9, h: 9, pinned: [{ part: 0, x: 0, y: 0 }] }] }), {
    code: "pin",
    stock: 0,
  });
  await assert.rejects(pack({ ...job, runs: [{ parts: [0, 0] }] }), { code: "run", part: 0 });
});
