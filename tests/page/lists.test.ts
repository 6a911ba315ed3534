import assert from "node:assert/strict";
import { test } from "node:test";
import { markCut, openFile, pack } from "snugpack/unstable";
import { withNamedThicknesses } from "../../web/src/job/banding.ts";
import { toDraft, toJob, withEdits } from "../../web/src/job/columns.ts";
import { BLANK_DRAFT } from "../../web/src/job/draft.ts";
import { surveyRows } from "../../web/src/job/survey.ts";

test("a margin trims only the ends of bars, whenever it is typed", async () => {
  for (const margin of [0, 5]) {
    const { job } = await openFile("Bar length: 2400 mm\n3 x 1140 mm Rail\n", { margin });
    const draft = { ...toDraft(job), margin: "10" };
    assert.equal((await surveyRows(draft, () => true))?.faults, 0);
    const plan = await pack(toJob(draft), { work: 1, workers: 1 });
    assert.deepEqual([plan.placements.x[0], Math.min(...plan.placements.y)], [0, 10]);
    const marked = withEdits(draft, (await markCut({ job: toJob(draft), plan }, 0)).job);
    assert.deepEqual(toJob({ ...marked, margin: "7" }).stock?.[0]?.margin, {
      left: "0",
      right: "0",
      bottom: "7",
      top: "7",
    });
  }
});

test("banding takes the thickness in its name once the unit is known, unless one was typed", () => {
  const banding = [
    { name: "Oak 22 mm x 2 mm", thickness: "0" },
    { name: "ABS 1 mm", thickness: "3" },
    { name: "Ash", thickness: "0" },
  ];
  const inMm = withNamedThicknesses({ ...BLANK_DRAFT, unit: "mm", banding }, "");
  assert.deepEqual(
    inMm.banding?.map(({ thickness }) => thickness),
    ["2", "3", "0"],
  );
  assert.equal(withNamedThicknesses({ ...inMm, unit: "cm" }, "mm").banding?.[0]?.thickness, "0.2");
});
