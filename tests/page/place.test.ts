import assert from "node:assert/strict";
import { test } from "node:test";
import { openFile, pack } from "snugpack/unstable";
import { identity, newIdentity } from "../../web/src/open-job/open-job.ts";
import { recallPlace, rememberPlace } from "../../web/src/saw/place.ts";

const stored = new Map<string, string>();
Object.assign(globalThis, {
  localStorage: { getItem: (key: string) => stored.get(key) ?? null, setItem: stored.set.bind(stored) },
});

test("the place at the saw outlasts a new name and a second opening, and is not another job's", async () => {
  const stock = [{ w: 100, h: 100 }];
  const file = { format: "snugpack-job", version: 3, cuts: "guillotine", stock, parts: [{ w: 60, h: 70 }] };
  const { job } = await openFile(JSON.stringify(file));
  const plan = await pack(job, { work: 1, workers: 1 });
  const named = (name: string) => ({ job: { ...job, name }, plan, notation: { unit: "", fractions: false } });
  const place = { layout: 0, step: 2, isOpen: true };
  rememberPlace(named("Kitchen"), place);
  assert.deepEqual(recallPlace(named("Galley")), place);
  identity.value = newIdentity("opened");
  assert.deepEqual(recallPlace(named("Kitchen")), place);
  assert.equal(recallPlace(named("Galley")), undefined);
});
