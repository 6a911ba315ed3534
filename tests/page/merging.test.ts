import assert from "node:assert/strict";
import { test } from "node:test";
import { openFile } from "snugpack/unstable";
import { givesSpacing } from "../../web/src/job/answers.ts";
import { toDraft } from "../../web/src/job/columns.ts";
import { BLANK_DRAFT } from "../../web/src/job/draft.ts";
import { withList } from "../../web/src/job/merging.ts";

async function kerfAfterPasting(text: string) {
  const reading = await openFile(`${text}Width,Height,Quantity\n100,200,2\n`, { width: 1000 });
  return withList({ ...BLANK_DRAFT, spacing: "3" }, toDraft(reading.job), false, givesSpacing(reading)).draft
    .spacing;
}

test("a pasted kerf of 0 is used, and a list with none leaves the job's", async () => {
  assert.equal(await kerfAfterPasting("Kerf: 0\n"), "0");
  assert.equal(await kerfAfterPasting(""), "3");
});
