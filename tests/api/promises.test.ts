import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import * as api from "snugpack";
import { root } from "./support.js";

test("the package exports these names, and no others", () => {
  assert.deepEqual(Object.keys(api), [
    "SnugpackError",
    "addDefect",
    "checkMove",
    "cutAgain",
    "decodeLink",
    "editJob",
    "encodeLink",
    "exportPlan",
    "exportSolution",
    "isBetter",
    "locateFiles",
    "markCut",
    "movePiece",
    "needsPlan",
    "openFile",
    "openLink",
    "pack",
    "pinPiece",
    "readJob",
    "removeDefect",
    "solve",
    "stepsOf",
    "stockFor",
    "summaryOf",
    "tabulate",
    "undoCut",
    "verify",
  ]);
});

test("a solution has the documented shape", async () => {
  const { stats, ...solution } = await api.solve({ width: 2, parts: [{ w: 3, h: 2, rotate: true }] });
  assert.deepEqual(solution, {
    format: "snugpack-solution",
    version: 1,
    width: 2,
    height: 3,
    lowerBound: 3,
    optimal: true,
    placements: [{ part: 0, x: 0, y: 0, w: 2, h: 3, rotated: true }],
  });
  assert.deepEqual({ ...stats, seconds: 0, work: 0 }, { algorithm: "auto", seed: 1, seconds: 0, work: 0 });
});

test("without SIMD the error says so", () => {
  const program = `WebAssembly.validate = () => false;
    await (await import("snugpack")).readJob("").catch((error) => console.log(error.code, error.message));`;
  assert.match(
    `${execFileSync("node", ["--input-type=module", "-e", program], { cwd: root })}`,
    /^unsupported .*SIMD/,
  );
});

test("the lock file names no registry", () => {
  assert.doesNotMatch(readFileSync(`${root}package-lock.json`, "utf8"), /"resolved"/);
});
