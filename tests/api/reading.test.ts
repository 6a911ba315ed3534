import assert from "node:assert/strict";
import { test } from "node:test";
import { openFile, type ReadOptions, readJob, type SnugpackError } from "snugpack";
import { encodings, openFile as openColumns, parsePrice, textAt } from "snugpack/unstable";
import { command } from "./support.js";

const materials = "Label,Width,Height,Material\nDoor,4,8,Oak\nShelf,3,5,Ash\n";
const benchmark = "2\n10 12\n3 4\n5 6\n";

test("the options for stock and cuts give the job of the command's flags", async () => {
  for (const [text, options, flags] of [
    [
      materials,
      {
        stock: [{ w: 12, h: "24.5", quantity: 2, cost: 5 }],
        cuts: "guillotine",
        stages: 3,
        firstCut: "along",
      },
      "--sheet 12x24.5:2:5 --cuts guillotine --stages 3 --first-cut along",
    ],
    [
      materials,
      { width: 12, eachMaterial: true, margin: 1, margins: { top: "2" } },
      "--width 12 --each-material --margin 1 --margin-top 2",
    ],
    [benchmark, { ownSheets: true }, "--own-sheets"],
  ] as [string, ReadOptions, string][]) {
    assert.deepEqual(
      await readJob(text, options),
      JSON.parse(command(["read", "-", ...flags.split(" ")], text)),
    );
  }
});

test("bad options are refused by name", async () => {
  for (const [options, message] of [
    [{ stock: "12x24" }, /stock/],
    [{ stock: [{ h: 1 }] }, /width of stock 1/],
    [{ width: 9, cuts: true }, /cuts/],
    [{ width: 9, ownSheets: 1 }, /ownSheets/],
    [{ width: 9, margins: 1 }, /margins/],
  ] as [object, RegExp][]) {
    await assert.rejects(readJob(materials, options), { code: "invalid", message });
  }
});

test("a table's reading is told, and its roles can be changed", async () => {
  const text = "Label,Width,Height,Price\nDoor,4,8,12.50\nShelf,3,5,7.25\n";
  const { table } = await openFile(text, { width: 9 });
  assert.deepEqual(table?.header, ["Label", "Width", "Height", "Price"]);
  assert.deepEqual(table.rows[1], ["Shelf", "3", "5", "7.25"]);
  assert.deepEqual([table.roles, table.columnsLeftOut], [["label", "w", "h", "ignore"], [3]]);
  const { parts } = await readJob(text, { width: 9, columns: ["ignore", "h", "w", "ignore"] });
  assert.deepEqual(parts[0], { w: 8, h: 4, quantity: 1 });

  const question: SnugpackError = await readJob("2,3,4\n5,6,7\n", { width: 9 }).catch((error) => error);
  assert.deepEqual([question.table?.roles.length, question.encoding?.name], [3, "utf-8"]);
});

const listWith = (label: string) =>
  Buffer.concat([Buffer.from("Label,Width,Height\n"), Buffer.from(label, "hex"), Buffer.from(",4,8\n")]);

test("code pages are guessed or chosen, and decoded by the platform", async () => {
  for (const [encoding, bytes, label] of [
    ["windows-1251", "cfeeebeae020e1eeebfcf8e0ff", "Полка большая"],
    ["shift_jis", "82bd82c882a282bd", "たないた"],
    ["windows-1252", "54fc72209620352080", "Tür – 5 €"],
  ] as const) {
    assert.ok((await encodings()).includes(encoding));
    for (const choice of [undefined, encoding]) {
      const reading = await openFile(listWith(bytes), { width: 9, encoding: choice });
      assert.deepEqual(
        [reading.job.parts[0]?.label, reading.encoding],
        [label, { name: encoding, guessed: !choice }],
      );
    }
  }
  for (const encoding of ["shift_jis", "no-such-page"]) {
    await assert.rejects(readJob(listWith("82"), { width: 9, encoding }), { code: "encoding" });
  }
  const text = await readJob("Label,Width,Height\nTür,4,8\n", { width: 9, encoding: "windows-1251" });
  assert.equal(text.parts[0]?.label, "Tür", "a string is not decoded again");
});

test("a file of several instances names them all", async () => {
  const file = "1 PROBLEM CLASS\n1\n1 1\n9 9\n2 3\n\n1 PROBLEM CLASS\n1\n2 2\n9 8\n5 4\n";
  const question: SnugpackError = await readJob(file).catch((error) => error);
  const { job, instances } = await openFile(file, { instance: 2 });
  assert.deepEqual([question.code, question.choices.length], ["needs-instance", 2]);
  assert.deepEqual([instances, job.parts], [question.choices, [{ w: 4, h: 5, quantity: 1 }]]);
});

test("a price is read as people type it", async () => {
  const prices = await Promise.all(["1,250.00", "45 kr", "1.250,50 €", "$.50", "0.125"].map(parsePrice));
  assert.deepEqual(prices, ["1250", "45", "1250.5", "0.5", "0.125"]);
  await assert.rejects(parsePrice("1.250"), /Write 1.25 or 1250/);
  for (const text of ["free", "$-5", "3 or 4"]) await assert.rejects(parsePrice(text), /is not a price/);
});

test("faulty rows can be kept, with their cells as they were written", async () => {
  const list = "Name,W,H,Qty\nA,3,2,1\nB,6OO,2,two\nC,30,2,1\n";
  const { job, faults = [] } = await openColumns(list, { width: 9, keepFaultyRows: true });
  assert.deepEqual(
    [0, 1, 2].map((part) => textAt(job.parts.w, part)),
    ["3", "6OO", "30"],
  );
  assert.deepEqual(
    faults.map(({ part, code, line, quantity }) => [part, code, line, quantity]),
    [
      [1, "invalid", 3, "two"],
      [2, "too-wide", 4, undefined],
    ],
  );
  assert.match(faults[0]?.message ?? "", /^"6OO" is not a size/);
  await assert.rejects(openColumns(list, { width: 9 }), { line: 3 });
});
