import assert from "node:assert/strict";
import { test } from "node:test";
import { textColumn } from "snugpack/unstable";
import { BLANK_DRAFT, type Draft, rowCount, textsOf, withBlock } from "../../web/src/job/draft.ts";
import { runsOf, withRun } from "../../web/src/job/runs.ts";
import { BLANK_SHEET, stockOf } from "../../web/src/job/stock.ts";
import { withoutParts, withRowAgain } from "../../web/src/pictures/copies.ts";

const job = withBlock({ ...BLANK_DRAFT, width: "24" }, 0, {
  picture: textColumn(["a.png", "b.png"]),
  quantity: textColumn(["3", "3"]),
});

test("new pictures take over a job's stock, but not the pins and cut sheets of its parts", () => {
  const pinned = [{ part: 1, x: "2", y: "3", rotated: false }];
  const sheet = { ...BLANK_SHEET, w: "10", h: "20", quantity: "1" };
  const stock = [
    { ...sheet, pinned, cut: {} },
    { ...sheet, pinned },
  ];
  const entries = (draft: Draft) =>
    stockOf(withoutParts(draft)).map(({ w, pinned, cut }) => [w, pinned, cut]);
  assert.deepEqual(entries({ ...job, stock, roll: { pinned, place: 1 } }), [["24", undefined, undefined]]);
  assert.deepEqual(entries({ ...job, stock, cutFrom: "sheets" }), [["10", undefined, undefined]]);
  assert.equal(rowCount(withoutParts(job).cells), 0);
});

test("a row's copy is one piece of its picture, outside its grain run", () => {
  const { cells } = withRowAgain(withRun(job, new Set([0, 1]), "along"), 0);
  assert.deepEqual(textsOf(cells.picture), ["a.png", "a.png", "b.png"]);
  assert.deepEqual(textsOf(cells.quantity), ["3", "1", "3"]);
  assert.deepEqual(runsOf(cells.run), [{ parts: [0, 2], direction: "along" }]);
});
