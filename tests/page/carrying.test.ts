import assert from "node:assert/strict";
import { test } from "node:test";
import { type JobColumns, markCut, openFile, pack, pinPiece, textAt } from "snugpack/unstable";
import { toDraft, withEdits } from "../../web/src/job/columns.ts";
import { converted } from "../../web/src/job/conversion.ts";
import { type Draft, textsOf, withCell, withoutRow } from "../../web/src/job/draft.ts";
import { formFaults } from "../../web/src/job/faults.ts";
import { carriedTo } from "../../web/src/search/carrying.ts";

const JOB = {
  ...{ format: "snugpack-job", version: 3, unit: "mm", spacing: 3, cuts: "guillotine" },
  stock: [{ w: 1000, h: 1000 }],
  parts: ["Side", "Door", "Back"].map((label, row) => ({ label, w: 900 - 10 * row, h: 800 })),
};

async function solved() {
  const { job } = await openFile(new TextEncoder().encode(JSON.stringify(JOB)));
  const plan = await pack(job, { work: 1, workers: 1 });
  return { job, plan, layoutOfDoor: plan.placements.part.indexOf(1) };
}

const pinnedLabels = ({ stock = [], parts }: JobColumns) =>
  stock.flatMap(({ pinned = [] }) => pinned.map(({ part }) => textAt(parts.label, part)));

test("a cut sheet is converted with its job, whatever else is edited before the next search", async () => {
  const { layoutOfDoor, ...from } = await solved();
  const { job, plan } = await markCut(from, layoutOfDoor);
  for (const unit of ["cm", "in"]) {
    const inUnit = converted({ ...toDraft(job), unit }, "mm");
    const cases: [Draft, string[], string][] = [
      [inUnit, ["Side", "Door", "Back"], "Door"],
      [withoutRow(inUnit, 0), ["Door", "Back"], "Door"],
      [withCell(inUnit, 1, "h", "20"), ["Side", "Door", "Back", "Door (cut)"], "Door (cut)"],
    ];
    // The plan has the new unit's name unless it was out of date already.
    for (const named of [unit, "mm"]) {
      for (const [draft, labels, cutPiece] of cases) {
        const kept = await carriedTo(draft, [{ job: { ...job, unit: named }, plan }]);
        assert.ok(kept);
        assert.deepEqual(textsOf(kept.job.parts.label), labels);
        assert.deepEqual(pinnedLabels(kept.job), [cutPiece]);
        assert.equal(kept.job.stock?.find(({ cut }) => cut)?.w, draft.stock[0]?.w);
      }
    }
  }
});

test("a pin stays with its part when a row before it is deleted, also after Undo", async () => {
  const { layoutOfDoor, ...from } = await solved();
  const first = await pinPiece(from, { layout: layoutOfDoor, piece: 0 });
  const shorter = withoutRow(withEdits(toDraft(from.job), first.job), 0);
  const second = await carriedTo(shorter, [first]);
  assert.ok(second);
  assert.deepEqual(pinnedLabels(second.job), ["Door"]);
  const again = await carriedTo(shorter, [second, first]);
  assert.ok(again);
  assert.deepEqual(pinnedLabels(again.job), ["Door"]);
});

test("the leftovers of a material with no name are no fault while the others have their own sheets", async () => {
  const stock = [...JOB.stock, { w: 1000, h: 1000, material: "Back" }];
  const parts = [
    { w: 300, h: 300 },
    { w: 800, h: 800, material: "Back" },
  ];
  const { job } = await openFile(new TextEncoder().encode(JSON.stringify({ ...JOB, stock, parts })));
  const draft = toDraft((await markCut({ job, plan: await pack(job, { work: 1, workers: 1 }) }, 0)).job);
  assert.equal(formFaults(draft).size, 0);
  assert.match([...formFaults(withCell(draft, 1, "material", "Ash")).values()].join(), /Say which material/);
});
