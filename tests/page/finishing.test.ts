import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { textColumn } from "snugpack/unstable";
import { sameProblem, toDraft, toJob, withEdits } from "../../web/src/job/columns.ts";
import { converted } from "../../web/src/job/conversion.ts";
import { BLANK_DRAFT, type Draft, withBlock } from "../../web/src/job/draft.ts";
import { formFaults } from "../../web/src/job/faults.ts";
import { withRoom } from "../../web/src/job/finishing.ts";
import { bundleFiles, settingsIn } from "../../web/src/pictures/bundle.ts";

const [w, picture] = [textColumn(["3"]), textColumn(["star.png"])];
const PLAIN: Draft = {
  ...withBlock(BLANK_DRAFT, 0, { w, h: w, picture }),
  ...{ unit: "in", width: "22", spacing: "0.125", margin: "0.25" },
};
const finishing = { nests: true, cut: "0.1", bleed: "0.05", marks: true };

test("contours and bleed widen the spacing and every margin, and marks both ends", () => {
  const job = toJob({ ...PLAIN, finishing, roll: { margin: "1" } });
  assert.equal(job.spacing, "0.425");
  assert.deepEqual(job.margins, { left: "0.4", right: "0.4", bottom: "0.8", top: "0.8" });
  assert.deepEqual(job.stock?.[0]?.margin, { left: "1.15", right: "1.15", bottom: "1.55", top: "1.55" });
  assert.ok(sameProblem(PLAIN, { ...PLAIN, finishing: { nests: true } }));
  assert.ok(!sameProblem(PLAIN, { ...PLAIN, finishing }));
});

test("the room is added once, however often a job comes back from the core or a .zip", () => {
  const draft = { ...PLAIN, finishing, roll: { margin: "1" } };
  const job = toJob(draft);
  assert.equal(withEdits(draft, job), draft);
  const defects = [{ x: "1", y: "1", w: "1", h: "1" }];
  const edited = withEdits(draft, { ...job, stock: job.stock?.map((entry) => ({ ...entry, defects })) });
  assert.deepEqual(edited.roll, { margin: "1", defects });
  const reopened = withRoom({ ...toDraft(job), finishing }, -1n);
  assert.deepEqual([reopened.spacing, reopened.margin, reopened.margins], ["0.125", "0.25", undefined]);
  assert.ok(sameProblem(reopened, toDraft(job)));
});

test("the lengths follow the unit, and one that is no size is a fault", () => {
  assert.equal(converted({ ...PLAIN, finishing, unit: "mm" }, "in").finishing?.cut, "2.54");
  const faults = formFaults({ ...PLAIN, finishing: { cut: "-1", bleed: "wide" } });
  assert.deepEqual([...faults.keys()], ["finishing-cut", "finishing-bleed"]);
});

test("a roll's price reaches the core per unit or per length, and comes back as it was typed", () => {
  const rollPrice = { amount: "3.50", per: "ft" };
  for (const [length, cost] of [
    ["", "0.291666667"],
    ["24", "7"],
  ] as const) {
    const job = toJob({ ...PLAIN, rollPrice, length });
    assert.equal(job.stock?.[0]?.cost, cost);
    const back = toDraft(job);
    assert.deepEqual([back.cutFrom, back.length, back.rollPrice], ["roll", length, rollPrice]);
  }
  const odd = toDraft({ ...toJob(PLAIN), width: "", stock: [{ w: "22", cost: "0.1234567" }] });
  assert.deepEqual([odd.cutFrom, odd.stock[0]?.cost], ["sheets", "0.1234567"]);
});

test("a .zip keeps the choices, as its golden file has them", async () => {
  const golden = readFileSync(new URL("golden/pictures-finishing.json", import.meta.url), "utf8");
  assert.equal(
    await bundleFiles("job", new Blob(), [], { ...BLANK_DRAFT, finishing })[1]?.[1].text(),
    golden,
  );
  const read = (text: string) => settingsIn(new File([text], "pictures.json"));
  assert.deepEqual(await read(golden), { keepBorders: false, finishing });
  assert.deepEqual((await read(golden.replace('"0.1"', "{}")))?.finishing?.cut, undefined);
});
