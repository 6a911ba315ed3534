/** The drawings of ../shared/outlines, against the parts, holes and sizes that are listed beside them. */
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { checkJob } from "snugpack/unstable";
import { toJob } from "../../web/src/job/columns.ts";
import { BLANK_DRAFT } from "../../web/src/job/draft.ts";
import type { Choices } from "../../web/src/shape-reading/parts.ts";
import { rowsOfShapes } from "../../web/src/shape-reading/tasks.ts";
import { drawingsThatSuit } from "../../web/src/shapes/matching.ts";
import { withShapes } from "../../web/src/shapes/rows.ts";
import { present } from "../present.ts";
import { assertCovers, read } from "./support/drawings.ts";

const folder = new URL("../../../shared/outlines/", import.meta.url);
const skip = !existsSync(folder) && "skipped: ../shared is absent";

/** What no file can tell. Every other one must be right as it comes. */
const OPEN_CHOICES: Record<string, Partial<Choices>> = {
  "pc-case-honeycomb.svg": { uses: { "line #ff0000 ": "mark" } },
  "sewing-circle-skirt.svg": { inner: "marks" },
  "sewing-pouch-panels.svg": { inner: "marks" },
};

test("real drawings give their parts, holes and sizes, and outlines that the core takes", {
  skip,
}, async (t) => {
  const lines = readFileSync(new URL("expected.csv", folder), "utf8").trim().split("\n").slice(1);
  assert.ok(lines.length >= 28);
  for (const line of lines) {
    const [name = "", , ...figures] = line.replace(/"[^"]*"/g, "").split(",");
    const [parts, holes, w, h] = figures.map(Number) as [number, number, number, number];
    await t.test(name, async () => {
      const reading = await read(readFileSync(new URL(name, folder)), OPEN_CHOICES[name]);
      const pieces = reading.shapes.reduce((sum, { quantity }) => sum + quantity, 0);
      assert.deepEqual([pieces, reading.holes], [parts, holes]);
      const [width, height] = present(reading.largest);
      assert.ok(Math.abs(width - w) <= 0.02 && Math.abs(height - h) <= 0.02, `${width} × ${height}`);

      const shapes = rowsOfShapes([reading.shapes], { progress() {} });
      for (const { outline, drawing } of shapes)
        assertCovers(outline, drawing, Math.max(500, ...outline.flat(2)) / 5000);
      const { drawings = new Map(), ...job } = withShapes(
        { ...BLANK_DRAFT, unit: "mm", width: "5000" },
        shapes,
      );
      await checkJob(toJob(job));
      assert.equal(drawingsThatSuit(job, drawings).length, shapes.length);
    });
  }
});
