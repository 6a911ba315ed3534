import assert from "node:assert/strict";
import { test } from "node:test";
import { openFile, pack } from "snugpack/unstable";
import { toDraft } from "../../web/src/job/columns.ts";
import { BLANK_DRAFT, type Draft, type StockRow } from "../../web/src/job/draft.ts";
import { BLANK_SHEET } from "../../web/src/job/stock.ts";
import { notices } from "../../web/src/notices/notices.ts";
import { draft, editWith, result } from "../../web/src/open-job/open-job.ts";
import { withOffcuts, withoutOffcut } from "../../web/src/rack/changes.ts";
import { shownRowsFrom } from "../../web/src/sheets/shown-rows.ts";
import { EMPTY_RACK } from "../../web/src/storage/rack-records.ts";

const storage = { isBroken: false, rack: EMPTY_RACK, onWrite: () => {} };

function succeeding<Request extends object>(request: Request): Request {
  setTimeout(() => (request as { onsuccess?: () => void }).onsuccess?.());
  return request;
}

function objectStore() {
  if (storage.isBroken) throw new Error("The connection to the database is lost.");
  return {
    get: () => succeeding({ result: storage.rack }),
    put: (rack: typeof EMPTY_RACK) => {
      storage.rack = rack;
      storage.onWrite();
    },
    get transaction() {
      return succeeding({});
    },
  };
}

// As much of a browser as the rack needs. Node's own channel would keep the process alive.
Object.assign(globalThis, {
  indexedDB: { open: () => succeeding({ result: { transaction: () => ({ objectStore }) } }) },
  BroadcastChannel: class {
    postMessage() {}
  },
});
const { changeRack, readRack } = await import("../../web/src/storage/rack.ts");
const { OFFCUT_ROW, spareRowsFor, stockAsOnRack } = await import("../../web/src/rack/rows.ts");
const { markLayoutAsCut, markSheetAsCut } = await import("../../web/src/rack/marking.ts");
const { watchRack } = await import("../../web/src/rack/watching.ts");

const offcut = (id: string, material: string) => ({ id, w: "400", h: "900", unit: "mm", material });
const rack = withOffcuts(EMPTY_RACK, [offcut("oak", "Oak"), offcut("ash", "Ash"), offcut("unnamed", "")]);
const sheet = (material = ""): StockRow => ({ ...BLANK_SHEET, w: "1000", h: "2000", material });
const oakRow: StockRow = { ...OFFCUT_ROW, w: "400", h: "900", id: "oak" };
const on = (...stock: StockRow[]): Draft => ({ ...BLANK_DRAFT, cutFrom: "sheets", stock });
const idsOf = (list: { id?: string }[]) => list.map(({ id }) => id);

test("a change that storage refused joins the stored rack later, and does not replace it", async () => {
  Object.assign(storage, { rack, isBroken: true });
  await changeRack((rack) => withOffcuts(rack, [offcut("new", "Oak")]));
  storage.isBroken = false;
  await readRack();
  assert.deepEqual(idsOf(storage.rack.offcuts), ["oak", "ash", "unnamed", "new"]);
});

test("a spoilt piece is offered no offcut that may be of another material", async () => {
  assert.deepEqual(idsOf(await spareRowsFor(on(sheet()), rack, "")), ["unnamed"]);
  assert.deepEqual(idsOf(await spareRowsFor(on(sheet("Oak")), rack, "Oak")), ["oak"]);
});

test("an offcut's row names its material as soon as the job names any", async () => {
  assert.deepEqual(await stockAsOnRack(on(sheet(), oakRow), rack), [sheet(), oakRow]);
  assert.equal((await stockAsOnRack(on(sheet("Ash"), oakRow), rack))[1]?.material, "Oak");
});

test("pasted lines pass over the sheets that are cut, which the table does not show", () => {
  const cut = { ...sheet(), cut: { id: "a", spacing: "0", margin: "0" } };
  assert.deepEqual(shownRowsFrom([sheet(), sheet(), cut, sheet(), cut], 1, 3), [1, 3, 5]);
});

test("an offcut's defects come with it into a job, and into one that has it already", async () => {
  const defects = [{ x: "0", y: "10", w: "20", h: "30" }];
  const knotty = withOffcuts(rack, [{ ...offcut("oak", "Oak"), defects }]);
  assert.deepEqual((await spareRowsFor(on(sheet("Oak")), knotty, "Oak"))[0]?.defects, defects);
  assert.deepEqual(await stockAsOnRack(on(oakRow), knotty), [{ ...oakRow, defects }]);
});

test("the page warns for as long as the job has an offcut that has left the rack", async () => {
  const warnings = () => notices.value.filter(({ topic }) => topic === "gone-offcuts").length;
  storage.rack = rack;
  watchRack();
  draft.value = on(sheet(), oakRow);
  await readRack();
  assert.equal(warnings(), 0);
  await changeRack((rack) => withoutOffcut(rack, "oak"));
  assert.equal(warnings(), 1);
  draft.value = on(sheet());
  assert.equal(warnings(), 0);
});

test("an edit while a cut is written leaves both the rack and the job unmarked", async () => {
  const stock = [{ w: 100, h: 100 }];
  const file = { format: "snugpack-job", version: 3, cuts: "guillotine", stock, parts: [{ w: 60, h: 70 }] };
  const { job } = await openFile(JSON.stringify(file));
  draft.value = toDraft(job);
  result.value = { job, plan: await pack(job, { work: 1, workers: 1 }), draft: draft.value };
  Object.assign(storage, { rack, onWrite: () => editWith({ spacing: "1" }) });
  assert.equal(await markSheetAsCut(0), undefined);
  assert.match(notices.value.at(-1)?.text ?? "", /changed meanwhile/);
  assert.deepEqual([storage.rack.offcuts, storage.rack.cuts], [rack.offcuts, []]);
});

test("equal sheets that were cut together are all marked, and no other", async () => {
  const parts = [
    { w: 60, h: 70, quantity: 3 },
    { w: 55, h: 55 },
    { w: 80, h: 80 },
  ];
  const file = { format: "snugpack-job", version: 3, cuts: "guillotine", stock: [{ w: 100, h: 100 }], parts };
  const { job } = await openFile(JSON.stringify(file));
  const plan = await pack(job, { work: 1, workers: 1 });
  draft.value = toDraft(job);
  result.value = { job, plan, draft: draft.value };
  Object.assign(storage, { rack, onWrite: () => {} });
  await markLayoutAsCut(plan.layouts.repeat.indexOf(3));
  assert.deepEqual(
    draft.value.stock.flatMap(({ cut, pinned }) => (cut ? pinned?.[0]?.part : [])),
    [0, 0, 0],
  );
  assert.equal(storage.rack.cuts.length, 3);
});
