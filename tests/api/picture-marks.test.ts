import assert from "node:assert/strict";
import { test } from "node:test";
import { decodeLink, encodeLink, openLink, pack, type SharedPlan } from "snugpack";

test("a link of the page gives programs the bare names of its pictures", async () => {
  const names = ["logo.png#trimmed:259-3735928559", "no #1.png#whole:7-12", "no #2.png"];
  const job = { width: 10, parts: names.map((picture) => ({ w: 10, h: 2, picture })) };
  const link = await encodeLink(job, await pack(job, { workers: 1 }));
  for (const open of [openLink, decodeLink<SharedPlan>]) {
    const { parts } = (await open(link)).job;
    assert.deepEqual(
      parts.map(({ picture }) => picture),
      ["logo.png", "no #1.png", "no #2.png"],
    );
  }
});
