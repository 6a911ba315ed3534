/** The command prints what a plan means, and goes on from a plan whose prices have changed. */

import assert from "node:assert/strict";
import { test } from "node:test";
import { command, jsonOf, outputOf, refused, scratchFile, snugpack } from "./command.ts";

const doors = (cost: number, quantity?: number) => ({
  format: "snugpack-job",
  version: 2,
  unit: "mm",
  spacing: 3,
  cuts: "guillotine",
  stock: [{ w: 400, h: 1000, cost, quantity }],
  parts: [{ w: 400, h: 800, quantity: 2, label: "Door\u001b[2J", material: "Oak" }],
});
const job = scratchFile("doors.json", doors(26.5));
const printed = (format: string) => outputOf(command, ["solve", job, "--work", "5", "--format", format]);

test("the summary and the steps are printed as text, with no control characters", () => {
  assert.equal(
    printed("summary"),
    `2 sheets, cost 53, the fewest possible.

To buy:
  2 sheets of 400 x 1000 mm, Oak, cost 53

Material used: 80.0%
At the saw: 2 cuts of 800 mm in all, 2 settings of the fence
Offcuts: 2, the largest 400 x 197 mm
`,
  );
  assert.equal(
    printed("steps"),
    `Oak, sheets 1 to 2 of 2: 400 x 1000 mm
  1. Set 800 mm and cut across the panel of 400 x 1000 mm. It gives #1 Door [2J and an offcut of 400 x 197 mm.
`,
  );
  refused(["solve", job, "--cuts", "free", "--format", "steps"], /--cuts guillotine/);
  refused(["solve", job, job, "--format", "summary"], /A batch gives a table/);
});

test("the summary says which size would take the pieces that have no place", () => {
  const short = scratchFile("short.json", doors(26.5, 1));
  const { status, stdout } = snugpack(["solve", short, "--work", "5", "--format", "summary"]);
  assert.equal(status, 4);
  assert.match(
    stdout,
    /Not placed:\n {2}1 piece of #1.*\n.*of Oak that has no place fits stock of 400 x 800 mm/,
  );
});

test("--from carries a plan over to a higher and to a lower price", () => {
  const plan = scratchFile("doors.plan.json", printed("plan"));
  for (const cost of [30, 2]) {
    const repriced = scratchFile("repriced.json", doors(cost));
    assert.equal(jsonOf(["solve", repriced, "--from", plan, "--work", "1"]).cost, 2 * cost);
    assert.equal(snugpack(["verify", repriced, plan]).status, 1);
  }
});

test("--prefer sets the job's preference", () => {
  assert.equal(jsonOf(["read", job, "--prefer", "offcut"]).prefer, "offcut");
  refused(["read", job, "--prefer", "less"], /neither work nor offcut/);
});
