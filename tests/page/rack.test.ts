import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { withCut, withCutAsIn, withOffcuts, withoutCut, withoutOffcut } from "../../web/src/rack/changes.ts";
import { withDefects, withDefectsInside } from "../../web/src/rack/defect-changes.ts";
import { merged, rackFile, readRackFile } from "../../web/src/rack/file.ts";
import { EMPTY_RACK, type Rack, withCounted } from "../../web/src/storage/rack-records.ts";

const offcut = (id: string, material = "Oak") => ({ id, w: "400", h: "900.5", unit: "mm", material });
const idsOf = (rack: Rack) => rack.offcuts.map(({ id }) => id);
const two = withOffcuts(EMPTY_RACK, [offcut("a"), offcut("b")]);
const cutB = (rack: Rack, id = "cut") => withCut(rack, { id, at: 1, takenId: "b" }, [offcut(`${id}/1`, "")]);

test("a cut takes its own offcut and adds its leftovers once, in the offcut's material", () => {
  assert.deepEqual(cutB(two).offcuts, [offcut("a"), offcut("cut/1")]);
  assert.deepEqual(cutB(cutB(two)), cutB(two));
  assert.deepEqual(cutB(cutB(two), "another"), cutB(two));
  assert.deepEqual(idsOf(cutB(withoutOffcut(cutB(two), "cut/1"))), ["a"]);
});

test("a cut is undone, unless its leftover has been cut up", () => {
  assert.deepEqual(withoutCut(cutB(two), "cut").offcuts, two.offcuts);
  assert.deepEqual(cutB(withoutCut(cutB(two), "cut")), cutB(two));
  const later = withCut(cutB(two), { id: "later", at: 2, takenId: "cut/1" }, []);
  assert.equal(withoutCut(later, "cut"), later);
});

test("an old file brings back what was thrown away, but nothing that was cut up", () => {
  assert.deepEqual(idsOf(merged(withoutOffcut(cutB(two), "a"), two)), ["cut/1", "a"]);
  assert.deepEqual(idsOf(merged(two, cutB(two))), ["a", "cut/1"]);
});

test("counted offcuts of an earlier release get an identity each, and are taken over once", () => {
  const counted = [{ w: 100, h: 120.5, unit: "cm", material: "Oak", quantity: 2 }];
  const rack = withCounted(EMPTY_RACK, counted);
  assert.deepEqual(
    rack.offcuts.map(({ w, h, unit }) => w + h + unit),
    ["100120.5cm", "100120.5cm"],
  );
  const left = withoutOffcut(rack, idsOf(rack)[0] as string);
  assert.equal(withCounted(left, counted), left);
  assert.equal(left.offcuts.length, 1);
});

test("the rack's file of version 1 opens whole, and a faulty one is refused with the cause", () => {
  const golden = readFileSync(new URL("golden/rack-1.json", import.meta.url), "utf8");
  assert.deepEqual(readRackFile(golden), cutB(two));
  assert.deepEqual(readRackFile(rackFile(cutB(two))), cutB(two));
  assert.throws(() => readRackFile(golden.slice(0, 90)), /not a rack/);
  assert.throws(() => readRackFile(golden.replace('"400"', '"wide"')), /offcut 1/);
  assert.throws(() => readRackFile(golden.replace('"version": 1', '"version": 2')), /newer/);
});

test("a cut that was undone stays so, whichever copy of the rack knows it, until it is made again", () => {
  const undone = readRackFile(rackFile(withoutCut(cutB(two), "cut")));
  for (const rack of [merged(undone, cutB(two)), merged(cutB(two), undone)])
    assert.deepEqual([rack.offcuts, rack.cuts], [two.offcuts, []]);
  const again = withCut(two, { id: "cut", at: 2, takenId: "b" }, []);
  assert.deepEqual(idsOf(merged(undone, again)), ["a"]);
});

test("marking and unmarking can each be taken back", () => {
  assert.deepEqual(withCutAsIn(two, cutB(two), "cut").offcuts, two.offcuts);
  assert.deepEqual(withCutAsIn(cutB(two), withoutCut(cutB(two), "cut"), "cut"), cutB(two));
  assert.deepEqual(withCutAsIn(cutB(two), cutB(two), "cut"), cutB(two));
});

test("defects stay with an offcut in its unit, in the file, and within a corrected size", () => {
  const [knot, inCm] = [
    { x: "0", y: "100", w: "50", h: "20" },
    { x: "30", y: "0", w: "10", h: "1" },
  ];
  const rack = withDefects(withDefects(two, "a", "mm", [], [knot]), "a", "cm", [], [inCm]);
  const defects = [knot, { x: "300", y: "0", w: "100", h: "10" }];
  assert.deepEqual(readRackFile(rackFile(rack)).offcuts[0]?.defects, defects);
  assert.deepEqual(withDefects(rack, "a", "cm", [inCm], []).offcuts[0]?.defects, [knot]);
  assert.deepEqual(withDefectsInside({ ...offcut("a"), w: "40", defects }).defects, [{ ...knot, w: "40" }]);
  assert.throws(() => readRackFile(rackFile(rack).replace('"300"', "null")), /defects/);
});
