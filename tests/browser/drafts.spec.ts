import { checkJob, exportJob, type JobColumns, openFile } from "snugpack/unstable";
import { toDraft, toJob, withEdits } from "../../web/src/job/columns.ts";
import { converted } from "../../web/src/job/conversion.ts";
import { withCell, withoutRow } from "../../web/src/job/draft.ts";
import { withEditedSettings, withList } from "../../web/src/job/merging.ts";
import { readJob, storedForm } from "../../web/src/storage/job-records.ts";
import { expect, test } from "./support/test.ts";

const pin = { part: 0, x: 0, y: 0, rotated: false };
const KITCHEN = {
  ...{ format: "snugpack-job", version: 3, unit: "mm", spacing: 3, margin: 10, cuts: "guillotine" },
  ...{ prefer: "offcut", minOffcut: [150, 400], banding: [{ name: "Oak", thickness: 1 }] },
  stock: [
    { w: 1220, h: 2440, cost: 52 },
    {
      ...{ w: 464, h: 900, quantity: 1, owned: true, margin: 0, id: "a/1" },
      ...{ defects: [{ x: 300, y: 813, w: 164, h: 60 }], pinned: [pin] },
    },
  ],
  parts: [
    { w: 465, h: 814, quantity: 6, label: "Door", edges: { left: "Oak", top: "Oak" } },
    { w: 596, h: 140, label: "Top drawer" },
    { w: 596, h: 284, label: "Low drawer" },
  ],
  runs: [{ parts: [2, 1], direction: "across" }],
};
const parts = [{ w: 50, h: 50 }];
const offcut = { w: 60.5, h: 70, quantity: 1, label: "Offcut" };
const JOBS = {
  kitchen: KITCHEN,
  "marked strip": {
    version: 3,
    stock: [{ w: 100, pinned: [pin], defects: [{ x: 60, y: 0, w: 5, h: 5 }] }],
    parts,
  },
  "lengths of a roll": { version: 2, stock: [{ w: 100, h: 200, label: "Roll" }], parts },
  "offcut without prices": { version: 2, stock: [{ w: 100, h: 200 }, offcut], parts },
};

const read = async (job: object) => (await openFile(JSON.stringify({ format: "snugpack-job", ...job }))).job;
const written = async (job: JobColumns) => new TextDecoder().decode(await exportJob(job));
const record = { id: "1", origin: "own" as const, version: 2, traces: [] };

for (const [name, file] of Object.entries(JOBS)) {
  test(`${name}: nothing is lost in the form, in storage, or in inches and back`, async () => {
    const job = await read({ unit: "mm", ...file });
    const draft = toDraft(job);
    expect(draft.cutFrom).toBe(/strip|roll/.test(name) ? "roll" : "sheets");
    expect(withEdits(draft, job)).toBe(draft);
    const stored = readJob(structuredClone(storedForm({ ...record, draft }))).draft;
    const inInches = converted({ ...stored, unit: "in" }, "mm");
    await checkJob(toJob(inInches));
    expect(await written(toJob(converted({ ...inInches, unit: "mm" }, "in")))).toBe(await written(job));
  });
}

test("an offcut that the second release stored means what it does in that release's file", async () => {
  const job = await read(JOBS["offcut without prices"]);
  const stock = toDraft(job).stock.map(({ owned: _, countsArea: __, ...row }) => row);
  const { draft } = readJob({ ...record, draft: { ...toDraft(job), stock } });
  expect(toJob(draft).stock?.[1]).toMatchObject({ owned: true, cost: "4235" });
  expect(withEdits(draft, job)).toBe(draft);
});

test("runs and banding follow their rows, also into another job", async () => {
  const kitchen = toDraft(await read(KITCHEN));
  expect(toJob(withoutRow(kitchen, 0)).runs).toEqual([{ parts: [1, 0], direction: "across" }]);
  const other = { ...kitchen, banding: [{ name: "Ash", thickness: "2" }] };
  const joined = toJob(withList(other, kitchen, false).draft);
  expect(joined.runs?.flatMap((run) => run.parts)).toEqual([2, 1, 5, 4]);
  expect([...(joined.parts.edges ?? [])].filter(Boolean)).toEqual([1, 1, 2, 2]);
});

test("the core's edits change the draft only where they differ", async () => {
  const typed = withCell(toDraft(await read(KITCHEN)), 0, "w", "465.00");
  const more = KITCHEN.parts.map((part, row) => (row === 0 ? { ...part, quantity: 7 } : part));
  const edited = withEdits(typed, await read({ ...KITCHEN, parts: more }));
  expect(edited.cells.quantity.text).toBe("711");
  expect(edited.cells.w).toBe(typed.cells.w);
  expect(edited.stock).toBe(typed.stock);
});

test("reading a list again keeps edited banding, and a pasted one of another thickness stays apart", async () => {
  const kitchen = toDraft(await read(KITCHEN));
  const edited = { ...kitchen, keepBorders: true, banding: [{ name: "Oak", thickness: "2" }] };
  expect(withEditedSettings(kitchen, edited, kitchen)).toEqual(edited);
  expect(withList(edited, kitchen, false).draft.banding).toEqual([
    ...edited.banding,
    { name: "Oak 1 mm", thickness: "1" },
  ]);
});

test("parts on bars stay as wide as the bars in another unit", async () => {
  const bars = toDraft(await read({ unit: "mm", stock: [{ w: 40, h: 2400 }], parts: [{ w: 40, h: 600 }] }));
  const inInches = converted({ ...bars, unit: "in" }, "mm");
  expect(inInches.cells.w.text).toBe(inInches.stock[0]?.w);
  expect(converted({ ...inInches, unit: "mm" }, "in").cells.w.text).toBe("40");
});
