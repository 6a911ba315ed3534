/** What a workbook's cells become. These need no browser; reading.spec.ts opens workbooks in the page. */
import { expect, test } from "@playwright/test";
import { type ReadOptions, textAt } from "snugpack/unstable";
import { readSheet } from "../../web/src/spreadsheet/read-sheet.ts";
import { cellName } from "../../web/src/spreadsheet/sheet.ts";
import { sheetsOf } from "../../web/src/spreadsheet/sheets.ts";
import { present } from "../present.ts";
import { type Cell, type SheetSpec, workbook } from "./support/workbooks.ts";

const HEADER = ["Name", "Width", "Height", "Qty"];
const LID = ["Lid", 30, 20, 2];
const BASE = ["Base", 45, 25, 3];
const PLAIN = [HEADER, LID, BASE];
const AS_READ = ["Lid 30x20*2", "Base 45x25*3"];

async function read(spec: SheetSpec | Cell[][], options: ReadOptions = {}, withHiddenRows = false) {
  const [sheet] = sheetsOf(workbook({ Parts: Array.isArray(spec) ? { rows: spec } : spec }));
  const { job, notes } = await readSheet(present(sheet), { width: 5000, ...options }, withHiddenRows);
  const { label, w, h, quantity, material } = job.parts;
  const parts = Array.from(quantity, (count, row) =>
    `${textAt(label, row)} ${textAt(w, row)}x${textAt(h, row)}*${count} ${material ? textAt(material, row) : ""}`.trim(),
  );
  return { parts, unit: job.unit, notes: notes.join(" ") };
}

const partsOf = async (...how: Parameters<typeof read>) => (await read(...how)).parts;
const as = (value: number, format: string) => ({ value, format });

test("cells need no addresses, and empty ones take no room however far off", async () => {
  expect(await partsOf({ rows: PLAIN, unaddressed: true })).toEqual(AS_READ);
  expect(await partsOf({ rows: PLAIN, tail: '<row r="1048576"><c r="XFD1048576" s="0"/></row>' })).toEqual(
    AS_READ,
  );
  const linkEverywhere =
    '<hyperlinks><hyperlink ref="A1:XFD1048576" location="A1"/></hyperlinks></worksheet>';
  const linked = workbook({ Parts: { rows: PLAIN } }, (xml) => xml.replace("</worksheet>", linkEverywhere));
  expect(sheetsOf(linked)[0]?.text.split("\n")).toHaveLength(3);
  expect([0, 25, 26, 16383].map((column) => cellName(6, column))).toEqual(["A7", "Z7", "AA7", "XFD7"]);
});

test("charts and empty sheets are no tables, hidden sheets are marked, and a sheet cut short is damage", () => {
  const hidden = { rows: PLAIN, state: "veryHidden" } as const;
  const sheets = sheetsOf(
    workbook({ Plot: "chart", Old: hidden, Blank: { rows: [] }, Parts: { rows: PLAIN } }),
  );
  expect(sheets.map(({ name, isHidden }) => [name, isHidden])).toEqual([
    ["Old", true],
    ["Parts", false],
  ]);
  expect(() => sheetsOf(workbook({ Old: hidden }))).toThrow("Only hidden sheets");
  expect(() => sheetsOf(workbook({ Parts: { rows: PLAIN } }, (xml) => xml.slice(0, -80)))).toThrow(
    "cut short",
  );
});

test("a size has the unit that its format shows, and all of its digits", async () => {
  const metric = [HEADER, ["Lid", as(30.25, '0.0 "cm"'), as(1.2, "0.00\\ \\m"), as(2, '0 "off"')]];
  expect(await read(metric)).toMatchObject({ unit: "cm", parts: ["Lid 30.25x120*2"] });
  const inches = [HEADER, ["Lid", as(11.875, '# ?/?\\"'), as(1250, '#,##0" in"'), 1]];
  expect(await read(inches)).toMatchObject({ unit: "in", parts: ["Lid 11.875x1250*1"] });
  for (const format of ['General" cm"', '[$-407]0.0" cm";[Red]-0.0', '"W "0" cm"', '_(* 0.0"㎝"_)']) {
    const side = as(4.5, format);
    expect(await read([HEADER, ["Lid", side, side, 1]]), format).toMatchObject({
      unit: "cm",
      parts: ["Lid 4.5x4.5*1"],
    });
  }
  const scaled = [HEADER, ["Lid", as(1804, '0.00,"m"'), as(0.5, '0.0"m"'), 1]];
  expect(await read(scaled)).toMatchObject({ unit: "m", parts: ["Lid 1.804x0.5*1"] });
  expect(await partsOf([HEADER, ["Lid", as(12.125, "0"), as(1250, "#,##0"), 1]])).toEqual([
    "Lid 12.125x1250*1",
  ]);
});

test("labels read as they are shown, wherever the table stands", async () => {
  const labels = [2.375, as(42, "0000"), as(46023, "d-mmm"), as(0.5, "0%"), as(3, '"No. "0')];
  const rows = [HEADER, ...labels.map((label) => [label, 10.125, 20, 1])];
  const shown = ["2.375", "0042", "1-Jan", "50%", "No. 3"].map((label) => `${label} 10.125x20*1`);
  expect(await partsOf(rows)).toEqual(shown);
  expect(await partsOf([[], ["Order 7"], ...rows.map((row) => ["", "", ...row])])).toEqual(shown);
});

test("hidden rows are left out with a note, unless they are asked for", async () => {
  const sheet = {
    rows: [HEADER, LID, ["Spare", 9, 9, 1], [{ error: "#N/A" }, { error: "#N/A" }], BASE],
    hiddenRows: [3, 4],
  };
  expect(await read(sheet)).toMatchObject({
    parts: AS_READ,
    notes: expect.stringMatching(/hidden.*rows 3 and 4\./),
  });
  expect(await partsOf({ rows: PLAIN, hiddenRows: [2] }, {}, true)).toEqual(AS_READ);
});

test("an error, a date or a formula with no value is refused by its cell, in any column that counts", async () => {
  const header = [...HEADER, "Material", "Rotate"];
  const sound: Cell[] = [...BASE, "Ash", "no"];
  const faults: [Cell, string][] = [
    [{ error: "#DIV/0!", formula: "1/0" }, "shows the error #DIV/0!"],
    [{ error: "#N/A" }, "shows the error #N/A"],
    [{ formula: "2*2" }, "holds a formula that was never worked out"],
  ];
  for (const [cell, words] of faults) {
    for (let column = 1; column < header.length; column++) {
      const rows = [header, [...LID, "Ash", "no"], sound.with(column, cell)];
      await expect(read(rows)).rejects.toThrow(`Cell ${cellName(2, column)} ${words}`);
    }
    await expect(read([HEADER, LID, [cell, cell, cell, cell], BASE])).rejects.toThrow(/^Cell [A-D]3 /);
    await expect(read([HEADER, ["Lid", cell, cell, cell]])).rejects.toThrow(/^Cell [B-D]2 /);
    await expect(read([HEADER, ["Lid", 30, 20, cell], ["Base", 45, 25, cell]])).rejects.toThrow(/^Cell D2 /);
  }
  await expect(read([HEADER, LID, ["Base", as(46085, "m/d"), 25, 1]])).rejects.toThrow(
    "Cell B3 holds a date",
  );
  await expect(read([HEADER, ["Two\nlines", 3, 4, 1], ["Base", 5, -4, 1]])).rejects.toThrow(/^Cell C3: /);
});

test("faults in totals and in columns that are left out stop nothing, and a formula gives its value", async () => {
  const rows = [
    [...HEADER, "Price"],
    ["Lid", 30, 20, { formula: "1+1", value: 2 }, { error: "#REF!" }],
    [...BASE, 12.5],
    ["Total", "", "", { formula: "SUM(D2:D3)" }],
  ];
  expect(await read(rows)).toMatchObject({ parts: AS_READ, notes: expect.stringContaining("E2 and D4") });
});

test("a merged cell counts for each of its rows, but a tall row is one part", async () => {
  const rows = [
    ["Order 7"],
    [...HEADER, "Material"],
    [...LID, "Ash"],
    ["Base", "", 25, 3],
    ["Rail", 5, 60, 1, "Elm"],
  ];
  expect(await read({ rows, merges: ["A1:E1", "E3:E4", "B3:B4"] }, { eachMaterial: true })).toMatchObject({
    parts: ["Lid 30x20*2 Ash", "Base 30x25*3 Ash", "Rail 5x60*1 Elm"],
    notes: expect.stringContaining("B3:B4"),
  });
  const tall = [[...HEADER, "Notes"], [...LID, "sand"], ["", "", "", "", "then oil"], BASE];
  expect(await partsOf({ rows: tall, merges: ["A2:A3", "B2:B3", "C2:C3", "D2:D3"] })).toEqual(AS_READ);
});
